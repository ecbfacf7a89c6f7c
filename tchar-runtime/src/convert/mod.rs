//! Conversion between narrow and wide text, under C's and Win32's names.
