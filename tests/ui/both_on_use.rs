#[tchar::tchar(both)]
use std::mem::swap;

fn main() {}
