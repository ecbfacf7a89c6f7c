//! Prints its mode, and the units of a label for the file that it is given.

use labels::Scale;
use labels::readings::unicode::label;
use tchar::unicode::*;

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    let &[_, path] = argv else { return 2 };
    println!("{MODE:?} {:x?}", label(path, 5, Scale::Celsius).as_slice());
    0
}
