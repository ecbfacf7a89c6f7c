//! The text of `src/generated/topics.rs`: an empty module for each of the mapping's tables, whose
//! doc is that topic's page in the reference.
//!
//! A page is its introduction from `src/docs/topics`, then a table for each heading of the mapping.
//! It is Rust and not Markdown so that a row can have the `cfg` of the item that it links to.
//!
//! The links are addresses, which `.ci/reference` checks. rustdoc leads all the names of an item to one
//! page, so by name a link to `_tcsrchr` would open `strrchr`.

use crate::mapping::{ROWS, Row};
use crate::page::hint_table;
use crate::source::{self, ITEMS, Item};

/// A line of a page, and what must hold for its links to lead somewhere.
struct Line {
    text: String,
    conditions: Vec<String>,
}

impl Line {
    fn always(text: &str) -> Self {
        Self { text: text.into(), conditions: Vec::new() }
    }

    fn about(row: &Row, text: String) -> Self {
        let feature = row.feature.map(|feature| format!("feature = {feature:?}"));
        Self {
            text,
            conditions: feature.into_iter().chain(row.platform.map(String::from)).collect(),
        }
    }

    fn attribute(&self) -> String {
        let Self { text, conditions } = self;
        match &conditions[..] {
            [] => format!("#[doc = {text:?}]\n"),
            [condition] => format!("#[cfg_attr({condition}, doc = {text:?})]\n"),
            _ => format!("#[cfg_attr(all({}), doc = {text:?})]\n", conditions.join(", ")),
        }
    }
}

pub fn render() -> String {
    let mut file = String::from(
        "// Written by `cargo run -p tchar-mappings` from tchar-macros/mapping and the runtime's docs.\n",
    );
    for rows in ROWS.chunk_by(|first, second| first.topic == second.topic) {
        let topic = rows[0].topic;
        file += &format!("\n#[doc = include_str!(\"../docs/topics/{topic}.md\")]\n");
        let mut lines = if topic == "cstring" { cstring_methods() } else { Vec::new() };
        lines.extend(
            rows.chunk_by(|first, second| first.heading == second.heading).flat_map(section),
        );
        file.extend(lines.iter().map(Line::attribute));
        file += &format!("pub mod {topic} {{}}\n");
    }
    file
}

/// The rows under one heading: those that follow the mode, those that do not, the constants, and
/// the names that have a hint instead.
fn section(rows: &[Row]) -> Vec<Line> {
    let (hints, working): (Vec<&Row>, Vec<&Row>) = rows.iter().partition(|row| row.hint.is_some());
    let (same, mapped): (Vec<&Row>, Vec<&Row>) = working.iter().partition(|row| row.is_same());
    let (constants, same): (Vec<&Row>, Vec<&Row>) =
        same.iter().partition(|row| kind(row) == "constant");
    let mut lines = vec![Line::always(""), Line::always(&format!("# {}", rows[0].heading))];
    lines.extend(mapped_table(&mapped));
    lines.extend(table(&["In every mode", "Use"], &same, |row| vec![name(row), summary(row)]));
    if !constants.is_empty() {
        lines.extend(["", "**Constants**"].map(Line::always));
        lines.extend(constants.iter().map(|row| Line::about(row, format!("· {}", name(row)))));
    }
    lines.extend(hint_table(&hints).lines().map(Line::always));
    lines
}

/// The two narrow modes share a column if no row tells them apart. Types get no summary, since the
/// doc of each is about one width.
fn mapped_table(rows: &[&Row]) -> Vec<Line> {
    let modes: &[(&str, usize)] = if rows.iter().all(|row| row.concrete[0] == row.concrete[1]) {
        &[("SBCS, MBCS", 0), ("Unicode", 2)]
    } else {
        &[("SBCS", 0), ("MBCS", 1), ("Unicode", 2)]
    };
    let has_routines = rows.iter().any(|row| kind(row) != "type");
    let mut header = vec!["Generic"];
    header.extend(modes.iter().map(|&(title, _)| title));
    header.extend(has_routines.then_some("Use"));
    table(&header, rows, |row| {
        let mut cells = vec![name(row)];
        cells.extend(modes.iter().map(|&(_, mode)| link(row, "runtime", row.concrete[mode])));
        cells.extend(has_routines.then(|| summary(row)));
        cells
    })
}

fn table(header: &[&str], rows: &[&Row], cells: impl Fn(&Row) -> Vec<String>) -> Vec<Line> {
    if rows.is_empty() {
        return Vec::new();
    }
    let titles = format!("| {} |", header.join(" | "));
    let rule = format!("|{}", "---|".repeat(header.len()));
    let body = rows.iter().map(|row| Line::about(row, format!("| {} |", cells(row).join(" | "))));
    ["", &titles, &rule].map(Line::always).into_iter().chain(body).collect()
}

/// A link to the row's generic name.
fn name(row: &Row) -> String {
    row.generic.map_or("(none)".into(), |name| link(row, "unicode", name))
}

/// A link to the page that one of the row's names has in a module.
fn link(row: &Row, module: &str, name: &str) -> String {
    let page = match kind(row) {
        "mod" => format!("{name}/index"),
        kind => format!("{kind}.{name}"),
    };
    format!("[`{name}{}`](../../{module}/{page}.html)", row.bang())
}

/// What the row's items are, as the names of their pages say it.
fn kind(row: &Row) -> &'static str {
    match source::item(row.concrete[0]) {
        _ if row.via.is_some() => "macro",
        Some(item) => &item.kind,
        // The runtime only passes on these types of the `windows` crate.
        None if row.feature == Some("windows") => "struct",
        None => "constant",
    }
}

fn summary(row: &Row) -> String {
    let summary = source::item(row.documented_name()).map(cell).unwrap_or_default();
    match row.feature {
        Some("windows") => format!("{summary} Needs the `windows` feature."),
        _ => summary,
    }
}

fn cell(item: &Item) -> String {
    item.summary().replace('|', "\\|")
}

/// `CString`'s methods beside ours, which are methods or, for `Format` and its kin, generic names.
fn cstring_methods() -> Vec<Line> {
    let mut rows = Vec::new();
    for item in ITEMS.iter() {
        let Some(owner) = &item.owner else { continue };
        let method = &item.names[0];
        let ours = format!("[`{method}`](../../runtime/struct.{owner}.html#method.{method})");
        rows.extend(item.cstring_names().map(|theirs| (theirs, ours.clone(), cell(item))));
    }
    for row in ROWS {
        rows.extend(row.cstring_name().map(|theirs| (theirs, name(row), summary(row))));
    }
    rows.sort_by_key(|&(theirs, ..)| theirs);
    let header = ["", "# `CString`'s methods", "", "| In C++ | Here | Use |", "|---|---|---|"];
    let body =
        rows.iter().map(|(theirs, ours, summary)| format!("| `{theirs}` | {ours} | {summary} |"));
    let with_alloc = |text| Line { text, conditions: vec!["feature = \"alloc\"".into()] };
    header.map(String::from).into_iter().chain(body).map(with_alloc).collect()
}
