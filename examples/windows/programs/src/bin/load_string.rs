//! Prints the strings with the given IDs from its own string table, `strings.rc`.

use tchar::*;

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    for &argument in &argv[1..] {
        let Ok(id) = argument.to_string().parse() else {
            eprintln!("{argument} is not a number");
            return 2;
        };
        match TString::load_string(id) {
            Ok(text) => _ = _tprintf(_T("%u: %s\n"), id, &text),
            Err(error) => println!("{id}: {error}"),
        }
    }
    0
}
