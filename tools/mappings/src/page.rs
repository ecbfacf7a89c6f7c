//! The text of `docs/mappings.md`.

use crate::mapping::{ROWS, Row};

const INTRODUCTION: &str = "# Mappings

<!-- Written by `cargo run -p tchar-mappings` from tchar-macros/mapping. -->

Each generic name with the concrete items that it stands for, which are in `tchar::runtime`, or with
what to use instead. Inside `#[tchar]`, a name of the second kind is a compile error that gives this
advice. A `!` marks a macro. The features that an item needs follow its name; `std` and `alloc` are
on by default.
";

pub fn render() -> String {
    let mut page = String::from(INTRODUCTION);
    for section in ROWS.chunk_by(|first, second| first.heading == second.heading) {
        page += &format!("\n## {}\n", section[0].heading);
        let (hints, rows): (Vec<&Row>, Vec<&Row>) =
            section.iter().partition(|row| row.hint.is_some());
        let (same, mapped): (Vec<&Row>, Vec<&Row>) = rows.iter().partition(|row| row.is_same());
        if !mapped.is_empty() {
            page += "\n| Name | SBCS | MBCS | Unicode |\n|---|---|---|---|\n";
            page.extend(
                mapped
                    .iter()
                    .map(|row| format!("| {} | `{}` |\n", name(row), row.concrete.join("` | `"))),
            );
        }
        if !same.is_empty() {
            page += &format!("\nThe same in every mode: {}.\n", names(&same));
        }
        page += &hint_table(&hints);
    }
    page
}

/// Names that have no counterpart, grouped by their advice. It is empty if there are none.
pub fn hint_table(hints: &[&Row]) -> String {
    if hints.is_empty() {
        return String::new();
    }
    let mut table = String::from("\n| Name | Instead |\n|---|---|\n");
    for rows in hints.chunk_by(|first, second| first.hint == second.hint) {
        let hint = rows[0].hint.unwrap_or_default().replace('|', "\\|");
        table += &format!("| {} | {hint} |\n", names(rows));
    }
    table
}

fn names(rows: &[&Row]) -> String {
    rows.iter().map(|row| name(row)).collect::<Vec<_>>().join(", ")
}

fn name(row: &Row) -> String {
    let Some(generic) = &row.generic else { return "(none)".into() };
    let bang = row.bang();
    let needs = row.feature.map(|feature| format!(" ({feature})")).unwrap_or_default();
    let platform = row.platform.map(|platform| format!(" (on {platform})")).unwrap_or_default();
    format!("`{generic}{bang}`{needs}{platform}")
}
