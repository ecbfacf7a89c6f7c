//! The tables in `mapping/`, whose README gives their format.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::mode::Mode;

/// Pairs each name with the text of the file of that name.
macro_rules! tables {
    ($($name:literal)+) => { [$(($name, include_str!(concat!("../mapping/", $name, ".txt")))),+] };
}

/// One table for each topic of the reference.
const TABLES: &[(&str, &str)] = &tables!(
    "types" "strings" "searching" "characters" "numbers" "conversion" "printf" "scanf" "streams"
    "files" "paths" "locale" "time" "errors" "strsafe" "win32" "cstring" "boundary" "hints"
);

/// A generic name and what it stands for.
#[derive(Default)]
pub struct Row {
    /// The name of the row's table.
    pub topic: &'static str,
    pub heading: &'static str,
    pub generic: Option<String>,
    /// The items in [`Mode::ALL`]'s order. Empty if there is a hint instead.
    pub concrete: Vec<String>,
    pub hint: Option<String>,
    /// C's parameters, where they matter.
    pub parameters: Vec<&'static str>,
    /// The function that a variadic routine's macro calls.
    pub via: Option<&'static str>,
    /// Another name by which a search of the reference finds the generic one.
    pub alias: Option<&'static str>,
    pub feature: Option<&'static str>,
    pub platform: Option<&'static str>,
    pub everyday: bool,
    /// Whether the first parameter is a buffer that is written to.
    pub writes: bool,
}

impl Row {
    /// The row of a line such as `_tcscpy_s strcpy_s strcpy_s wcscpy_s (dest size src)`.
    fn parse(line: &'static str) -> Self {
        let (line, alias) = line.split_once(" alias: ").unwrap_or((line, ""));
        let (names, rest) = line.split_once('(').unwrap_or((line, ""));
        let (parameters, more) = rest.split_once(')').unwrap_or_default();
        let (marks, names): (Vec<_>, Vec<_>) = (names.split_whitespace())
            .chain(more.split_whitespace())
            .partition(|&word| word.contains('=') || ["everyday", "writes"].contains(&word));
        let value = |key| marks.iter().find_map(|mark| mark.strip_prefix(key));
        let concrete = match names[..] {
            [name, "same"] => vec![name.to_owned(); 3],
            [name, "A/W"] => ["A", "A", "W"].map(|suffix| format!("{name}{suffix}")).into(),
            [_, sbcs, mbcs, unicode] => vec![sbcs.into(), mbcs.into(), unicode.into()],
            _ => panic!("the mapping's row `{line}` is malformed"),
        };
        Self {
            generic: (names[0] != "-").then(|| names[0].into()),
            concrete,
            parameters: parameters.split_whitespace().collect(),
            via: value("via="),
            alias: (!alias.is_empty()).then_some(alias),
            feature: value("if="),
            platform: value("on="),
            writes: marks.contains(&"writes"),
            everyday: marks.contains(&"everyday"),
            ..Self::default()
        }
    }

    /// The rows of a line such as `_tcstol _tcstod as {}_l hint: call {}`, one for each name.
    fn hints(names: &str, hint: &str) -> impl Iterator<Item = Self> {
        let (names, patterns) = names.split_once(" as ").unwrap_or((names, "{}"));
        names.split_whitespace().flat_map(move |name| {
            patterns.split_whitespace().map(move |pattern| Self {
                generic: Some(pattern.replace("{}", name)),
                hint: Some(hint.replace("{}", name)),
                ..Self::default()
            })
        })
    }

    pub fn name_in(&self, mode: Mode) -> &str {
        &self.concrete[mode as usize]
    }

    /// Whether the narrow and the wide item differ.
    pub fn depends_on_width(&self) -> bool {
        self.concrete.first() != self.concrete.last()
    }
}

pub static ROWS: LazyLock<Vec<Row>> = LazyLock::new(|| {
    let mut rows = Vec::new();
    for &(topic, table) in TABLES {
        let mut heading = "";
        for line in table.lines().map(str::trim) {
            if let Some(title) = line.strip_prefix("## ") {
                heading = title;
            } else if let Some((names, hint)) = line.split_once(" hint: ") {
                rows.extend(Row::hints(names, hint).map(|row| Row { topic, heading, ..row }));
            } else if !line.is_empty() {
                rows.push(Row { topic, heading, ..Row::parse(line) });
            }
        }
    }
    rows
});

/// The row of a generic name.
pub fn generic(name: &str) -> Option<&'static Row> {
    static INDEX: LazyLock<HashMap<&str, &Row>> = LazyLock::new(|| {
        ROWS.iter().filter_map(|row| Some((row.generic.as_deref()?, row))).collect()
    });
    INDEX.get(name).copied()
}

/// The first row that has a concrete name, and the first mode in which it has it.
pub fn concrete(name: &str) -> Option<(&'static Row, Mode)> {
    static INDEX: LazyLock<HashMap<&str, (&Row, Mode)>> = LazyLock::new(|| {
        let mut index = HashMap::new();
        for row in ROWS.iter() {
            for (name, mode) in row.concrete.iter().zip(Mode::ALL) {
                index.entry(name.as_str()).or_insert((row, mode));
            }
        }
        index
    });
    INDEX.get(name).copied()
}
