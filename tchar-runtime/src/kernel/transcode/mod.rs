//! Conversions between encodings, a vector at a time.
