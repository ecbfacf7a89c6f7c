//! Text files and the standard streams.
