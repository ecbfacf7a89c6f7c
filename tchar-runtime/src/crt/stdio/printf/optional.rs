//! The parts of the engine that most calls do not need.
//!
//! The engine is compiled once for each width, and reaches these through pointers. A literal format or
//! an argument holds a pointer only if it has a use for it, so a program links only those parts. Floats
//! work the same way.

use core::fmt;

use tchar_core::grammar::SyntaxError;
use tchar_core::grammar::printf::{Directive, Directives};

use super::Value;
use super::field::Field;
use super::output::AnyOutput;
use super::string::{self, Converted};
use crate::encoding::{ByWidth, Unit};

/// Finds the next directive of a format that is no literal.
pub(super) type Parse = fn(ByWidth<&[u8], &[u16]>, usize) -> Option<Result<Directive, SyntaxError>>;

/// Prints a value that may need a code page, or gives `None` if it is not of the kind for that.
pub(super) type Convert = fn(AnyOutput<'_, '_>, Field, &Value<'_>) -> Option<Converted>;

/// Those of one format, for its own width.
#[derive(Clone, Copy)]
pub(super) struct Optional {
    pub(super) parse: Parse,
    /// For `%c`.
    pub(super) character: Convert,
    /// For a character of the other width.
    pub(super) other_character: Convert,
    /// For text of the other width, and for a Rust string that was meant for that width.
    pub(super) other_text: Convert,
}

impl Optional {
    /// For a format that is parsed at run time.
    #[inline(always)]
    pub(super) fn all<U: Unit>() -> &'static Self {
        &const {
            let parse = if U::WIDE { wide::parse } else { narrow::parse };
            Self { parse, ..Self::new::<U>(true, true) }
        }
    }

    #[inline(always)]
    pub(super) fn of_literal<U: Unit>(
        has_characters: bool,
        has_other_width: bool,
    ) -> &'static Self {
        match (has_characters, has_other_width) {
            (false, false) => &const { Self::new::<U>(false, false) },
            (true, false) => &const { Self::new::<U>(true, false) },
            (_, true) => &const { Self::new::<U>(true, true) },
        }
    }

    const fn new<U: Unit>(has_characters: bool, has_other_width: bool) -> Self {
        let [character, other_character, other_text]: [Convert; 3] = if U::WIDE {
            [wide::character, wide::other_character, wide::other_text]
        } else {
            [narrow::character, narrow::other_character, narrow::other_text]
        };
        Self {
            parse: |_, _| None,
            character: if has_characters { character } else { refuse },
            other_character: if has_other_width { other_character } else { refuse },
            other_text: if has_other_width { other_text } else { refuse },
        }
    }
}

/// A Rust string, with the code that prints it: in one width only, if a literal format has told that.
#[derive(Clone, Copy)]
pub struct StrArgument<'a> {
    text: &'a str,
    pub(super) write: Convert,
}

impl<'a> StrArgument<'a> {
    #[inline(always)]
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, write: str_in_either }
    }

    #[inline(always)]
    pub(super) fn for_width<U: Unit>(self) -> Self {
        Self { write: if U::WIDE { wide::str } else { narrow::str }, ..self }
    }
}

impl fmt::Debug for StrArgument<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(f)
    }
}

fn str_in_either(out: AnyOutput<'_, '_>, field: Field, value: &Value<'_>) -> Option<Converted> {
    match out {
        ByWidth::Narrow(_) => narrow::str(out, field, value),
        ByWidth::Wide(_) => wide::str(out, field, value),
    }
}

fn refuse(_: AnyOutput<'_, '_>, _: Field, _: &Value<'_>) -> Option<Converted> {
    None
}

/// Declares them for one width. They are not generic, so that they are compiled with this crate's profile.
macro_rules! compiled_for {
    ($module:ident: $unit:ty as $width:ident, beside $other:ty as $other_width:ident) => {
        mod $module {
            use super::*;

            pub(super) fn parse(
                format: ByWidth<&[u8], &[u16]>,
                at: usize,
            ) -> Option<Result<Directive, SyntaxError>> {
                let ByWidth::$width(format) = format else { return None };
                Directives::starting_at(format, at).next()
            }

            pub(super) fn character(
                out: AnyOutput,
                field: Field,
                value: &Value,
            ) -> Option<Converted> {
                let ByWidth::$width(out) = out else { return None };
                string::write_character::<$unit, $unit>(out, field, value)
            }

            pub(super) fn other_character(
                out: AnyOutput,
                field: Field,
                value: &Value,
            ) -> Option<Converted> {
                let ByWidth::$width(out) = out else { return None };
                string::write_character::<$unit, $other>(out, field, value)
            }

            pub(super) fn other_text(
                out: AnyOutput,
                field: Field,
                value: &Value,
            ) -> Option<Converted> {
                match (out, value) {
                    (ByWidth::$width(out), &Value::$other_width(text)) => {
                        Some(string::write_converted(out, field, text))
                    }
                    (out, _) => str(out, field, value),
                }
            }

            pub(super) fn str(out: AnyOutput, field: Field, value: &Value) -> Option<Converted> {
                let (ByWidth::$width(out), Value::Str(argument)) = (out, value) else {
                    return None;
                };
                Some(string::write_str(out, field, argument.text))
            }
        }
    };
}

compiled_for!(narrow: u8 as Narrow, beside u16 as Wide);
compiled_for!(wide: u16 as Wide, beside u8 as Narrow);
