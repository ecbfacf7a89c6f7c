//! The three ways to read units as characters. Every algorithm is generic over these.

use crate::encoding::{
    ByWidth, ByteCase, CaseRules, CodePage, DoubleBytes, Encoded, Layout, Locale, MultibyteCase,
    Unit, WideCase, Width,
};
use crate::kernel;

/// A character argument, whatever its type was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CharValue {
    /// One unit, or the packed bytes of a multibyte character.
    Code(u32),
    Scalar(char),
}

/// How a family of routines steps through text. A locale is passed only to the steps that need
/// one, so that single-byte and wide scans never look it up.
pub(crate) trait Charset: Copy {
    type Unit: Unit;

    /// Whether some locale makes this charset multibyte.
    const CAN_BE_MULTIBYTE: bool = false;

    /// The charset under a locale, which only [`Mbcs`] depends on.
    #[inline]
    fn of(_locale: Locale) -> Self {
        Self::active()
    }

    /// The charset under the locale in force.
    fn active() -> Self;

    /// How units group into the characters that C steps over.
    #[inline]
    fn layout(self) -> Layout {
        Layout::SingleByte
    }

    /// Whether C steps over more than one unit for some characters.
    #[inline(always)]
    fn is_multibyte(self) -> bool {
        Self::CAN_BE_MULTIBYTE && !matches!(self.layout(), Layout::SingleByte)
    }

    /// Whether `unit` can be the first of a double-byte character.
    #[inline]
    fn is_lead(self, unit: Self::Unit) -> bool {
        matches!(self.layout(), Layout::DoubleByte(page) if page.leads.contains(unit.into() as u8))
    }

    /// The units that C steps over at the start of `text`: never 0, and 1 for each surrogate.
    #[inline]
    fn char_len(self, _text: &[Self::Unit]) -> usize {
        1
    }

    /// The start of the step that holds `text[index]`. See [`char_start`] for the cost.
    #[inline]
    fn char_start(self, _text: &[Self::Unit], index: usize) -> usize {
        index
    }

    /// The units of a character argument, or `None` if this charset cannot hold it.
    fn encode(self, character: CharValue) -> Option<Encoded<Self::Unit>>;

    /// How this family of routines maps case under `locale`.
    fn case_rules(locale: Locale) -> impl CaseRules<Self::Unit>;
}

/// Gives each width the charset of the string types' methods, which is that of `A` and `W` routines.
pub trait HasCharset {
    #[doc(hidden)]
    #[expect(private_bounds, reason = "it seals the trait")]
    type Chars: Charset<Unit = Self>;
}

impl HasCharset for u8 {
    type Chars = Mbcs;
}

impl HasCharset for u16 {
    type Chars = Wide;
}

/// `str*`: every byte is a character.
#[derive(Clone, Copy)]
pub(crate) struct Sbcs;

/// `_mbs*` and Windows' `A` routines: the page groups bytes into characters.
#[derive(Clone, Copy)]
pub struct Mbcs {
    pub(crate) page: CodePage,
    pub(crate) layout: Layout,
}

/// `wcs*` and Windows' `W` routines: every UTF-16 unit is a character.
#[derive(Clone, Copy)]
pub struct Wide;

impl Charset for Sbcs {
    type Unit = u8;

    #[inline]
    fn case_rules(locale: Locale) -> impl CaseRules<u8> {
        ByteCase::of(locale)
    }
    #[inline]
    fn active() -> Self {
        Self
    }
    #[inline]
    fn encode(self, character: CharValue) -> Option<Encoded<u8>> {
        encode_narrow(character, || Locale::current().code_page())
    }
}

impl Charset for Mbcs {
    type Unit = u8;

    const CAN_BE_MULTIBYTE: bool = true;

    #[inline]
    fn case_rules(locale: Locale) -> impl CaseRules<u8> {
        MultibyteCase::of(locale)
    }
    #[inline]
    fn of(locale: Locale) -> Self {
        Self { page: locale.code_page(), layout: locale.layout() }
    }
    #[inline]
    fn active() -> Self {
        Self::of(Locale::current())
    }
    #[inline]
    fn layout(self) -> Layout {
        self.layout
    }
    #[inline]
    fn char_len(self, text: &[u8]) -> usize {
        self.layout.char_len(text)
    }
    #[inline]
    fn char_start(self, text: &[u8], index: usize) -> usize {
        char_start(self.layout, text, index)
    }
    #[inline]
    fn encode(self, character: CharValue) -> Option<Encoded<u8>> {
        encode_narrow(character, || self.page)
    }
}

impl Charset for Wide {
    type Unit = u16;

    #[inline]
    fn case_rules(locale: Locale) -> impl CaseRules<u16> {
        WideCase::of(locale)
    }
    #[inline]
    fn active() -> Self {
        Self
    }
    #[inline]
    fn encode(self, character: CharValue) -> Option<Encoded<u16>> {
        let scalar = match character {
            CharValue::Code(code @ ..=0xffff) => return Some(Encoded::new(&[code as u16])),
            CharValue::Code(code) => char::from_u32(code)?,
            CharValue::Scalar(scalar) => scalar,
        };
        Some(Encoded::new(scalar.encode_utf16(&mut [0; 2])))
    }
}

// Inlined so that a constant ASCII character links no table.
#[inline(always)]
fn encode_narrow(character: CharValue, page: impl FnOnce() -> CodePage) -> Option<Encoded<u8>> {
    match character {
        CharValue::Code(code) => Some(Encoded::from_code(code)),
        CharValue::Scalar(ascii @ ..='\x7f') => Some(Encoded::new(&[ascii as u8])),
        CharValue::Scalar(scalar) => page().encode(scalar),
    }
}

/// The start of the character that holds `text[index]`, where `text` starts with a whole character
/// and has no NUL before `index`. An `index` at the end is its own start.
///
/// In a double-byte page this looks back over the whole run of lead bytes, so a caller that asks
/// again and again passes the text from its last answer on.
#[inline]
pub(crate) fn char_start(layout: Layout, text: &[u8], index: usize) -> usize {
    start_by(layout, text, index, leads_at_end)
}

/// As [`char_start`], for a caller that reads all that comes before `index` anyway. It links no kernel.
#[inline(never)]
pub(crate) fn cut_point(layout: Layout, text: &[u8], index: usize) -> usize {
    start_by(layout, text, index, |page, before| {
        before.iter().rev().take_while(|&&byte| page.leads.contains(byte)).count()
    })
}

#[inline(always)]
fn start_by(
    layout: Layout,
    text: &[u8],
    index: usize,
    leads_at_end: impl Fn(&DoubleBytes, &[u8]) -> usize,
) -> usize {
    match layout {
        Layout::SingleByte => index,
        Layout::DoubleByte(_) if matches!(text.get(index), None | Some(0)) => index,
        Layout::DoubleByte(page) => index - leads_at_end(page, &text[..index]) % 2,
        Layout::Utf8 => Layout::utf8_char_start(text, index),
    }
}

/// How many bytes at the end of `text` are possible leads.
#[inline(never)]
pub(crate) fn leads_at_end(page: &DoubleBytes, text: &[u8]) -> usize {
    few_leads(page, text).unwrap_or_else(|| kernel::trailing_leads(text, &page.lead_ranges))
}

/// The possible lead bytes at the end of `text`, if they are too few to be worth a kernel's call.
#[inline]
pub(crate) fn few_leads(page: &DoubleBytes, text: &[u8]) -> Option<usize> {
    const FEW: usize = 3;
    let leads = text.iter().rev().take(FEW).take_while(|&&byte| page.leads.contains(byte)).count();
    (leads < FEW).then_some(leads)
}

/// The longest start of `text` that is at most `limit` units and cuts no valid character: a
/// double-byte or UTF-8 one of the active page, or a surrogate pair. All truncation uses this.
pub(crate) fn whole_prefix<U: Unit>(text: &[U], limit: usize) -> &[U] {
    if limit >= text.len() {
        return text;
    }
    let cut = match U::by_width(text) {
        ByWidth::Narrow(bytes) => match Mbcs::active().layout {
            Layout::DoubleByte(page) if !page.is_trail(bytes[limit]) => limit,
            layout => cut_point(layout, bytes, limit),
        },
        ByWidth::Wide(units) => match units[..=limit] {
            [.., 0xd800..=0xdbff, 0xdc00..=0xdfff] => limit - 1,
            _ => limit,
        },
    };
    &text[..cut]
}

/// As [`Charset::char_len`], but a surrogate pair is one character.
pub(crate) fn whole_char_len<C: Charset>(chars: C, text: &[C::Unit]) -> usize {
    match C::Unit::by_width(text) {
        ByWidth::Wide([0xd800..=0xdbff, 0xdc00..=0xdfff, ..]) => 2,
        _ => chars.char_len(text),
    }
}
