#[tchar::tchar]
use std::mem::*;

fn main() {}
