//! A scanf format. The macros parse a literal one at compile time, and any other is parsed here.

use core::iter;

use tchar_core::grammar::Parsed;
use tchar_core::grammar::scanf::{Conversion, Conversions};

use crate::crt::stdio::printf::FormatError;
use crate::encoding::Unit;
use crate::text::Text;

/// A format, with its conversions if it is a literal.
#[derive(Clone, Copy)]
pub(crate) struct Pattern<'a, U> {
    pub(super) text: &'a [U],
    parsed: Option<&'static [Conversion]>,
}

impl<'a, U: Unit> Pattern<'a, U> {
    #[inline]
    pub(crate) fn of(format: &'a (impl Text<U> + ?Sized)) -> Self {
        let parsed =
            if let Parsed::Scanf(conversions) = format.parsed() { Some(conversions) } else { None };
        Self { text: format.source().text(), parsed }
    }

    /// The conversions, up to and including the first that is wrong.
    #[inline]
    pub(super) fn conversions(self) -> impl Iterator<Item = Result<Conversion, FormatError>> {
        let mut parsed = self.parsed.map(<[_]>::iter);
        let mut parser = Conversions::new(self.text, U::WIDE);
        iter::from_fn(move || match &mut parsed {
            Some(parsed) => parsed.next().cloned().map(Ok),
            None => Some(parser.next()?.map_err(FormatError::of_syntax)),
        })
    }
}
