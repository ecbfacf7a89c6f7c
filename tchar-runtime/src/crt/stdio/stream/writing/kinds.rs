//! Finds the [`FILE`] or the standard stream that an `io::Write` is, by comparing types.
//!
//! The compiler knows the answer, so a program holds only the code for the kinds that it writes to.
//! Only a [`FileOrStd`] is looked into at run time. A `dyn Write` has lost its type, and is neither.

use std::boxed::Box;
use std::io::{self, BufWriter, LineWriter, Stderr, StderrLock, Stdout, StdoutLock, Write};
use std::ptr;

use super::Standard;
use crate::crt::stdio::stream::encoding::Encoding;
use crate::crt::stdio::stream::{FILE, FileOrStd};

/// The standard stream that `stream` writes to, if any.
#[inline(always)]
pub(crate) fn as_standard<W: ?Sized>(stream: &mut W) -> Option<Standard> {
    #[inline(always)]
    fn is_or_borrows<W: ?Sized, T>() -> bool {
        is::<W, T>() || is::<W, &T>() || is::<W, &mut T>()
    }
    if is_or_borrows::<W, Stdout>() || is_or_borrows::<W, StdoutLock<'_>>() {
        return Some(Standard::Output);
    }
    if is_or_borrows::<W, Stderr>() || is_or_borrows::<W, StderrLock<'_>>() {
        return Some(Standard::Error);
    }
    match downcast(stream) {
        Some(FileOrStd::Stdout) => Some(Standard::Output),
        Some(FileOrStd::Stderr) => Some(Standard::Error),
        _ => None,
    }
}

/// The file that `stream` is or holds, if any.
#[inline(always)]
pub(crate) fn as_file<W: ?Sized>(stream: &mut W) -> Option<&mut FILE> {
    if downcast::<W, FILE>(stream).is_some() {
        return downcast(stream);
    }
    match downcast(stream) {
        Some(FileOrStd::File(file)) => Some(file),
        _ => None,
    }
}

/// The text file in a `BufWriter` or a `LineWriter`, once it has all that the wrapper held back.
#[inline(always)]
pub(super) fn as_wrapped_file<W: ?Sized>(stream: &mut W) -> Option<io::Result<&mut FILE>> {
    macro_rules! look_for {
        ($($inner:ty),+) => {$(
            if downcast::<W, BufWriter<$inner>>(stream).is_some() {
                let wrapper = downcast::<W, BufWriter<$inner>>(stream)?;
                return unwrap(wrapper.buffer().is_empty(), wrapper, BufWriter::get_mut);
            }
            if downcast::<W, LineWriter<$inner>>(stream).is_some() {
                return unwrap(false, downcast::<W, LineWriter<$inner>>(stream)?, LineWriter::get_mut);
            }
        )+};
    }
    look_for!(FILE, &mut FILE, Box<FILE>, FileOrStd, &mut FileOrStd);
    None
}

fn unwrap<'a, Wrapper: Write, Inner: 'a>(
    is_empty: bool,
    wrapper: &'a mut Wrapper,
    inner: fn(&mut Wrapper) -> &mut Inner,
) -> Option<io::Result<&'a mut FILE>> {
    if file_in(inner(wrapper))?.input.encoding == Encoding::Binary {
        return None;
    }
    let flushed = if is_empty { Ok(()) } else { wrapper.flush() };
    file_in(inner(wrapper)).map(|file| flushed.map(|()| file))
}

/// [`as_file`], of which a debug build then has one copy for each type, and not one for each use.
#[inline]
fn file_in<Inner>(inner: &mut Inner) -> Option<&mut FILE> {
    as_file(inner)
}

/// A type that this file looks for. Any lifetime in it is that of a `&mut`, which is only borrowed
/// again and never replaced, so it does no harm that [`is`] cannot see it.
trait Recognised {}

impl Recognised for FILE {}
impl Recognised for FileOrStd {}
impl<T: Recognised> Recognised for &mut T {}
impl<T: Recognised> Recognised for Box<T> {}
impl<T: Recognised + Write> Recognised for BufWriter<T> {}
impl<T: Recognised + Write> Recognised for LineWriter<T> {}

/// The `T`, if `W` is `T` or `Box<T>`, or borrows one.
///
/// It is what `Any::downcast_mut` does, which cannot be used because `W` may borrow.
#[inline(always)]
fn downcast<W: ?Sized, T: Recognised>(stream: &mut W) -> Option<&mut T> {
    let stream = ptr::from_mut(stream);
    // SAFETY: each cast is to the type that `W` has, but for the lifetime of a `&mut`. That
    // reference is only borrowed again, and no longer than `stream` is, which it outlives.
    unsafe {
        if is::<W, T>() {
            Some(&mut *stream.cast::<T>())
        } else if is::<W, &mut T>() {
            Some(&mut **stream.cast::<&mut T>())
        } else if is::<W, &mut &mut T>() {
            Some(&mut ***stream.cast::<&mut &mut T>())
        } else if is::<W, Box<T>>() {
            Some(&mut **stream.cast::<Box<T>>())
        } else if is::<W, &mut Box<T>>() {
            Some(&mut ***stream.cast::<&mut Box<T>>())
        } else {
            None
        }
    }
}

/// Whether `W` is `T`, lifetimes aside.
#[inline(always)]
fn is<W: ?Sized, T>() -> bool {
    typeid::of::<W>() == typeid::of::<T>()
}
