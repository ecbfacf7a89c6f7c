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
        let (same, mapped): (Vec<&Row>, Vec<&Row>) = rows
            .iter()
            .partition(|row| row.concrete.iter().all(|name| Some(name) == row.generic.as_ref()));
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
        if !hints.is_empty() {
            page += "\n| Name | Instead |\n|---|---|\n";
            for rows in hints.chunk_by(|first, second| first.hint == second.hint) {
                let hint = rows[0].hint.unwrap_or_default().replace('|', "\\|");
                page += &format!("| {} | {hint} |\n", names(rows));
            }
        }
    }
    page
}

fn names(rows: &[&Row]) -> String {
    rows.iter().map(|row| name(row)).collect::<Vec<_>>().join(", ")
}

fn name(row: &Row) -> String {
    let Some(generic) = &row.generic else { return "(none)".into() };
    let bang = if row.via.is_some() { "!" } else { "" };
    let needs = row.feature.map(|feature| format!(" ({feature})")).unwrap_or_default();
    let platform = row.platform.map(|platform| format!(" (on {platform})")).unwrap_or_default();
    format!("`{generic}{bang}`{needs}{platform}")
}
