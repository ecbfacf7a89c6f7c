//! Classes, case, and the parts that bytes play.

use super::decoded;
use crate::prelude::*;

const NO_LOOK_ALIKE: Difference = "a letter stays as it is if the page lacks its other case";

/// Locales whose pages are not among those that every area is compared under.
const MORE_PAGES: &[Setting] = &[
    Setting::named("pl-PL", 1250),
    Setting::named("ru-RU", 1251),
    Setting::named("el-GR", 1253),
    Setting::named("tr-TR", 1254),
    Setting::named("he-IL", 1255),
    Setting::named("ar-SA", 1256),
    Setting::named("lt-LT", 1257),
    Setting::named("vi-VN", 1258),
    Setting::named("th-TH", 874),
    Setting::named("German_Germany.850", 850),
    Setting::page(437),
    Setting::page(1251),
];

fn settings() -> Vec<Setting> {
    [EVERY_SETTING, MORE_PAGES].concat()
}

/// Every byte, and for the wide and `_mbc` routines every `step`th longer code where the letters
/// with case and the symbols are, with some from anywhere.
fn codes<U>(case: &mut Case<U>, step: usize) -> Vec<u32> {
    let dense: &[_] = match case.setting.page {
        _ if case.name.contains("ismbb") || case.name == "isleadbyte" => &[],
        1252 if case.name.contains("tow") => &[0x100..0x600, 0x1e00..0x2200, 0xff00..0x1_0000],
        // Wine's classes are those of an older Unicode than ours, so these blocks are settled ones.
        1252 if size_of::<U>() == 2 => {
            let letters =
                (0..0x250).chain(0x370..0x530).chain(0x2000..0x2070).chain(0x3000..0x3100);
            let large_blocks = (0x4e00..0xa000).chain(0xac00..0xf900).step_by(97);
            return letters.chain(large_blocks).chain(0xff00..0x1_0000).collect();
        }
        _ if !case.name.contains("mbc") => &[],
        932 => &[0x8140..0x8500, 0x8740..0x88c0, 0x9860..0x98b0, 0xea90..0xeab0, 0xfa40..0xfa60],
        936 | 949 | 950 => &[0xa140..0xaa00, 0xaca0..0xad00],
        _ => &[],
    };
    let scattered: Vec<u32> =
        (0..100 * dense.len()).map(|_| case.rng.u32(0x100..0x1_0000)).collect();
    (0..0x100).chain(dense.iter().cloned().flatten().step_by(step)).chain(scattered).collect()
}

pub fn run(suite: &mut Suite) {
    classes(suite);
    case_mapping(suite);
    positions(suite);
}

fn classes(suite: &mut Suite) {
    compare!(
        suite,
        &settings(),
        [
            isalpha | _ismbcalpha | iswalpha,
            isupper | _ismbcupper | iswupper,
            islower | _ismbclower | iswlower,
            isdigit | _ismbcdigit | iswdigit,
            isalnum | _ismbcalnum | iswalnum,
            isspace | _ismbcspace | iswspace,
            isblank | _ismbcblank | iswblank,
            ispunct | _ismbcpunct | iswpunct,
            isgraph | _ismbcgraph | iswgraph,
            isprint | _ismbcprint | iswprint,
            iscntrl | iswcntrl,
            isxdigit | iswxdigit,
        ],
        |case, is| {
            for code in codes(case, 3) {
                case.check(code, || is(code), |c| c.call((code,)).is_true());
            }
        }
    );
    compare!(
        suite,
        EVERY_SETTING,
        [
            __isascii | iswascii,
            isleadbyte,
            _ismbblead,
            _ismbbtrail,
            _ismbbalpha,
            _ismbbalnum,
            _ismbbblank,
            _ismbbpunct,
            _ismbbgraph,
            _ismbbprint,
            _ismbbkana,
            _ismbbkprint,
            _ismbbkalnum,
            _ismbbkpunct,
        ],
        |case, is| {
            for code in codes(case, 64) {
                case.check(code, || is(code), |c| c.call((code,)).is_true());
            }
        }
    );
    compare!(
        suite,
        &PAGES[..3],
        [_ismbclegal, _ismbchira, _ismbckata, _ismbcsymbol, _ismbcl0, _ismbcl1, _ismbcl2],
        |case, is| {
            for code in codes(case, 1) {
                case.check(code, || is(code), |c| c.call((code,)).is_true());
            }
        }
    );
}

fn case_mapping(suite: &mut Suite) {
    compare!(
        suite,
        &settings(),
        [toupper | _mbctoupper | towupper, tolower | _mbctolower | towlower],
        |case, map| {
            let name = case.name;
            let setting = case.setting;
            for code in codes(case, 1) {
                case.check(code, || map(code), |c| mapped(c, name, setting, code, c.call((code,))));
            }
        }
    );
    compare!(
        suite,
        EVERY_SETTING,
        [_toupper_l | _mbctoupper_l | _towupper_l, _tolower_l | _mbctolower_l | _towlower_l],
        |case, map| {
            let name = case.name;
            let setting = case.setting;
            let locale = case.setting.to_locale();
            for code in codes(case, 16) {
                case.check(
                    code,
                    || map(code, locale),
                    |c| mapped(c, name, setting, code, c.call((code, c.locale()))),
                );
            }
        }
    );
    compare!(suite, &PAGES[..3], [_mbctohira, _mbctokata], |case, map| {
        for code in codes(case, 1) {
            case.check(code, || map(code), |c| c.call((code,)).int() as u32);
        }
    });
}

/// C's answer, unless it is another character than Unicode's other case of `code`.
fn mapped(c: &Oracle, routine: &str, setting: Setting, code: u32, answer: Returned) -> u32 {
    let theirs = u32::from(answer.0 as u16);
    if theirs == code || routine.contains("tow") && code > 0xff {
        return theirs;
    }
    let wide =
        |code: u32| decoded(c, setting.page, &code.to_be_bytes()[2 + usize::from(code < 0x100)..]);
    let change = if routine.contains("upper") { "CharUpperW" } else { "CharLowerW" };
    // These take a lone unit in place of a pointer.
    let other_case = wide(code).map(|units| vec![c.call_named(change, (units[0],)).0 as u16]);
    let is_exact = other_case.is_some() && other_case == wide(theirs);
    c.deliberately(NO_LOOK_ALIKE, theirs, if is_exact { theirs } else { code })
}

fn positions(suite: &mut Suite) {
    compare!(suite, PAGES, [_ismbslead, _ismbstrail], |case, is| {
        for text in case.texts(100) {
            for index in 0..=content(&text).len() {
                let ask = |c: &Oracle| c.call((&text, &text[index..])).is_true();
                case.check((&text, index), || is(&text, index), ask);
            }
        }
    });
    compare!(suite, EVERY_SETTING, [_mbsbtype], |case, kind| {
        for text in case.texts(100) {
            for index in 0..text.len() {
                case.check((&text, index), || kind(&text, index), |c| c.call((&text, index)).int());
            }
        }
    });
    compare!(suite, EVERY_SETTING, [_mbbtype], |case, kind| {
        for input @ (byte, previous) in
            (0..=u8::MAX).flat_map(|byte| (-1..3).map(move |t| (byte, t)))
        {
            case.check(input, || kind(byte, previous), |c| c.call(input).int());
        }
    });
}
