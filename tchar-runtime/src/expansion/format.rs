//! What the printf macros expand to.
