//! The places that hold text, whose end may have to be looked for.

use core::ops::Range;
use core::slice;

use super::{Fault, Integer, Measure, Place, Spare, Terminated};
use crate::encoding::Unit;
use crate::interop::{IS_INTRESOURCE, NameOrId, OutText};
use crate::kernel;
use crate::text::{MultiStr, UnitStr};

impl<U: Unit> Place<U> {
    /// A string or a list, with every terminator.
    ///
    /// # Safety
    ///
    /// `pointer` is null, or points to the initialised units of a `T`, on the terms of [`Self::new`].
    #[inline]
    pub unsafe fn terminated<T>(pointer: *const U) -> Result<Self, Fault>
    where
        T: Terminated<Unit = U> + ?Sized,
    {
        // SAFETY: `new` has checked the first unit's address, and C vouches for the terminator.
        unsafe {
            let start = Self::new(pointer, 1)?;
            let len = T::from_nullable_ptr(pointer).map_or(0, |text| text.counted(true).len());
            Ok(Self { len, ..start })
        }
    }

    /// A string that the call changes in place.
    ///
    /// # Safety
    ///
    /// As [`Self::terminated`].
    #[inline]
    pub unsafe fn in_place(pointer: *const U) -> Result<Self, Fault> {
        // SAFETY: the caller's promise is the same.
        unsafe { Self::terminated::<UnitStr<U>>(pointer) }
    }

    /// As [`Self::counted`], but the size may stand for the length of a string.
    ///
    /// # Safety
    ///
    /// `pointer` is null, or points to text of that `size`, or to terminated text if the size means that,
    /// on the terms of [`Self::new`].
    #[inline]
    pub unsafe fn counted_text<I: Integer>(
        pointer: *const U,
        size: I,
        measure: Measure,
    ) -> Result<Self, Fault> {
        if !size.means_terminated() {
            // SAFETY: the text has that size.
            return unsafe { Self::counted(pointer, size, measure) };
        }
        // SAFETY: the text is terminated.
        let string = unsafe { Self::terminated::<UnitStr<U>>(pointer) }?;
        Ok(Self { len: string.len.saturating_sub(1), ..string })
    }

    /// A string that comes with a size. The place has a NUL only as its last unit, if at all.
    ///
    /// # Safety
    ///
    /// As [`Self::counted_text`]. If the size counts a terminator, the units after the first need not be
    /// initialised.
    #[inline]
    pub unsafe fn sized_string<I: Integer>(
        pointer: *const U,
        size: I,
        measure: Measure,
    ) -> Result<Self, Fault> {
        // SAFETY: the text is as its size says, and only a length vouches for the units after a NUL.
        unsafe {
            if size.means_terminated() {
                return Self::terminated::<UnitStr<U>>(pointer);
            }
            let place = Self::counted(pointer, size, measure)?;
            let len = match place.len {
                0 => 0,
                _ if I::COUNTS_NUL => place.length_unit_by_unit(),
                _ => length_unless_cut(slice::from_raw_parts(pointer, place.len))?,
            };
            Ok(Self { len: place.len.min(len + 1), ..place })
        }
    }

    /// A list that comes with a size.
    ///
    /// # Safety
    ///
    /// As [`Self::counted_text`].
    #[inline]
    pub unsafe fn sized_list<I: Integer>(
        pointer: *const U,
        size: I,
        measure: Measure,
    ) -> Result<Self, Fault> {
        // SAFETY: the list is as its size says.
        unsafe {
            if size.means_terminated() {
                Self::terminated::<MultiStr<U>>(pointer)
            } else {
                Self::counted(pointer, size, measure)
            }
        }
    }

    /// A string, or a number, which has no units and so need not be aligned.
    ///
    /// # Safety
    ///
    /// `pointer` is a number, or as for [`Self::terminated`].
    #[inline]
    pub unsafe fn name_or_id(pointer: *const U) -> Result<Self, Fault> {
        if IS_INTRESOURCE(pointer) {
            return Ok(Self { pointer: pointer.cast_mut(), len: 0 });
        }
        // SAFETY: it is no number.
        unsafe { Self::terminated::<UnitStr<U>>(pointer) }
    }

    /// An output whose caller may state more than it has, so that a size which no memory could have is not
    /// refused but lowered.
    ///
    /// # Safety
    ///
    /// `pointer` is null, or points to room for what the call writes within `size`, on the terms of
    /// [`Self::new`].
    #[inline]
    pub unsafe fn stated<I: Integer>(
        pointer: *const U,
        size: I,
        measure: Measure,
    ) -> Result<Self, Fault> {
        let stated = size.checked().ok_or(Fault::Invalid)? / measure.scale::<U>();
        let possible = (usize::MAX - pointer.addr()).min(isize::MAX as usize) / size_of::<U>();
        // SAFETY: only an `OutText` is made of it, which touches no more than it writes.
        unsafe { Self::new(pointer, stated.min(possible)) }
    }

    /// Ends a [`stated`](Self::stated) output where another of the call's `arguments` starts: the buffer
    /// cannot really reach beyond that.
    #[inline]
    pub fn end_before(&mut self, arguments: &[Range<usize>]) {
        for other in arguments.iter().filter(|other| !other.is_empty()) {
            if let Some(distance @ 1..) = other.start.checked_sub(self.pointer.addr()) {
                self.len = self.len.min(distance / size_of::<U>());
            }
        }
    }

    /// The string of an input. It is a copy if it has no terminator, or if the call writes to any of it.
    ///
    /// # Safety
    ///
    /// [`Self::terminated`] or [`Self::sized_string`] made the place, of a string. `written` has the region
    /// of each output of the call, and none of those has been borrowed yet.
    #[inline]
    pub unsafe fn string<'a>(
        &'a self,
        written: &[Range<usize>],
        spare: &'a mut Spare<U>,
    ) -> Result<Option<&'a UnitStr<U>>, Fault> {
        let missing = |units: &[U]| if units.ends_with(U::EMPTY) { &[] } else { U::EMPTY };
        // SAFETY: the units then end with their only NUL, and nothing has been written yet.
        unsafe {
            Ok(self
                .completed(missing, written, spare)?
                .map(|units| UnitStr::from_terminated(units)))
        }
    }

    /// As [`Self::string`], for a list.
    ///
    /// # Safety
    ///
    /// As [`Self::slice`].
    #[inline]
    pub unsafe fn list<'a>(
        &'a self,
        written: &[Range<usize>],
        spare: &'a mut Spare<U>,
    ) -> Result<Option<&'a MultiStr<U>>, Fault> {
        let missing = |units: &[U]| &U::TWO_NULS[..MultiStr::missing_terminators(units)];
        // SAFETY: the units then have every terminator, and nothing has been written yet.
        unsafe {
            Ok(self
                .completed(missing, written, spare)?
                .map(|units| MultiStr::from_terminated(units)))
        }
    }

    /// As [`Self::string`], for text that may be a number.
    ///
    /// # Safety
    ///
    /// As [`Self::string`], but [`Self::name_or_id`] made the place.
    #[inline]
    pub unsafe fn name<'a>(
        &'a self,
        written: &[Range<usize>],
        spare: &'a mut Spare<U>,
    ) -> Result<Option<NameOrId<'a, U>>, Fault> {
        if let Ok(id @ 1..) = u16::try_from(self.pointer.addr()) {
            return Ok(Some(NameOrId::Id(id)));
        }
        // SAFETY: it is no number, so it is null or a string.
        Ok(unsafe { self.string(written, spare) }?.map(NameOrId::Name))
    }

    /// # Safety
    ///
    /// What the call writes of the place is writable and in no other borrow.
    #[inline]
    pub unsafe fn out_text(&mut self) -> OutText<'_, U> {
        // SAFETY: the place is aligned, has no length if it is null, and stays borrowed.
        unsafe { OutText::from_raw_parts(self.pointer, self.len) }
    }

    /// The units of an `#[in_out]` buffer: its text, and zeros after that.
    ///
    /// # Safety
    ///
    /// The units are writable and in no other borrow. They are initialised up to a NUL, or to the end.
    #[inline]
    pub unsafe fn cleared_after_text(&mut self) -> Option<&mut [U]> {
        // SAFETY: the text is initialised, and zeros initialise the rest.
        unsafe {
            let end = self.length_unit_by_unit();
            self.pointer.add(end).write_bytes(0, self.len - end);
            self.kept()
        }
    }

    /// The length of the text. Unlike a scan of a slice, this reads nothing after the terminator.
    ///
    /// # Safety
    ///
    /// The units are initialised up to a NUL, or to the end.
    #[inline]
    unsafe fn length_unit_by_unit(&self) -> usize {
        // SAFETY: the search stops at the terminator or at the end.
        let is_nul = |&index: &usize| unsafe { *self.pointer.add(index) } == U::NUL;
        (0..self.len).find(is_nul).unwrap_or(self.len)
    }
}

/// The length of counted text as a string, unless more text follows a NUL in it.
fn length_unless_cut<U: Unit>(units: &[U]) -> Result<usize, Fault> {
    let len = kernel::length(units);
    if units[len..].iter().all(|&unit| unit == U::NUL) { Ok(len) } else { Err(Fault::Invalid) }
}
