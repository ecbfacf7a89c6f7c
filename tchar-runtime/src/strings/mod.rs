//! Routines that write: copy, append, set, case, reverse and tokenise.
