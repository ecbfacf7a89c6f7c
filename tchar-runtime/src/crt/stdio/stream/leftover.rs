//! The few units that a stream keeps from one call to the next.

use std::io;

use super::error::misuse;
use crate::encoding::Unit;

/// Part of a character, or what `ungetc` gave back.
#[derive(Clone, Copy, Default)]
pub(crate) struct Leftover {
    /// A stack: the unit that comes first is on top.
    units: [u16; Self::CAPACITY],
    len: u8,
    wide: bool,
}

impl Leftover {
    /// Room for a character that was pushed back, and the rest of another: four bytes each.
    const CAPACITY: usize = 8;
    pub(crate) const NONE: Self = Self { units: [0; Self::CAPACITY], len: 0, wide: false };

    #[inline]
    pub(crate) const fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub(crate) const fn is_wide(&self) -> bool {
        self.wide
    }

    /// Makes `units` the next that are taken.
    pub(crate) fn prepend<U: Unit>(&mut self, units: &[U]) -> io::Result<()> {
        self.adopt_width::<U>()?;
        let room = self.units[self.len.into()..]
            .get_mut(..units.len())
            .ok_or_else(|| misuse("too many characters were pushed back"))?;
        for (slot, &unit) in room.iter_mut().zip(units.iter().rev()) {
            *slot = unit.into() as u16;
        }
        self.len += units.len() as u8;
        Ok(())
    }

    #[inline]
    pub(crate) fn take_first<U: Unit>(&mut self) -> io::Result<Option<U>> {
        if self.is_empty() {
            return Ok(None);
        }
        self.adopt_width::<U>()?;
        self.len -= 1;
        Ok(Some(U::truncate(self.units[usize::from(self.len)].into())))
    }

    /// Readies the units for a routine whose text is made of `U`. Only ASCII means the same in both
    /// widths, so other units that a routine of the other width left are dropped, with an error.
    fn adopt_width<U: Unit>(&mut self) -> io::Result<()> {
        if self.wide != U::WIDE && self.units[..self.len.into()].iter().any(|&unit| unit >= 0x80) {
            *self = Self::NONE;
            return Err(misuse("narrow and wide routines were mixed inside one character"));
        }
        self.wide = U::WIDE;
        Ok(())
    }
}
