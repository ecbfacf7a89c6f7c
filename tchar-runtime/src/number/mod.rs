//! Numbers to and from text.
