//! What `CString` does, as methods of the string types.
