//! What the scanf macros expand to.
