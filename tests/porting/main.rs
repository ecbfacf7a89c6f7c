//! The tables of `docs/porting.md`. The other files compile and run their Rust, and the test here
//! makes sure that they have every piece of it.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod cells;
mod walks_and_strings;

/// Each code span in a table's column whose heading starts with "Rust".
fn rust_cells(page: &str) -> Vec<String> {
    let (mut headings, mut spans) = (Vec::new(), Vec::new());
    for line in page.lines() {
        // An escaped bar is a closure's.
        let unescaped = line.replace("\\|", "\0");
        let cells: Vec<_> = unescaped.split('|').map(|cell| cell.replace('\0', "|")).collect();
        if !line.starts_with('|') {
            headings.clear();
        } else if headings.is_empty() {
            assert!(line.contains("| Rust"), "this table has no Rust column: {line}");
            headings = cells;
        } else {
            assert_eq!(cells.len(), headings.len(), "{line}");
            let rust =
                headings.iter().zip(&cells).filter(|(heading, _)| heading.starts_with(" Rust"));
            let code = rust.flat_map(|(_, cell)| cell.split('`').skip(1).step_by(2));
            spans.extend(code.map(String::from));
        }
    }
    spans
}

/// The words and marks of `code`, each between spaces, so that only whole ones can match.
fn tokens(code: &str) -> String {
    let code = code.lines().filter(|line| !line.trim_start().starts_with("//"));
    let spaced = code.flat_map(|line| line.chars().chain([' '])).map(|character| {
        match character.is_alphanumeric() || character == '_' {
            true => character.to_string(),
            false => format!(" {character} "),
        }
    });
    format!(" {} ", spaced.collect::<String>().split_whitespace().collect::<Vec<_>>().join(" "))
}

#[test]
fn every_rust_cell_of_the_guide_is_compiled() {
    let compiled = tokens(concat!(include_str!("cells.rs"), include_str!("walks_and_strings.rs")));
    let mut cells = rust_cells(include_str!("../../docs/porting.md"));
    assert!(cells.len() > 100, "only {} cells were found", cells.len());
    cells.retain(|cell| !compiled.contains(&tokens(cell)));
    assert!(cells.is_empty(), "tests/porting lacks {cells:#?}");
}
