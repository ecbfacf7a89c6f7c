//! Single calls and loops, each on the worst input that we know for it.

use std::hint::black_box;
use std::iter::successors;

use tchar::{mbcs, unicode};
use tchar_benches::{Contender, Table, duration, race, timed, wanted};

use crate::{SIZES, TARGET};

/// A byte that is a lead byte and a trail byte in page 932.
const LEAD: u8 = 0xe0;

pub fn run() {
    mbcs::_setmbcp(932).expect("tchar has page 932");
    let columns = ["Work", "1,000 units", "10,000", "100,000", "First step", "Second step"];
    let table = Table::new("Growth on the worst inputs", &columns);
    searching(&table);
    replacing(&table);
    tokenising(&table);
    stepping_back(&table);
    editing(&table);
    walking(&table);
}

fn row(table: &Table, name: &str, work: impl Fn(usize) -> Contender<'static>) {
    if wanted(name) {
        let times = race(SIZES.map(work));
        let [small, medium, large] = times.map(duration);
        let [first, second] = [0, 1].map(|step| TARGET.judge(times[step + 1] / times[step]));
        table.row(&[&name, &small, &medium, &large, &first, &second]);
    }
}

/// A needle that a run of `a` matches everywhere but in its middle.
fn near_miss(len: usize) -> Vec<u16> {
    let mut needle = vec![b'a'.into(); len];
    needle[len / 2] = b'b'.into();
    needle
}

/// Lead bytes, with `E0 9F` standing `len` times across two characters.
fn out_of_step(len: usize) -> Vec<u8> {
    [0x9f, LEAD].repeat(len / 2)
}

fn searching(table: &Table) {
    row(table, "`wcsstr`: `aaa…` for `a…b…a`, a tenth as long", |len| {
        let text = vec![b'a'.into(); len];
        let needle = near_miss(len / 10);
        timed(move || assert_eq!(unicode::_tcsstr(black_box(&text), &needle), None))
    });
    row(table, "`_mbsstr`: lead bytes that match only out of step, a tenth as long", |len| {
        let text = out_of_step(len);
        timed(move || assert_eq!(mbcs::_tcsstr(black_box(&text), &text[1..=len / 10]), None))
    });
    row(table, "`_mbschr`: lead bytes that match only out of step", |len| {
        let text = out_of_step(len);
        timed(move || assert_eq!(mbcs::_tcschr(black_box(&text), 0xe09f), None))
    });
    row(table, "`_mbsrchr`: the same", |len| {
        let text = out_of_step(len);
        timed(move || assert_eq!(mbcs::_tcsrchr(black_box(&text), 0xe09f), None))
    });
    row(table, "`wcsspn`: a set as long as the text, whose last member counts", |len| {
        let text = vec![0x3042; len];
        let set = [vec![0x3142; len], vec![0x3042]].concat();
        timed(move || assert_eq!(unicode::_tcsspn(black_box(&text), &set), len))
    });
    row(table, "`_mbsicmp`: full-width letters in both cases", |len| {
        let [upper, lower] = [[0x82, 0x60], [0x82, 0x81]].map(|letter| letter.repeat(len / 2));
        timed(move || assert_eq!(mbcs::_tcsicmp(black_box(&upper), &lower), 0))
    });
}

fn replacing(table: &Table) {
    row(table, "`TString::replace`: every character, by a longer text", |len| {
        let text = unicode::TString::from_vec(vec![u16::from(b'a'); len]).unwrap();
        timed(move || assert_eq!(text.clone().replace('a', unicode::text!("bb")), len))
    });
    row(table, "`TString::replace`: `a…b…a` in `aaa…`, a tenth as long", |len| {
        let mut text = unicode::TString::from_vec(vec![u16::from(b'a'); len]).unwrap();
        let old = near_miss(len / 10);
        timed(move || assert_eq!(text.replace(&old, 'x'), 0))
    });
    row(table, "`TString::replace`: every character of lead bytes alone", |len| {
        let text = mbcs::TString::from_vec(vec![LEAD; len]).unwrap();
        timed(move || assert_eq!(text.clone().replace(&[LEAD; 2], 'x'), len / 2))
    });
}

fn tokenising(table: &Table) {
    row(table, "`wcstok`: tokens of one unit", |len| {
        let text: Vec<u16> = b"a,".repeat(len / 2).into_iter().chain([0]).map(u16::from).collect();
        timed(move || {
            assert_eq!(unicode::_tcstok(&mut text.clone(), unicode::text!(",;")).count(), len / 2)
        })
    });
    row(table, "`_mbstok`: tokens and delimiters of lead bytes alone", |len| {
        let text = [[LEAD, LEAD, 0x9f, 0x9f].repeat(len / 4), vec![0]].concat();
        timed(move || assert_eq!(mbcs::_tcstok(&mut text.clone(), &[0x9f; 2]).count(), len / 4))
    });
    row(table, "`TString::tokenize`: the same", |len| {
        let text = mbcs::TString::from_vec([LEAD, LEAD, 0x9f, 0x9f].repeat(len / 4)).unwrap();
        timed(move || {
            let mut position = 0;
            let tokens = std::iter::from_fn(|| text.tokenize(&[0x9f; 2], &mut position));
            assert_eq!(tokens.count(), len / 4);
        })
    });
}

fn stepping_back(table: &Table) {
    row(table, "`_mbsdec`: back through lead bytes alone", |len| {
        let text = vec![LEAD; len];
        timed(move || {
            assert_eq!(successors(Some(len), |&at| mbcs::_tcsdec(&text, at)).count(), len / 2 + 1)
        })
    });
    row(table, "`CharPrevA`: the same", |len| {
        let text = vec![LEAD; len];
        let back = move |&at: &usize| (at > 0).then(|| mbcs::CharPrev(&text, at));
        timed(move || assert_eq!(successors(Some(len), &back).count(), len / 2 + 1))
    });
    row(table, "`TString::trim_right_matches`: the same", |len| {
        let text = mbcs::TString::from_vec(vec![LEAD; len]).unwrap();
        timed(move || assert!(text.clone().trim_right_matches(&[LEAD; 2]).is_empty()))
    });
}

fn leads(len: usize) -> mbcs::TString {
    mbcs::TString::from_vec(vec![LEAD; len]).unwrap()
}

fn editing(table: &Table) {
    row(table, "`TString::set_at`: every character of lead bytes alone, there and back", |len| {
        let mut text = leads(len);
        let starts = (0..len).step_by(2);
        timed(move || {
            starts.clone().chain(starts.clone().rev()).for_each(|at| text.set_at(at, 0xe0e1))
        })
    });
    row(table, "`TString::trim`: after each append of lead bytes and a space", |len| {
        timed(move || {
            let mut text = mbcs::TString::new();
            while text.trim().len() < len {
                text += &[LEAD, LEAD, b' '];
            }
        })
    });
    row(table, "`TString::pop`: all of lead bytes alone", |len| {
        timed(move || {
            let mut text = leads(len);
            assert_eq!(std::iter::from_fn(|| text.pop()).count(), len / 2);
        })
    });
}

fn walking(table: &Table) {
    row(table, "`TString::split` and `rsplit`: at every character of lead bytes alone", |len| {
        let text = leads(len);
        timed(move || assert_eq!(text.split(0xe0e0).count(), text.rsplit(0xe0e0).count()))
    });
    row(table, "`TString::rfind`: a run of lead bytes, a tenth as long, at the start", |len| {
        let text = leads(len / 2) + &out_of_step(len / 2);
        let needle = leads(len / 10);
        timed(move || assert_eq!(text.rfind(&needle), Some(len / 2 - len / 10)))
    });
    row(table, "`TString::find_last_not_of`: lead bytes alone", |len| {
        let text = leads(len);
        timed(move || assert_eq!(text.find_last_not_of(0xe0e0), None))
    });
    row(table, "`PathFindNextComponent` and `PathGetArgs`: along a buffer", |len| {
        let buffer = b"a \\b".repeat(len / 4);
        let name = |rest: &[u8]| mbcs::PathFindNextComponent(rest).unwrap();
        timed(move || {
            for step in [name, |rest: &[u8]| mbcs::PathGetArgs(rest)] {
                let next = |&at: &usize| (at < len).then(|| at + step(&buffer[at..]));
                assert_eq!(successors(Some(0), next).count(), len / 4 + 2);
            }
        })
    });
}
