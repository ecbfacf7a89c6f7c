//! The case tables, which stand alone so that a comparison links no conversion table.

use crate::answers::{Answers, Mapping};
use crate::pages::Page;
use crate::{BANNER, File, PAGES};

/// `count` codes, `step` apart and starting at `from`, map to those that start at `to`.
struct Run {
    from: u16,
    to: u16,
    count: u16,
    step: u16,
}

fn runs(mapping: &Mapping, longest_step: u16) -> Vec<Run> {
    let mut runs = Vec::<Run>::new();
    for (&from, &to) in mapping {
        if let Some(run) = runs.last_mut() {
            let distance = from - run.from;
            let step = if run.count == 1 { distance.min(longest_step) } else { run.step };
            if distance == run.count * step
                && to.wrapping_sub(run.to) == distance
                && run.count < 255
            {
                *run = Run { count: run.count + 1, step, ..*run };
                continue;
            }
        }
        runs.push(Run { from, to, count: 1, step: 1 });
    }
    runs
}

/// What a case mapping does to the non-ASCII codes of a page. A code stays as it is if the page
/// lacks its other case, or spells that with another number of bytes.
fn in_page(case: &Mapping, page: &Page) -> Mapping {
    let map = |(&code, unit): (&u16, &u16)| {
        let mapped = *page.encoding.get(case.get(unit).unwrap_or(unit))?;
        (mapped != code && (mapped > 0xff) == (code > 0xff)).then_some((code, mapped))
    };
    page.decoding.range(0x80..).filter_map(map).collect()
}

fn run_list(mapping: &Mapping) -> String {
    let cells: Vec<_> = runs(mapping, 2)
        .iter()
        .map(|run| format!("({:#06x}, {:#06x}, {}, {}),", run.from, run.to, run.count, run.step))
        .collect();
    let lines: String = cells.chunks(4).map(|line| format!("    {}\n", line.join(" "))).collect();
    format!("&[\n{lines}]")
}

pub fn file(answers: &Answers) -> File {
    let cases = [answers.mapping("upper"), answers.mapping("lower")];
    let both = |name: &str, [upper, lower]: &[Mapping; 2]| {
        format!("static {name}: [&[Run]; 2] = [{}, {}];\n", run_list(upper), run_list(lower))
    };
    let mut text = format!("{BANNER}\nuse super::case_tables::Run;\n\n");
    text += &format!("/// To upper case, and to lower.\npub(super) {}", both("UNICODE", &cases));
    let supplementary = ["supplementary upper", "supplementary lower"].map(|t| answers.mapping(t));
    text += &format!(
        "\n/// The same for the offsets from U+10000.\npub(super) {}",
        both("FIRST_SUPPLEMENTARY_PLANE", &supplementary)
    );

    let mut pairs = String::new();
    let mut starts = vec![0];
    let mut double_byte_arms = String::new();
    for number in PAGES {
        let page = Page::new(answers, number);
        let mappings = cases.each_ref().map(|case| in_page(case, &page));
        let [upper, lower] = &mappings;
        let mut end = starts[starts.len() - 1];
        if page.is_double_byte() {
            assert!(upper.keys().chain(lower.keys()).all(|&code| code > 0xff));
            text += &format!("\n{}", both(&format!("PAGE_{number}"), &mappings));
            double_byte_arms += &format!("        {number} => PAGE_{number},\n");
        } else {
            assert_eq!(*upper, lower.iter().map(|(&from, &to)| (to, from)).collect());
            let runs = runs(lower, 1);
            let triple =
                |run: &Run| format!("\\x{:02x}\\x{:02x}\\x{:02x}", run.from, run.to, run.count);
            let triples: String = runs.iter().rev().map(triple).collect();
            if !runs.is_empty() {
                pairs += &format!("\\\n    {triples}");
            }
            end += runs.len();
        }
        starts.push(end);
    }
    text += &format!(
        "\n/// To upper case, and to lower.\n\
         pub(super) fn double_byte(page: u32) -> [&'static [Run]; 2] {{\n    \
         match page {{\n{double_byte_arms}        _ => [&[]; 2],\n    }}\n}}\n\
         \n/// Triples of a capital, its small letter, and how many such pairs stand in a row.\n\
         pub(super) static SINGLE_BYTE: &[u8] = b\"{pairs}\";\n\
         \n/// The first triple of each page, by its position, and then the end.\n\
         pub(super) static SINGLE_BYTE_STARTS: [u16; tchar_core::pages::PAGES + 1] = {starts:?};\n"
    );
    ("tchar-runtime/src/encoding/locale/generated/case_runs.rs".into(), text.into())
}
