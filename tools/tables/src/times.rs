//! The names and layouts of each locale's dates. `crt/time/words.rs` describes the two files.

use std::collections::HashMap;

use crate::File;
use crate::answers::Answers;
use crate::locales::catalog;

const GREGORIAN: &str = "1";

pub fn files(answers: &Answers) -> [File; 2] {
    let by_tag: HashMap<_, _> =
        answers.rows("time").iter().map(|row| (&row[0], &row[1..])).collect();
    let mut seen = HashMap::new();
    let mut lines = String::new();
    let mut starts = Vec::new();
    for locale in catalog(answers) {
        let (calendar, words) = by_tag[&locale[0]].split_last().expect("ask.c prints a calendar");
        let (days, rest) = words.split_at(14);
        let (months, others) = rest.split_at(24);
        let [days, months, mut others] = [days, months, others].map(|words| words.join("\t"));
        if calendar != GREGORIAN {
            // Our years do not count from that calendar's era.
            others = others.replace("gg ", "");
        }
        for line in [days, months, others] {
            let start = *seen.entry(line).or_insert_with_key(|line| {
                let start = lines.len() as u32;
                lines += &format!("{line}\n");
                start
            });
            starts.extend(start.to_le_bytes());
        }
    }
    [
        ("tchar-runtime/src/crt/time/generated/words.txt".into(), lines.into()),
        ("tchar-runtime/src/crt/time/generated/line_starts.bin".into(), starts),
    ]
}
