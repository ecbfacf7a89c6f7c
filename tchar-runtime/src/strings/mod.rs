//! The C runtime's string routines.
