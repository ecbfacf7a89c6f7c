//! Times a loop on three double-byte texts with no ASCII.

use std::hint::black_box;

use tchar::mbcs::{_tcsnextc, Locale, TString};
use tchar_benches::{Table, duration, race, timed, wanted};

use crate::{SIZES, TARGET};

/// A page, and a sentence whose last character stands nowhere else in it. In the last two, every byte
/// could be a lead byte.
const SENTENCES: [(u32, &str); 3] = [
    (932, "今日は東京で新しいソフトを表示します。"),
    (936, "今天我们在北京发布了新的中文软件版本。"),
    (932, "珥珥珥珥珥珥珥珥珥亜"),
];

/// One sentence over and over.
pub struct Sample {
    pub text: TString,
    /// The text and a terminator.
    pub buffer: Vec<u8>,
    pub sentence: TString,
    /// The last character of each sentence.
    pub stop: u32,
    /// The other characters.
    pub letters: TString,
}

impl Sample {
    fn new(sentence: &str, len: usize) -> Self {
        let sentence: TString = sentence.parse().expect("the page has these characters");
        let text = TString::from(&sentence.as_slice().repeat(len / sentence.len()));
        let last = sentence.len() - 2;
        Self {
            buffer: text.as_slice_with_nul().to_vec(),
            text,
            stop: _tcsnextc(&sentence[last..]),
            letters: sentence.left(last),
            sentence,
        }
    }
}

pub fn table(title: &str) -> Table {
    let title = format!("{title}: the worse step, and the time for 100,000 bytes");
    Table::new(&title, &["Loop", "Japanese, 932", "Chinese, 936", "Lead bytes alone, 932"])
}

pub fn row(table: &Table, name: &str, work: fn(&Sample) -> usize) {
    if wanted(name) {
        let [japanese, chinese, leads] = SENTENCES.map(|(page, sentence)| {
            let locale = Locale::for_code_page(page).expect("tchar has the page");
            locale.scope(|| cell(sentence, work))
        });
        table.row(&[&name, &japanese, &chinese, &leads]);
    }
}

fn cell(sentence: &str, work: fn(&Sample) -> usize) -> String {
    let [small, medium, large] = race(SIZES.map(|len| {
        let sample = Sample::new(sentence, len);
        timed(move || work(black_box(&sample)))
    }));
    format!("{}, {}", TARGET.judge((medium / small).max(large / medium)), duration(large))
}

/// Counts the matches of a search that is given the index after its last match.
pub fn forwards(find_from: impl Fn(usize) -> Option<usize>) -> usize {
    std::iter::successors(find_from(0), |&found| find_from(found + 1)).count()
}

/// Counts the matches of a search that is given the index before its last match.
pub fn backwards(len: usize, find_from: impl Fn(usize) -> Option<usize>) -> usize {
    std::iter::successors(find_from(len), |&found| find_from(found.checked_sub(1)?)).count()
}

/// Adds up what `at` gives for every seventh index, which is a lead byte and a trail in turn.
pub fn along(len: usize, at: impl Fn(usize) -> usize) -> usize {
    (0..len).step_by(7).map(at).sum()
}
