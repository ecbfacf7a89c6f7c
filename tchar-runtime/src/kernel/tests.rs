//! Every scan beside its naive version.

use std::vec;
use std::vec::Vec;

use fastrand::Rng;
use tchar_core::pages::{DoubleBytes, Layout};

use super::testing::{agrees, content, drawn, on_each_backend, sprinkle};
use super::*;
use crate::kernel::Width;

/// Letters, their neighbours, and units that share one byte with a letter or with `TARGET`.
const FILLER: &[u16] =
    &[0x41, 0x5a, 0x61, 0x7a, 0x40, 0x5b, 0x60, 0x7b, 0xc1, 0x5c01, 0x4141, 0xffff];
const TARGET: u8 = b'\\';

macro_rules! in_both_widths {
    ($($test:ident),+ $(,)?) => {$(
        mod $test {
            super::on_each_backend!(narrow = super::super::$test::<u8>, wide = super::super::$test::<u16>);
        }
    )+};
}

in_both_widths!(lengths, first_units, last_units, last_units_of_measured_text, every_position);
in_both_widths!(mismatches, mismatches_ignoring_case, copies, substrings, every_short_substring);
in_both_widths!(lengths_from_pointers, capitals, spans, exact_copies, rare_needles, orders);
on_each_backend!(
    double_byte_counts,
    first_double_byte_characters,
    last_double_byte_characters,
    runs_of_lead_bytes,
    utf8_counts
);

fn haystack<U: Width>(rng: &mut Rng, len: usize) -> (Vec<U>, Vec<U>) {
    let mut text = drawn(rng, FILLER, len);
    sprinkle(rng, &mut text, TARGET.into());
    sprinkle(rng, &mut text, U::NUL);
    (text, vec![TARGET.into()])
}

fn lengths<U: Width>() {
    agrees(
        haystack::<U>,
        |text, _| [content(text).len(); 3],
        |text, _| [length, length_from_head, length_as_written].map(|length| length(text)),
    );
}

fn first_units<U: Width>() {
    agrees(
        haystack::<U>,
        |text, target| content(text).iter().position(|unit| *unit == target[0]),
        |text, target| find(text, target[0]),
    );
}

fn last_units<U: Width>() {
    agrees(
        haystack::<U>,
        |text, target| content(text).iter().rposition(|unit| *unit == target[0]),
        |text, target| rfind(text, target[0]),
    );
}

fn last_units_of_measured_text<U: Width>() {
    agrees(
        haystack::<U>,
        |text, target| text.iter().rposition(|unit| *unit == target[0]),
        |text, target| rfind_measured(text, target[0]),
    );
}

/// Long enough for the widest unrolled loop to run twice.
fn every_position<U: Width>() {
    let plain = vec![U::from(b'a'); 700];
    let target = U::from(TARGET);
    for at in 0..plain.len() {
        let mut text = plain.clone();
        text[at] = target;
        let found = [find(&text, target), rfind(&text, target), rfind_measured(&text, target)];
        assert_eq!((found, mismatch(&text, &plain)), ([Some(at); 3], at));
        text[at..].fill(target);
        text[at] = U::NUL;
        assert_eq!((length(&text), rfind(&text, target)), (at, None));
        assert_eq!(copy(&mut plain.clone(), &text), at);
    }
}

/// `text`, and one that differs from it in a few units and perhaps in length.
fn with_twin<U: Width>(rng: &mut Rng, text: Vec<U>) -> (Vec<U>, Vec<U>) {
    let mut twin = text.clone();
    let stranger = drawn(rng, FILLER, 1)[0];
    sprinkle(rng, &mut twin, stranger);
    twin.resize((text.len() + rng.usize(..3)).saturating_sub(1), stranger);
    (text, twin)
}

fn near_twins<U: Width>(rng: &mut Rng, len: usize) -> (Vec<U>, Vec<U>) {
    let (text, _) = haystack::<U>(rng, len);
    with_twin(rng, text)
}

/// Twins that are nearly all ASCII, with bit 5 flipped in many letters and in a few other units.
fn twins_in_mixed_case<U: Width>(rng: &mut Rng, len: usize) -> (Vec<U>, Vec<U>) {
    let mut text = drawn(rng, &FILLER[..8], len);
    let stop = drawn(rng, &[0, 0x80, 0xc1, 0x4141], 1)[0];
    sprinkle(rng, &mut text, stop);
    let (text, mut twin) = with_twin::<U>(rng, text);
    for unit in &mut twin {
        if rng.u8(..) <= if is_letter(*unit) { 127 } else { 0 } {
            *unit = U::truncate((*unit).into() ^ 0x20);
        }
    }
    (text, twin)
}

fn is_letter<U: Width>(unit: U) -> bool {
    matches!(unit.into(), 0x41..=0x5a | 0x61..=0x7a)
}

fn same_letter<U: Width>(left: U, right: U) -> bool {
    is_letter(left) && left.into() ^ right.into() == 0x20
}

/// The length of the start in which the texts are equal, or differ only where `excused` allows.
fn shared<U: Width>(left: &[U], right: &[U], excused: impl Fn(usize) -> bool) -> usize {
    let len = content(left).len().min(right.len());
    (0..len).find(|&at| left[at] != right[at] && !excused(at)).unwrap_or(len)
}

fn mismatches<U: Width>() {
    agrees(
        near_twins::<U>,
        |left, right| shared(left, right, |_| false),
        |left, right| mismatch(left, right),
    );
}

fn orders<U: Width>() {
    for count in [0, 3, 15, 16, 17, 100, usize::MAX] {
        let first = |text: &[U]| Vec::from_iter(content(text).iter().copied().take(count));
        agrees(
            near_twins::<U>,
            |left, right| [first(left).cmp(&first(right)), content(left).cmp(content(right))],
            |left, right| [compare_first(left, right, count), compare(left, right)],
        );
    }
}

fn mismatches_ignoring_case<U: Width>() {
    agrees(
        twins_in_mixed_case::<U>,
        |left, right| {
            let ascii = left.iter().take_while(|&&unit| unit.into() < 0x80).count();
            [shared(&left[..ascii], right, |at| same_letter(left[at], right[at])); 2]
        },
        |left, right| {
            let shared = common_ascii_ignoring_case(left, right);
            [shared, common_ascii_in_head(left, right).unwrap_or(shared)]
        },
    );
}

fn lengths_from_pointers<U: Width>() {
    agrees(
        |rng, len| ([haystack::<U>(rng, len).0, vec![U::NUL]].concat(), Vec::new()),
        |text, _| content(text).len(),
        // SAFETY: the text is terminated.
        |text, _| unsafe { length_from_pointer(text.as_ptr()) },
    );
}

fn capitals<U: Width>() {
    agrees(
        |rng, len| {
            let mut text = drawn::<U>(rng, &FILLER[..8], len);
            let stop = drawn(rng, &[0, 0x80, 0xe1, 0xffff], 1)[0];
            sprinkle(rng, &mut text, stop);
            (Vec::new(), text)
        },
        |_, text| {
            let len = text.iter().take_while(|&&unit| matches!(unit.into(), 1..0x80)).count();
            let raised =
                text[..len].iter().map(|&unit| (unit.into() as u8).to_ascii_uppercase().into());
            (len, raised.chain(text[len..].iter().copied()).collect::<Vec<U>>())
        },
        |_, text| (flip_ascii_case(text, b'a'), text.to_vec()),
    );
}

/// A run of members, a run of others and a mixture, with a set of up to nine members.
fn runs<U: Width>(rng: &mut Rng, len: usize) -> (Vec<U>, Vec<U>) {
    let (members, others) = FILLER.split_at(rng.usize(..10));
    let mut text = drawn(rng, FILLER, len);
    for kind in [others, members] {
        let reach = if rng.bool() { len } else { len.min(12) };
        let run = if kind.is_empty() { 0 } else { rng.usize(..=reach) };
        text.splice(..run, drawn(rng, kind, run));
    }
    sprinkle(rng, &mut text, U::NUL);
    (text, members.iter().map(|&member| U::truncate(member.into())).collect())
}

fn spans<U: Width>() {
    let run = |text: &[U], set: &[U], of_members| {
        content(text).iter().take_while(|unit| set.contains(unit) == of_members).count()
    };
    agrees(
        runs::<U>,
        |text, set| {
            let start = run(text, set, true);
            (start, run(text, set, false), (start, start + run(&text[start..], set, false)))
        },
        |text, set| (span(text, set), span_excluding(text, set), token(text, set)),
    );
}

fn exact_copies<U: Width>() {
    agrees(
        |rng, len| (haystack::<U>(rng, len).0, vec![U::from(b'~'); len + rng.usize(..3)]),
        |text, dest| [text, &dest[text.len()..]].concat(),
        |text, dest| {
            copy_units(dest, text);
            dest.to_vec()
        },
    );
}

fn copies<U: Width>() {
    agrees(
        |rng, len| {
            (
                haystack::<U>(rng, len).0,
                vec![U::from(b'~'); (len + rng.usize(..5)).saturating_sub(2)],
            )
        },
        |text, dest| {
            let len = content(text).len().min(dest.len());
            (len, [&text[..len], &dest[len..]].concat())
        },
        |text, dest| (copy(dest, text), dest.to_vec()),
    );
}

fn naive_matches<U: Width>(text: &[U], needle: &[U]) -> impl Iterator<Item = usize> {
    let text = content(text);
    (0..=text.len()).filter(move |&at| text[at..].starts_with(needle))
}

fn substrings<U: Width>() {
    agrees(
        |rng, len| {
            // With few letters nearly every place is a candidate, and Two-Way takes over.
            let alphabet = if rng.u8(..8) == 0 { &FILLER[..2] } else { FILLER };
            let mut text = drawn::<U>(rng, alphabet, len);
            let start = rng.usize(len / 2..=len);
            let mut needle = text[start..rng.usize(start..=len)].to_vec();
            if rng.u8(..4) == 0 {
                needle.insert(needle.len() / 2, TARGET.into());
            }
            sprinkle(rng, &mut text[len / 2..], U::NUL);
            (text, needle)
        },
        |text, needle| naive_matches(text, needle).next(),
        |text, needle| find_slice(text, needle, |_| true),
    );
}

/// A needle of each length at each place, in text that otherwise lacks its first unit.
fn rare_needles<U: Width>() {
    let letters: Vec<U> = (b'b'..b'v').map(U::from).collect();
    for (at, len) in (0..400).flat_map(|at| [1, 2, 3, 4, 16, 17, 20].map(|len| (at, len))) {
        let mut text = vec![U::from(b'a'); 420];
        let needle = &letters[..len];
        text[at..at + len].copy_from_slice(needle);
        assert_eq!(find_slice(&text, needle, |_| true), Some(at));
        text[at + len - 1] = U::NUL;
        text[at + len..].fill(needle[0]);
        assert_eq!(find_slice(&text, needle, |_| true), None, "at {at}");
    }
}

/// Every needle of up to eight units over two letters, in periodic and in random text. Refusing
/// each match shows that all are seen, in order.
fn every_short_substring<U: Width>() {
    let mut rng = Rng::with_seed(2);
    for bits in 1_u32..512 {
        let needle: Vec<U> =
            (0..bits.ilog2()).map(|at| U::from(b'a' + (bits >> at & 1) as u8)).collect();
        let mut text = needle.repeat(12);
        text.extend(drawn::<U>(&mut rng, &[0x61, 0x62], 60));
        let expected: Vec<usize> = naive_matches(&text, &needle).collect();
        let mut by_two_way = Vec::new();
        let mut by_filter = Vec::new();
        assert_eq!(two_way::find(&text, 0, &needle, &mut refusing(&mut by_two_way)), None);
        assert_eq!(find_slice(&text, &needle, refusing(&mut by_filter)), None);
        assert_eq!([&by_two_way, &by_filter], [&expected; 2], "{needle:x?} in {text:x?}");
    }
}

fn refusing(seen: &mut Vec<usize>) -> impl FnMut(usize) -> bool {
    |at| {
        seen.push(at);
        false
    }
}

fn japanese() -> &'static DoubleBytes {
    let Layout::DoubleByte(page) = Layout::of(932) else { unreachable!() };
    page
}

/// Long runs of lead bytes from both ranges, and a character to look for.
fn double_byte_text(rng: &mut Rng, len: usize) -> (Vec<u8>, Vec<u8>) {
    let alphabet = [0x81, 0x9f, 0xe0, 0xfc, 0x80, 0xa0, 0xdf, 0xfd, 0x61];
    let letters = rng.usize(4..=alphabet.len());
    let mut text = drawn(rng, &alphabet[..letters], len);
    sprinkle(rng, &mut text, TARGET);
    sprinkle(rng, &mut text, TARGET);
    sprinkle(rng, &mut text, 0);
    (text, rng.choice([[TARGET, 0], [0x81, TARGET], [0xe0, 0x9f]]).unwrap().to_vec())
}

/// Each character of the text, and where it starts.
fn characters(layout: Layout, text: &[u8]) -> Vec<(usize, &[u8])> {
    let text = content(text);
    let mut at = 0;
    let mut all = Vec::new();
    while at < text.len() {
        let len = layout.char_len(&text[at..]);
        all.push((at, &text[at..at + len]));
        at += len;
    }
    all
}

fn places(text: &[u8], wanted: &[u8]) -> Vec<usize> {
    let all = characters(Layout::of(932), text).into_iter();
    all.filter(|(_, bytes)| *bytes == content(wanted)).map(|(at, _)| at).collect()
}

fn double_byte_counts() {
    let whole = |bytes: &[u8]| bytes.len() == 2 || !japanese().leads.contains(bytes[0]);
    agrees(
        double_byte_text,
        |text, _| {
            characters(Layout::of(932), text).iter().filter(|(_, bytes)| whole(bytes)).count()
        },
        |text, _| count_double_byte(text, &japanese().lead_ranges),
    );
}

fn first_double_byte_characters() {
    agrees(
        double_byte_text,
        |text, wanted| places(text, wanted).first().copied(),
        |text, wanted| {
            find_double_byte(text, &japanese().lead_ranges, [wanted[0], wanted[1]], Which::First)
        },
    );
}

fn last_double_byte_characters() {
    agrees(
        double_byte_text,
        |text, wanted| places(text, wanted).last().copied(),
        |text, wanted| {
            find_double_byte(text, &japanese().lead_ranges, [wanted[0], wanted[1]], Which::Last)
        },
    );
}

fn runs_of_lead_bytes() {
    agrees(
        double_byte_text,
        |text, _| text.iter().rev().take_while(|&&byte| japanese().leads.contains(byte)).count(),
        |text, _| trailing_leads(text, &japanese().lead_ranges),
    );
    // Runs of several steps, in a page with two ranges and in one with one.
    for page in [japanese().lead_ranges, [(0x81, 0xfe); 2]] {
        let mut text = [0xe0; 600];
        for run in (0..text.len()).rev() {
            assert_eq!(trailing_leads(&text[text.len() - run..], &page), run);
            text[text.len() - 1 - run] = [0x80, 0xff][run % 2];
            assert_eq!(trailing_leads(&text, &page), run);
        }
    }
}

fn utf8_counts() {
    let edges = [
        0x61, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0x80, 0x90, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0,
        0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5,
    ];
    agrees(
        |rng, len| {
            let mut text = drawn::<u8>(rng, &edges, len);
            sprinkle(rng, &mut text, 0);
            (text, Vec::new())
        },
        |text, _| {
            let chunks = content(text).utf8_chunks();
            chunks.map(|chunk| chunk.valid().chars().count() + chunk.invalid().len()).sum::<usize>()
        },
        |text, _| count_utf8(text),
    );
}
