//! The procedural macros behind the `tchar` crate.
