//! More searches and comparisons of short text, where a plain loop is hardest to beat. They guard
//! against tuning for the other jobs' inputs, and would outweigh those in the mean.

use tchar::runtime::UnitStr;
use tchar_benches::{Dll, from_dll};

use crate::inputs::Inputs;
use crate::jobs::{Jobs, index_in};

macro_rules! short_jobs {
    ($name:ident, $mode:ident: $cmp:ident $icmp:ident $ncmp:ident $nicmp:ident $chr:ident $str:ident) => {
        pub fn $name(dll: Dll, jobs: &mut Jobs, inputs: &Inputs<tchar::$mode::TCHAR>) {
            use tchar::$mode::*;

            from_dll! { dll;
                fn $cmp(left: LPCTSTR, right: LPCTSTR) -> i32;
                fn $icmp(left: LPCTSTR, right: LPCTSTR) -> i32;
                fn $ncmp(left: LPCTSTR, right: LPCTSTR, count: usize) -> i32;
                fn $nicmp(left: LPCTSTR, right: LPCTSTR, count: usize) -> i32;
                fn $chr(text: LPCTSTR, unit: i32) -> LPCTSTR;
                fn $str(text: LPCTSTR, needle: LPCTSTR) -> LPCTSTR;
            }
            let &Inputs { words, keywords, paths, lines, .. } = inputs;
            let twins = words.to_vec();
            let strings = Vec::from_iter(paths.iter().map(|path| TString::from(path)));
            let named = |routine: &str, what: &str| format!("short: `{routine}` {what}");

            jobs.reading(
                &named(stringify!($cmp), "of equal words"),
                |at| _tcscmp(&words[at], &twins[at]) == 0,
                |at| $cmp(words[at].as_ptr(), twins[at].as_ptr()) == 0,
            );
            jobs.reading(
                &named(stringify!($cmp), "to sort words"),
                |at| _tcscmp(&words[at], &words[at ^ 1]) < 0,
                |at| $cmp(words[at].as_ptr(), words[at ^ 1].as_ptr()) < 0,
            );
            jobs.reading(
                &named(stringify!($cmp), "of equal keywords"),
                |at| _tcscmp(keywords[at], std::hint::black_box(keywords[at])) == 0,
                |at| $cmp(keywords[at].as_ptr(), std::hint::black_box(keywords[at]).as_ptr()) == 0,
            );
            jobs.reading(
                &named(stringify!($icmp), "of equal words"),
                |at| _tcsicmp(&words[at], &twins[at]) == 0,
                |at| $icmp(words[at].as_ptr(), twins[at].as_ptr()) == 0,
            );
            jobs.reading(
                &named(stringify!($icmp), "with a literal"),
                |at| _tcsicmp(&words[at], text!("server")) == 0,
                |at| $icmp(words[at].as_ptr(), text!("server").as_ptr()) == 0,
            );
            jobs.reading(
                &named(stringify!($ncmp), "of a path's start"),
                |at| _tcsncmp(&paths[at], text!(r"C:\Users"), 8) == 0,
                |at| $ncmp(paths[at].as_ptr(), text!(r"C:\Users").as_ptr(), 8) == 0,
            );
            jobs.reading(
                &named(stringify!($ncmp), "of three equal units"),
                |at| _tcsncmp(&words[at], &twins[at], std::hint::black_box(3)) == 0,
                |at| $ncmp(words[at].as_ptr(), twins[at].as_ptr(), std::hint::black_box(3)) == 0,
            );
            jobs.reading(
                &named(stringify!($nicmp), "of a path's start"),
                |at| _tcsnicmp(&paths[at], text!(r"c:\windows"), 10) == 0,
                |at| $nicmp(paths[at].as_ptr(), text!(r"c:\windows").as_ptr(), 10) == 0,
            );
            jobs.reading(
                &named(stringify!($chr), "in a word"),
                |at| _tcschr(&words[at], 'e'),
                |at| index_in(&words[at], $chr(words[at].as_ptr(), b'e'.into())),
            );
            let in_string = |text: &UnitStr<TCHAR>, found| index_in(text.as_slice(), found);
            jobs.reading(
                &named(stringify!($chr), "in a keyword"),
                |at| _tcschr(keywords[at], 'e'),
                |at| in_string(keywords[at], $chr(keywords[at].as_ptr(), b'e'.into())),
            );
            jobs.reading(
                &named(stringify!($str), "in a word"),
                |at| _tcsstr(&words[at], text!("er")),
                |at| index_in(&words[at], $str(words[at].as_ptr(), text!("er").as_ptr())),
            );
            jobs.reading(
                &named(stringify!($str), "in a keyword"),
                |at| _tcsstr(keywords[at], text!("ose")),
                |at| in_string(keywords[at], $str(keywords[at].as_ptr(), text!("ose").as_ptr())),
            );
            jobs.reading(
                &named(stringify!($str), "of an extension"),
                |at| _tcsstr(&paths[at], text!(".txt")),
                |at| index_in(&paths[at], $str(paths[at].as_ptr(), text!(".txt").as_ptr())),
            );
            jobs.reading(
                &named(stringify!($str), "in a `TString`"),
                |at| _tcsstr(&strings[at], keywords[at]),
                |at| in_string(&strings[at], $str(strings[at].as_ptr(), keywords[at].as_ptr())),
            );
            jobs.reading(
                &named(stringify!($str), "of a separator"),
                |at| _tcsstr(&lines[at], text!(" = ")),
                |at| index_in(&lines[at], $str(lines[at].as_ptr(), text!(" = ").as_ptr())),
            );
        }
    };
}

short_jobs!(narrow, sbcs: strcmp _stricmp strncmp _strnicmp strchr strstr);
short_jobs!(wide, unicode: wcscmp _wcsicmp wcsncmp _wcsnicmp wcschr wcsstr);
