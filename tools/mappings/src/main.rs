//! Writes `docs/mappings.md` from the mapping.

fn main() {}
