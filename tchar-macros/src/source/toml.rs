//! As much of TOML as a manifest needs: its tables, arrays and strings.
//!
//! Cargo has accepted the file already, so nothing is validated. A crate for this would lengthen
//! every user's clean build.

pub enum Value {
    String(String),
    Array(Vec<Value>),
    /// Sorted by key. Of the tables of a `[[name]]`, the last stands for all.
    Table(Vec<(String, Value)>),
    /// A number, a boolean or a date.
    Other,
}

impl Value {
    /// `None` if the text breaks off or goes astray, as it may in an editor.
    pub fn parse(text: &str) -> Option<Self> {
        Parser { rest: text.trim_start_matches('\u{feff}') }.document()
    }

    /// What the keys of `path` lead to, from table to table.
    pub fn get(&self, path: &[&str]) -> Option<&Self> {
        let [key, rest @ ..] = path else { return Some(self) };
        let (_, inner) = self.entries(&[]).iter().find(|(known, _)| known == key)?;
        inner.get(rest)
    }

    pub fn string(&self, path: &[&str]) -> Option<&str> {
        if let Self::String(string) = self.get(path)? { Some(string) } else { None }
    }

    /// Empty unless there is a table at `path`.
    pub fn entries(&self, path: &[&str]) -> &[(String, Self)] {
        if let Some(Self::Table(entries)) = self.get(path) { entries } else { &[] }
    }

    /// Whether there is an array at `path` that holds this string.
    pub fn lists(&self, path: &[&str], wanted: &str) -> bool {
        let Some(Self::Array(items)) = self.get(path) else { return false };
        items.iter().any(|item| item.string(&[]) == Some(wanted))
    }
}

struct Parser<'a> {
    rest: &'a str,
}

impl Parser<'_> {
    fn document(&mut self) -> Option<Value> {
        let mut root = Value::Table(Vec::new());
        self.pairs(&mut root)?;
        while self.take("[") {
            let is_one_of_many = self.take("[");
            let table = self.place_in(&mut root)?;
            if is_one_of_many {
                *table = Value::Table(Vec::new());
            }
            self.take(if is_one_of_many { "]]" } else { "]" }).then_some(())?;
            self.pairs(table)?;
        }
        Some(root)
    }

    /// Reads up to the next header.
    fn pairs(&mut self, table: &mut Value) -> Option<()> {
        while !self.is_at("[") && !self.rest.is_empty() {
            self.pair(table)?;
        }
        Some(())
    }

    fn pair(&mut self, table: &mut Value) -> Option<()> {
        let place = self.place_in(table)?;
        self.take("=").then_some(())?;
        *place = self.value()?;
        Some(())
    }

    /// Reads a key such as `a.'b'.c`, and follows it. What is not there yet starts as an empty table.
    fn place_in<'v>(&mut self, table: &'v mut Value) -> Option<&'v mut Value> {
        let Value::Table(entries) = table else { return None };
        let key = if self.is_at_quote() { self.string()? } else { self.bare(b".=] \t")?.into() };
        let index = entries.partition_point(|(known, _)| *known < key);
        if entries.get(index).is_none_or(|(known, _)| *known != key) {
            entries.insert(index, (key, Value::Table(Vec::new())));
        }
        let place = &mut entries[index].1;
        if self.take(".") { self.place_in(place) } else { Some(place) }
    }

    fn value(&mut self) -> Option<Value> {
        if self.take("[") {
            let mut items = Vec::new();
            while !self.take("]") {
                items.push(self.value()?);
                self.take(",");
            }
            Some(Value::Array(items))
        } else if self.take("{") {
            let mut table = Value::Table(Vec::new());
            while !self.take("}") {
                self.pair(&mut table)?;
                self.take(",");
            }
            Some(table)
        } else if self.is_at_quote() {
            Some(Value::String(self.string()?))
        } else {
            self.bare(b",]}#\n")?;
            Some(Value::Other)
        }
    }

    /// Reads a string that has one or three quotes of either kind around it.
    fn string(&mut self) -> Option<String> {
        let quote = self.next()?;
        let two_more = if quote == '"' { "\"\"" } else { "''" };
        let has_lines = self.take_directly(two_more);
        if has_lines && !self.take_directly("\n") {
            self.take_directly("\r\n");
        }
        let mut string = String::new();
        loop {
            match self.next()? {
                '\\' if quote == '"' => self.escape(&mut string)?,
                other if other != quote => string.push(other),
                _ if !has_lines => return Some(string),
                // Of more than three quotes, the last three end it.
                _ if self.rest.get(2..3) != Some(&two_more[1..])
                    && self.take_directly(two_more) =>
                {
                    return Some(string);
                }
                _ => string.push(quote),
            }
        }
    }

    /// Reads what follows a backslash.
    fn escape(&mut self, string: &mut String) -> Option<()> {
        match self.next()? {
            ' ' | '\t' | '\r' | '\n' => self.rest = self.rest.trim_ascii_start(),
            'b' => string.push('\u{8}'),
            'e' => string.push('\u{1b}'),
            'f' => string.push('\u{c}'),
            'n' => string.push('\n'),
            'r' => string.push('\r'),
            't' => string.push('\t'),
            'x' => string.push(self.character(2)?),
            'u' => string.push(self.character(4)?),
            'U' => string.push(self.character(8)?),
            itself => string.push(itself),
        }
        Some(())
    }

    /// Reads a character's number, of so many hexadecimal `digits`.
    fn character(&mut self, digits: usize) -> Option<char> {
        let mut number = 0;
        for _ in 0..digits {
            number = number * 16 + self.next()?.to_digit(16)?;
        }
        char::from_u32(number)
    }

    /// Reads a key or a value that has no quotes, up to one of `ends`. It is never empty.
    fn bare(&mut self, ends: &[u8]) -> Option<&str> {
        let len = self.rest.as_bytes().iter().position(|byte| ends.contains(byte));
        let (bare, rest) = self.rest.split_at(len.unwrap_or(self.rest.len()));
        self.rest = rest;
        if bare.is_empty() { None } else { Some(bare) }
    }

    fn is_at_quote(&mut self) -> bool {
        self.is_at("\"") || self.is_at("'")
    }

    /// Skips blanks, line ends and comments, and tells whether `sign` comes next.
    fn is_at(&mut self, sign: &str) -> bool {
        self.rest = self.rest.trim_ascii_start();
        while self.take_directly("#") {
            self.rest = self.rest.split_once('\n').unwrap_or_default().1.trim_ascii_start();
        }
        self.rest.starts_with(sign)
    }

    fn take(&mut self, sign: &str) -> bool {
        self.is_at(sign) && self.take_directly(sign)
    }

    fn take_directly(&mut self, sign: &str) -> bool {
        let Some(rest) = self.rest.strip_prefix(sign) else { return false };
        self.rest = rest;
        true
    }

    fn next(&mut self) -> Option<char> {
        let next = self.rest.chars().next()?;
        self.rest = &self.rest[next.len_utf8()..];
        Some(next)
    }
}

#[cfg(test)]
mod tests {
    use toml_span::value::ValueInner as Theirs;

    use super::Value;

    const HARD: &str = r##"# [not] = 'a table'
top.dotted . "key" = 'C:\#' # it's
empty = ["", '', [], {}, """""", '''''']
escapes = "\"\\\b\f\n\r\t\u00e9\U0001F600 é"
lines = """
[dependencies] "" \
    joined\""""""
literal = '''
'a' '' \n''''
others = [1, -2.5e3, true, # ]
    0x1f,
]
[ target . 'cfg(any(a = "]"))' . dependencies ]
b = { features = ["x", 'y'], inner.key = 1 }
a-1.workspace = true
[[bin]]
name = "first"
[[bin]]
name.is = "second"
[target]
later = 1"##;

    fn agree(ours: &Value, theirs: &toml_span::Value) -> bool {
        match (ours, theirs.as_ref()) {
            (Value::String(ours), Theirs::String(theirs)) => ours == theirs,
            (Value::Array(ours), Theirs::Array(theirs)) => {
                ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(a, b)| agree(a, b))
            }
            (Value::Table(ours), Theirs::Table(theirs)) => {
                let mut pairs = ours.iter().zip(theirs);
                ours.len() == theirs.len()
                    && pairs.all(|(a, b)| a.0 == b.0.name && agree(&a.1, b.1))
            }
            (Value::Table(_), Theirs::Array(tables)) => {
                tables.iter().all(|it| it.as_table().is_some())
            }
            (Value::Other, Theirs::Integer(_) | Theirs::Float(_) | Theirs::Boolean(_)) => true,
            _ => false,
        }
    }

    #[test]
    fn reads_what_a_full_parser_reads() {
        for text in [HARD, include_str!("../../Cargo.toml")] {
            assert!(agree(&Value::parse(text).unwrap(), &toml_span::parse(text).unwrap()));
        }
    }

    #[test]
    fn a_file_may_end_anywhere() {
        for (end, _) in HARD.char_indices() {
            let text = &HARD[..end];
            let ours = Value::parse(text);
            if let Ok(theirs) = toml_span::parse(text) {
                assert!(ours.is_some_and(|ours| agree(&ours, &theirs)), "{text}");
            }
        }
    }

    #[test]
    fn passes_over_a_byte_order_mark_windows_line_ends_and_a_date() {
        let file = Value::parse("\u{feff}[a]\r\nday = 1979-05-27 07:32:00\r\nb = 'c'\r\n").unwrap();
        assert_eq!(file.string(&["a", "b"]), Some("c"));
    }
}
