//! Reads the exports of a module-definition file, and prints them for either linker.

/// Statements that would change the DLL, and that only an option of the linker's can pass on.
const OTHER_STATEMENTS: [&str; 8] =
    ["HEAPSIZE", "IMPORTS", "NAME", "SECTIONS", "SEGMENTS", "STACKSIZE", "STUB", "VERSION"];
const FLAGS: [&str; 3] = ["NONAME", "PRIVATE", "DATA"];

/// A line such as `Open = OpenFile @3 NONAME`.
#[derive(Clone, Debug)]
pub struct Export {
    name: String,
    /// What follows `=`: the name in the source, or a function of another DLL.
    target: Option<String>,
    /// The ordinal and the flags.
    details: Vec<String>,
}

impl Export {
    fn parse(line: &str) -> Option<Self> {
        let line = line.replace('"', "").replace('=', " = ").replace(" @ ", " @");
        let words = Vec::from_iter(line.split_whitespace());
        let (name, target, details) = match words[..] {
            [name, "=", target, ref details @ ..] => (name, Some(target.into()), details),
            [name, ref details @ ..] => (name, None, details),
            [] => return None,
        };
        let is_ordinal =
            |word: &str| word.strip_prefix('@').is_some_and(|it| it.parse::<u16>().is_ok());
        let details = Vec::from_iter(details.iter().map(|word| word.to_ascii_uppercase()));
        let is_valid = details.iter().all(|word| is_ordinal(word) || FLAGS.contains(&&**word));
        is_valid.then(|| Self { name: name.into(), target, details })
    }

    pub fn name_in_source(&self) -> &str {
        self.target.as_ref().unwrap_or(&self.name)
    }

    /// Microsoft's linker takes one such file, and rustc gives it one already.
    pub fn as_msvc_option(&self) -> String {
        let target = self.target.iter().map(|target| format!("={target}"));
        let details = self.details.iter().map(|detail| format!(",{detail}"));
        format!("/EXPORT:{}{}", self.name, String::from_iter(target.chain(details)))
    }

    pub fn as_line(&self) -> String {
        let target = self.target.iter().map(|target| format!(" = \"{target}\""));
        format!("\"{}\"{} {}\n", self.name, String::from_iter(target), self.details.join(" "))
    }
}

pub fn parse(text: &str) -> Result<Vec<Export>, String> {
    let mut exports = Vec::new();
    let mut is_in_exports = false;
    for (index, line) in text.trim_start_matches('\u{feff}').lines().enumerate() {
        let line = line.split(';').next().unwrap_or_default().replace('\t', " ");
        let (first, rest) = line.trim().split_once(' ').unwrap_or((line.trim(), ""));
        let wrong = |advice: &str| format!("line {}: {advice}", index + 1);
        let definition = match first {
            // Cargo names the DLL.
            "LIBRARY" | "DESCRIPTION" => "",
            "EXPORTS" => {
                is_in_exports = true;
                rest
            }
            _ if OTHER_STATEMENTS.contains(&first) => {
                let advice = "is not passed on; remove it, and give the linker its option by `cargo::rustc-link-arg-cdylib`";
                return Err(wrong(&format!("`{first}` {advice}")));
            }
            _ => &line,
        };
        if !definition.trim().is_empty() {
            let advice =
                "under `EXPORTS`, write `name [= name] [@ordinal] [NONAME] [PRIVATE] [DATA]`";
            let export = Export::parse(definition).filter(|_| is_in_exports);
            exports.push(export.ok_or_else(|| wrong(advice))?);
        }
    }
    Ok(exports)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_each_form_of_export() {
        let text = "\u{feff}LIBRARY \"a b\"\r\nEXPORTS First ; one\r\n\n\tOpen=_Open@4\t@ 3 noname PRIVATE\n \"VERSION\" = other.Count DATA";
        let exports = parse(text).unwrap();
        assert_eq!(
            Vec::from_iter(exports.iter().map(Export::as_msvc_option)),
            [
                "/EXPORT:First",
                "/EXPORT:Open=_Open@4,@3,NONAME,PRIVATE",
                "/EXPORT:VERSION=other.Count,DATA"
            ]
        );
    }

    #[test]
    fn refuses_what_it_would_lose() {
        for (text, message) in [
            ("EXPORTS\nA\nSECTIONS\n.shared SHARED", "line 3: `SECTIONS` is not passed on"),
            ("EXPORTS\nA B", "line 2: under `EXPORTS`, write"),
            ("EXPORTS\nA @70000", "line 2: under"),
            ("EXPORTS\nA =", "line 2: under"),
            ("A", "line 1: under"),
        ] {
            let error = parse(text).unwrap_err();
            assert!(error.starts_with(message), "{text}: {error}");
        }
    }
}
