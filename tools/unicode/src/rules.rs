//! Windows' character types in terms of Unicode's properties, and where Windows goes its own way.

use icu_normalizer::DecomposingNormalizer;
use icu_properties::props::{
    BidiClass, BinaryProperty, Diacritic, EastAsianWidth, EnumeratedProperty, GeneralCategory,
    GeneralCategoryGroup as Group, HexDigit, Ideographic, IndicSyllabicCategory, Script,
    WhiteSpace,
};
use icu_properties::script::ScriptWithExtensions;

use tchar_runtime::*;

/// The `C1_` bits, the `C2_` value and the `C3_` bits of `unit`.
pub fn types(unit: u16) -> [u16; 3] {
    match char::from_u32(unit.into()) {
        None if unit < 0xdc00 => [C1_DEFINED, C2_LEFTTORIGHT, C3_HIGHSURROGATE],
        None => [C1_DEFINED, C2_LEFTTORIGHT, C3_LOWSURROGATE],
        Some(c) if is(c, Group::Unassigned) => [0, C2_NOTAPPLICABLE, C3_NOTAPPLICABLE],
        Some(c) => [class(c), direction(c), processing(c)],
    }
}

fn class(c: char) -> u16 {
    let code = u32::from(c);
    let title = is(c, Group::TitlecaseLetter);
    let raised_letter = matches!(code, 0xaa | 0xba | 0x2071 | 0x207f);
    let latin1_sign = matches!(code, 0xa1..=0xbf) || (code < 0x100 && is(c, Group::Symbol));
    bits(&[
        (C1_UPPER, is(c, Group::UppercaseLetter) || title),
        (C1_LOWER, is(c, Group::LowercaseLetter) || title || raised_letter),
        (C1_DIGIT, is(c, Group::DecimalNumber) || matches!(c, '²' | '³' | '¹')),
        (C1_SPACE, WhiteSpace::for_char(c)),
        (C1_PUNCT, is(c, Group::Punctuation) || latin1_sign),
        (C1_CNTRL, is(c, Group::Control) || is(c, Group::Format)),
        (C1_BLANK, matches!(code, 0x09 | 0x20 | 0xa0 | 0x3000 | 0xfeff)),
        (C1_XDIGIT, HexDigit::for_char(c)),
        (C1_ALPHA, is_linguistic(c)),
        (C1_DEFINED, true),
    ])
}

fn direction(c: char) -> u16 {
    match BidiClass::for_char(c) {
        BidiClass::LeftToRight => C2_LEFTTORIGHT,
        BidiClass::RightToLeft | BidiClass::ArabicLetter => C2_RIGHTTOLEFT,
        BidiClass::EuropeanNumber => C2_EUROPENUMBER,
        BidiClass::EuropeanSeparator => C2_EUROPESEPARATOR,
        BidiClass::EuropeanTerminator => C2_EUROPETERMINATOR,
        BidiClass::ArabicNumber => C2_ARABICNUMBER,
        BidiClass::CommonSeparator => C2_COMMONSEPARATOR,
        BidiClass::ParagraphSeparator => C2_BLOCKSEPARATOR,
        BidiClass::SegmentSeparator => C2_SEGMENTSEPARATOR,
        BidiClass::WhiteSpace => C2_WHITESPACE,
        BidiClass::BoundaryNeutral => C2_NOTAPPLICABLE,
        _ => C2_OTHERNEUTRAL,
    }
}

fn processing(c: char) -> u16 {
    let code = u32::from(c);
    let accented = matches!(c, 'Ø' | 'ø') || decompose(c).skip(1).any(is_combining_diacritic);
    let modifier = is(c, Group::ModifierLetter) || is(c, Group::ModifierSymbol);
    let spacing_diacritic = Diacritic::for_char(c) && (modifier || c == '·') && c != 'ー';
    let vowel = IndicSyllabicCategory::for_char(c) == IndicSyllabicCategory::VowelDependent;
    let latin1_sign = match c {
        '\t'..='\r' | ' ' | '\u{a0}' | '\u{ad}' | 'µ' => true,
        '\'' | '-' => false,
        _ => code < 0x100 && is(c, Group::Punctuation),
    };
    let width = EastAsianWidth::for_char(c);
    let narrow = code < 0x100 && width == EastAsianWidth::Narrow;
    bits(&[
        (C3_NONSPACING, is_nonspacing(c) || (accented && code < 0x100)),
        (C3_DIACRITIC, is_combining_diacritic(c) || spacing_diacritic || accented),
        (C3_VOWELMARK, vowel),
        (C3_SYMBOL, is(c, Group::Symbol) || latin1_sign),
        (C3_KATAKANA, is_kana(c, Script::Katakana)),
        (C3_HIRAGANA, is_kana(c, Script::Hiragana) && !matches!(c, '・' | '･' | 'ﾞ' | 'ﾟ')),
        (C3_HALFWIDTH, narrow || width == EastAsianWidth::Halfwidth),
        (C3_FULLWIDTH, width == EastAsianWidth::Fullwidth || has_narrow_form(c)),
        (C3_IDEOGRAPH, Ideographic::for_char(c)),
        (C3_KASHIDA, code == 0x640),
        (C3_LEXICAL, is_lexical(code)),
        (C3_ALPHA, is_linguistic(c)),
    ])
}

fn bits(tests: &[(u16, bool)]) -> u16 {
    tests.iter().filter(|(_, holds)| *holds).fold(0, |bits, (bit, _)| bits | bit)
}

fn is(c: char, group: Group) -> bool {
    group.contains(GeneralCategory::for_char(c))
}

fn is_linguistic(c: char) -> bool {
    is(c, Group::Letter) || is(c, Group::LetterNumber)
}

fn is_nonspacing(c: char) -> bool {
    is(c, Group::NonspacingMark) || is(c, Group::EnclosingMark)
}

/// The accents that scripts share, and Cyrillic's. The points of Arabic and the like are not.
fn is_combining_diacritic(c: char) -> bool {
    is_nonspacing(c)
        && matches!(u32::from(c), 0x300..=0x489 | 0x1ab0..=0x1aff | 0x1dc0..=0x20ff | 0x2de0..=0x2dff
            | 0x3099 | 0x309a | 0xa66f..=0xa69f | 0xa8e0..=0xa8f1 | 0xfe20..=0xfe2f)
}

fn decompose(c: char) -> impl Iterator<Item = char> {
    DecomposingNormalizer::new_nfd().normalize_iter([c].into_iter())
}

/// Kana and their marks, without the punctuation and squared words that Unicode counts in.
fn is_kana(c: char, script: Script) -> bool {
    matches!(u32::from(c), 0x3031..=0x3035 | 0x3040..=0x32fe | 0xff65..=0xff9f)
        && ScriptWithExtensions::new().has_script(c, script)
}

/// East Asian characters that the half-width forms repeat, and quotes that those pages set wide.
fn has_narrow_form(c: char) -> bool {
    let plain = |c: char| DecomposingNormalizer::new_nfkd().normalize_iter([c].into_iter());
    match c {
        '‘' | '’' | '“' | '”' | '゛' | '゜' => true,
        'ー' | '\u{3099}' | '\u{309a}' => false,
        '\u{3001}'..='\u{3164}' => ('\u{ff61}'..='\u{ffdc}').any(|half| plain(half).eq(plain(c))),
        _ => false,
    }
}

/// Unicode has no such property: these are the characters for which `GetStringTypeW` reports it.
fn is_lexical(code: u32) -> bool {
    matches!(code,
        0x22 | 0x24 | 0x27 | 0x2d | 0x2f | 0x3d | 0x40 | 0x5c | 0x5e..=0x60 | 0x7e | 0xa8 | 0xaa
        | 0xad | 0xaf | 0xb4 | 0xb8 | 0xba | 0x2b0..=0x2b8 | 0x2bc | 0x2c7 | 0x2ca | 0x2cb | 0x2cf
        | 0x2d8..=0x2dd | 0x2e0..=0x2e3 | 0x37a | 0x384 | 0x385 | 0x387 | 0x559 | 0x55a | 0x640
        | 0x1fbd..=0x1fc1 | 0x1fcd..=0x1fcf | 0x1fdd..=0x1fdf | 0x1fed..=0x1fef | 0x1ffd | 0x1ffe
        | 0x2010..=0x2015 | 0x2032..=0x2034 | 0x2038 | 0x2043 | 0x2044 | 0x207b | 0x207c | 0x207f
        | 0x208b | 0x208c | 0x2212 | 0x2215 | 0x2216 | 0x2500 | 0x2504 | 0x2505 | 0x2508 | 0x2509
        | 0x254c | 0x254d | 0x3003 | 0x301c | 0x3030..=0x3035 | 0x309b..=0x309e | 0x30fd | 0x30fe
        | 0xfe31 | 0xfe32 | 0xfe58 | 0xfe63 | 0xfe66 | 0xfe68 | 0xfe69 | 0xfe6b | 0xff04 | 0xff07
        | 0xff0d | 0xff0f | 0xff1d | 0xff20 | 0xff3c | 0xff3e | 0xff40 | 0xff5e)
}
