//! Routines that only read: length, stepping, search, span and compare.
