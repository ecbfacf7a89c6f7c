//! Asking Wine. Many of its `A` routines take a trail byte for a backslash or a letter, so the
//! right answer for one is what its `W` twin says of the same text.

use tchar::runtime::Unit;

use crate::prelude::*;

const AS_ITS_TWIN: Difference = "an `A` routine answers as its `W` twin does; Wine's do not always";

/// Units in every buffer: more than any routine writes.
const ROOM: usize = 600;

/// A result as a number, in which null is -1, and the text that is left in the buffer.
pub type Outcome<U> = (i64, Vec<U>);

#[derive(Clone, Copy)]
pub enum Given<'a, U> {
    Text(&'a [U]),
    /// A buffer that starts with this text.
    Buffer(&'a [U]),
    /// The code of this one character.
    Character(&'a [U]),
    Number(u64),
}

#[derive(Clone, Copy)]
pub enum Returns {
    Nothing,
    Truth,
    Int,
    /// A pointer into the first argument.
    Pointer,
    /// A number of the first argument's units.
    Length,
}

/// Our side of an [`Outcome`].
pub trait AsNumber {
    fn number(self) -> i64;
}

impl AsNumber for () {
    fn number(self) -> i64 {
        0
    }
}

macro_rules! numbers {
    ($($type:ty => |$value:ident| $number:expr;)+) => {$(
        impl AsNumber for $type {
            fn number(self) -> i64 {
                let $value = self;
                $number
            }
        }
    )+};
}

numbers! {
    bool => |truth| truth.into();
    i32 => |int| int.into();
    usize => |index| index as i64;
    Option<usize> => |index| index.map_or(-1, usize::number);
}

/// The outcome of one of our routines that only reads.
pub fn read<U>(result: impl AsNumber) -> Outcome<U> {
    (result.number(), Vec::new())
}

/// The outcome of one of our routines on a buffer that starts with `text`.
pub fn edited<U: Unit, R: AsNumber>(text: &[U], edit: impl FnOnce(&mut [U]) -> R) -> Outcome<U> {
    let mut buffer = buffer(text, ROOM);
    (edit(&mut buffer).number(), content(&buffer).to_vec())
}

pub fn code_of<U: Unit>(character: &[U]) -> u32 {
    character.iter().fold(0, |code, &unit| code << 8 | unit.into())
}

/// The right outcome of the routine `name`.
pub fn ask<U>(c: &Oracle, name: &str, given: &[Given<U>], returns: Returns) -> Outcome<U>
where
    U: Unit + Value,
{
    let direct = call(c, name, given, returns);
    let Some(stem) = name.strip_suffix('A') else { return direct };

    let texts: Vec<Vec<u16>> = given.iter().map(|given| widen(c, text_of(given))).collect();
    let twins = given.iter().zip(&texts).map(|(given, text)| match *given {
        Given::Text(_) => Given::Text(&text[..]),
        Given::Buffer(_) => Given::Buffer(text),
        Given::Character(_) => Given::Character(text),
        Given::Number(number) => Given::Number(number),
    });
    let (mut result, left) = call(c, &format!("{stem}W"), &twins.collect::<Vec<_>>(), returns);
    if let (Returns::Pointer | Returns::Length, Ok(index)) = (returns, usize::try_from(result)) {
        let first = if matches!(given[0], Given::Buffer(_)) { &left } else { &texts[0] };
        let beyond = index.saturating_sub(first.len());
        result = (narrow::<U>(c, &first[..index - beyond]).len() + beyond) as i64;
    }
    c.deliberately(AS_ITS_TWIN, direct, (result, narrow(c, &left)))
}

fn text_of<'a, U: Unit>(given: &Given<'a, U>) -> &'a [U] {
    match *given {
        Given::Text(text) | Given::Buffer(text) | Given::Character(text) => content(text),
        Given::Number(_) => &[],
    }
}

/// A unit of filler, then the buffer for Wine, in which `text` has two NULs. Without that margin
/// the heap would decide some answers: `StrTrimA` reads before a text that it trims away, and
/// `PathRemoveFileSpec` steps over the terminator of a bare drive (`C:`).
fn with_margin<U: Unit>(text: &[U]) -> Vec<U> {
    let mut units = [blank(1), terminated(text)].concat();
    units.resize(1 + ROOM, FILLER.into());
    units
}

fn call<U: Unit>(c: &Oracle, name: &str, given: &[Given<U>], returns: Returns) -> Outcome<U> {
    let mut storage: Vec<_> = given.iter().map(|given| with_margin(text_of(given))).collect();
    let mut buffers: Vec<_> = storage.iter_mut().map(|units| &mut units[1..]).collect();
    let mut slots = [0; 5];
    for ((slot, given), buffer) in slots.iter_mut().zip(given).zip(&mut buffers) {
        *slot = match *given {
            Given::Number(number) => number,
            Given::Character(character) => code_of(character).into(),
            _ => buffer.as_mut_ptr().slot(),
        };
    }
    let returned = c.call_named(name, <(u64, u64, u64, u64, u64)>::from(slots));
    let result = match returns {
        Returns::Nothing => 0,
        Returns::Truth => returned.is_true().number(),
        Returns::Int | Returns::Length => returned.int().number(),
        Returns::Pointer => returned.index_in(buffers[0]).number(),
    };
    let written = given.iter().position(|given| matches!(given, Given::Buffer(_)));
    (result, written.map_or(Vec::new(), |index| content(buffers[index]).to_vec()))
}

fn widen<U: Unit>(c: &Oracle, bytes: &[U]) -> Vec<u16> {
    let mut wide = vec![0_u16; ROOM];
    c.call_named("MultiByteToWideChar", (0, 0, &terminated(bytes), -1, &mut wide, ROOM));
    content(&wide).to_vec()
}

fn narrow<U: Unit>(c: &Oracle, wide: &[u16]) -> Vec<U> {
    let mut bytes = vec![0_u8; ROOM];
    c.call_named(
        "WideCharToMultiByte",
        (0, 0, &terminated(wide), -1, &mut bytes, ROOM, NULL, NULL),
    );
    content(&bytes).iter().map(|&byte| byte.into()).collect()
}
