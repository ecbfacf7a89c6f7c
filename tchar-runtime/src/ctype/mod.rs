//! Classes and case of single characters.
