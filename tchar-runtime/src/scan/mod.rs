//! scanf.
