//! strsafe.h.
