//! The three ways in which a pointer borrows its buffer. No other crate can name these traits.

use core::cell::Cell;

use super::SharedUnit;
use crate::encoding::Unit;

#[diagnostic::on_unimplemented(
    message = "a `TextPtr` cannot point into `{Self}`",
    label = "write `TextPtr<&[TCHAR]>`, `TextPtr<&mut [TCHAR]>` or `TextPtr<&[Cell<TCHAR>]>`"
)]
pub trait Storage {
    type Unit: Unit;
    /// What `*p` is: the unit, or its cell.
    type Slot;

    fn slots(&self) -> &[Self::Slot];

    fn unit(slot: &Self::Slot) -> Self::Unit;

    /// The NUL to read after the last slot, where text ends with its slice as it does for the routines.
    #[inline]
    fn missing_terminator(&self) -> Option<&Self::Slot> {
        None
    }
}

pub trait Writable: Storage {
    fn write(&mut self, index: usize, unit: Self::Unit);
}

impl<U: Unit> Storage for &[U] {
    type Unit = U;
    type Slot = U;

    #[inline]
    fn slots(&self) -> &[U] {
        self
    }

    #[inline]
    fn unit(slot: &U) -> U {
        *slot
    }

    #[inline]
    fn missing_terminator(&self) -> Option<&U> {
        U::EMPTY.first().filter(|&terminator| self.last() != Some(terminator))
    }
}

impl<U: Unit> Storage for &mut [U] {
    type Unit = U;
    type Slot = U;

    #[inline]
    fn slots(&self) -> &[U] {
        self
    }

    #[inline]
    fn unit(slot: &U) -> U {
        *slot
    }
}

impl<U: Unit> Writable for &mut [U] {
    #[inline]
    fn write(&mut self, index: usize, unit: U) {
        self[index] = unit;
    }
}

impl<U: Unit> Storage for &[Cell<U>] {
    type Unit = U;
    type Slot = SharedUnit<U>;

    #[inline]
    fn slots(&self) -> &[SharedUnit<U>] {
        SharedUnit::all(self)
    }

    #[inline]
    fn unit(slot: &SharedUnit<U>) -> U {
        slot.get()
    }
}

impl<U: Unit> Writable for &[Cell<U>] {
    #[inline]
    fn write(&mut self, index: usize, unit: U) {
        self[index].set(unit);
    }
}
