//! Telling a C compiler the page of its sources, and that of its narrow literals.
//!
//! A build with cl may have options of its own for those, such as `/utf-8`. They stand, since cl
//! refuses ours beside them.

use std::env;

use crate::Error;

pub const UTF8: u32 = 65001;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compiler {
    Gcc,
    Msvc,
    /// Clang reads and writes only UTF-8.
    Clang,
    ClangCl,
}

impl Compiler {
    pub fn of(tool: &cc::Tool) -> Self {
        match (tool.is_like_msvc(), tool.is_like_clang() || tool.is_like_clang_cl()) {
            (false, false) => Self::Gcc,
            (true, false) => Self::Msvc,
            (false, true) => Self::Clang,
            (true, true) => Self::ClangCl,
        }
    }

    /// The options that `tool` will run with. cl also takes them from two variables.
    pub fn options_of(self, tool: &cc::Tool) -> Vec<String> {
        let given = tool.args().iter().map(|option| option.to_string_lossy().into_owned());
        let variables = if self == Self::Msvc { &["CL", "_CL_"][..] } else { &[] };
        let inherited: Vec<_> = variables.iter().filter_map(|name| env::var(name).ok()).collect();
        given.chain(inherited.join(" ").split_whitespace().map(String::from)).collect()
    }
}

/// A compiler, and those of the build's own options that choose a page.
pub struct Charsets {
    compiler: Compiler,
    for_source: Option<String>,
    for_literals: Option<String>,
}

impl Charsets {
    pub fn new(compiler: Compiler, options: Vec<String>) -> Self {
        let last_of = |starts: [&str; 2]| {
            let is_wanted = |option: &&String| {
                let name = option.strip_prefix(['/', '-']).unwrap_or_default();
                starts.iter().any(|start| name.starts_with(start))
            };
            options.iter().rfind(is_wanted).cloned()
        };
        Self {
            compiler,
            for_source: last_of(["utf-8", "source-charset:"]),
            for_literals: last_of(["utf-8", "execution-charset:"]),
        }
    }

    /// The options to add for C that is saved in page `source`, with its literals in page `literals`.
    pub fn flags(&self, source: u32, literals: u32) -> Result<Vec<String>, Error> {
        if let Some(option) = &self.for_source
            && source != UTF8
            && !names_page(option, source)
        {
            return Err(Error(format!(
                "the option {option} and `source_page({source})` disagree; remove one of them"
            )));
        }
        let (for_source, for_literals) = match self.compiler {
            Compiler::Gcc => (
                format!("-finput-charset={}", iconv_name(source)),
                format!("-fexec-charset={}", iconv_name(literals)),
            ),
            Compiler::Msvc => {
                (format!("/source-charset:.{source}"), format!("/execution-charset:.{literals}"))
            }
            Compiler::Clang | Compiler::ClangCl if source == UTF8 => return Ok(Vec::new()),
            Compiler::Clang | Compiler::ClangCl => {
                return Err(Error(format!(
                    "Clang cannot read C that is saved in code page {source}; save it as UTF-8, or use GCC or MSVC"
                )));
            }
        };
        let flags = [
            self.for_source.is_none().then_some(for_source),
            self.for_literals.is_none().then_some(for_literals),
            // By default cl only warns of a character that the page lacks, and writes `?`.
            (self.compiler == Compiler::Msvc).then(|| "/we4566".into()),
        ];
        Ok(flags.into_iter().flatten().collect())
    }

    /// Why narrow literals would not be in `page`, if they would not.
    pub fn why_not_in(&self, page: u32) -> Option<String> {
        match (self.compiler, &self.for_literals) {
            (Compiler::Clang | Compiler::ClangCl, _) if page != UTF8 => Some(format!(
                "Clang cannot encode it in code page {page}; write its bytes as \\x escapes, or use GCC or MSVC"
            )),
            (_, Some(option)) if !names_page(option, page) => Some(format!(
                "the option {option} keeps it out of code page {page}; remove that option, or write the bytes as \\x escapes"
            )),
            _ => None,
        }
    }
}

fn names_page(option: &str, page: u32) -> bool {
    let name = option[1..].rsplit(':').next().unwrap_or_default();
    name == format!(".{page}") || page == UTF8 && name.eq_ignore_ascii_case("utf-8")
}

/// The name by which GCC asks iconv for a page.
fn iconv_name(page: u32) -> String {
    match page {
        UTF8 => "UTF-8".into(),
        708 => "ASMO-708".into(),
        10000 => "MACINTOSH".into(),
        10007 => "MAC-CYRILLIC".into(),
        20127 => "ASCII".into(),
        20866 => "KOI8-R".into(),
        21866 => "KOI8-U".into(),
        28591..=28605 => format!("ISO-8859-{}", page - 28590),
        _ => format!("CP{page}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with(compiler: Compiler, options: &str) -> Charsets {
        Charsets::new(compiler, options.split(' ').map(String::from).collect())
    }

    #[test]
    fn each_compiler_is_told_the_pages_in_its_own_way() {
        let flags = |compiler| with(compiler, "-O2").flags(1251, 28595).map(|all| all.join(" "));
        assert_eq!(
            flags(Compiler::Gcc).unwrap(),
            "-finput-charset=CP1251 -fexec-charset=ISO-8859-5"
        );
        assert_eq!(
            flags(Compiler::Msvc).unwrap(),
            "/source-charset:.1251 /execution-charset:.28595 /we4566"
        );
        assert!(flags(Compiler::ClangCl).unwrap_err().0.contains("save it as UTF-8"));
    }

    #[test]
    fn no_option_is_added_beside_one_that_the_build_has() {
        for (options, added) in [
            ("/utf-8", "/we4566"),
            ("-nologo -utf-8", "/we4566"),
            ("/source-charset:utf-8", "/execution-charset:.932 /we4566"),
            ("/execution-charset:.932", "/source-charset:.65001 /we4566"),
        ] {
            assert_eq!(with(Compiler::Msvc, options).flags(UTF8, 932).unwrap().join(" "), added);
        }
        let error = with(Compiler::Msvc, "/utf-8").flags(932, 932).unwrap_err();
        assert!(error.0.contains("/utf-8 and `source_page(932)` disagree"));
    }

    #[test]
    fn an_option_for_another_page_keeps_literals_to_ascii() {
        for (option, page) in [("/utf-8", UTF8), ("/execution-charset:.932", 932)] {
            assert_eq!(with(Compiler::Msvc, option).why_not_in(page), None);
            assert!(with(Compiler::Msvc, option).why_not_in(1252).unwrap().contains(option));
        }
    }
}
