//! A printf or scanf format that was parsed at compile time.

use core::ops::Deref;

use tchar_core::grammar::Parsed;
use tchar_core::grammar::printf::Directive;
use tchar_core::grammar::scanf::Conversion;

use crate::encoding::Unit;
use crate::text::{Source, Text, UnitStr};

/// The text of a format, with its parts. A function that takes a `&TStr` gets the text.
///
/// What it prints is in the type so that the optimiser always knows that, and links no other conversion.
pub struct Literal<
    U: 'static,
    P: 'static,
    const CHARACTERS: bool = false,
    const OTHER_WIDTH: bool = false,
> {
    text: &'static UnitStr<U>,
    parts: &'static [P],
}

impl<U: Unit, P> Literal<U, P> {
    #[inline(always)]
    pub fn new(text: &'static UnitStr<U>, parts: &'static [P]) -> Self {
        Self { text, parts }
    }

    /// The same format, which prints characters, or something of the other width.
    #[inline(always)]
    pub fn with<const CHARACTERS: bool, const OTHER_WIDTH: bool>(
        self,
    ) -> Literal<U, P, CHARACTERS, OTHER_WIDTH> {
        Literal { text: self.text, parts: self.parts }
    }
}

impl<U: Unit, P, const CHARACTERS: bool, const OTHER_WIDTH: bool> Deref
    for Literal<U, P, CHARACTERS, OTHER_WIDTH>
{
    type Target = UnitStr<U>;

    #[inline]
    fn deref(&self) -> &UnitStr<U> {
        self.text
    }
}

#[diagnostic::do_not_recommend]
impl<U: Unit, P: Part, const CHARACTERS: bool, const OTHER_WIDTH: bool> Text<U>
    for Literal<U, P, CHARACTERS, OTHER_WIDTH>
{
    #[inline(always)]
    fn source(&self) -> Source<'_, U> {
        self.text.source()
    }
    #[inline(always)]
    fn parsed(&self) -> Parsed {
        P::parsed(self.parts, CHARACTERS, OTHER_WIDTH)
    }
}

/// What a format is parsed into.
pub trait Part: Sized {
    fn parsed(parts: &'static [Self], has_characters: bool, has_other_width: bool) -> Parsed;
}

impl Part for Directive {
    #[inline(always)]
    fn parsed(directives: &'static [Self], has_characters: bool, has_other_width: bool) -> Parsed {
        Parsed::Printf { directives, has_characters, has_other_width }
    }
}

impl Part for Conversion {
    #[inline(always)]
    fn parsed(conversions: &'static [Self], _: bool, _: bool) -> Parsed {
        Parsed::Scanf(conversions)
    }
}

macro_rules! formats {
    ($($name:ident: $unit:ty, $message:literal;)+) => {$(
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "write the bare string, which suits every routine"
        )]
        pub trait $name {
            fn argument(self) -> &'static UnitStr<$unit>;
        }

        #[diagnostic::do_not_recommend]
        impl $name for &'static UnitStr<$unit> {
            #[inline]
            fn argument(self) -> Self {
                self
            }
        }
    )+};
}

formats! {
    NarrowFormat: u8, "this routine's format is made of `u8`, and this literal is not";
    WideFormat: u16, "this routine's format is made of `u16`, and this literal is not";
}
