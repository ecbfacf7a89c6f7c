//! Buffers with a guard page on one side and a canary on the other.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Once;
use std::{ptr, slice};

use tchar_win32::{ERROR_SUCCESS, Plain, SetLastError};
use windows_sys::Win32::Foundation::STATUS_GUARD_PAGE_VIOLATION;
use windows_sys::Win32::System::Diagnostics::Debug::*;
use windows_sys::Win32::System::Memory::*;

const PAGE: usize = 4096;
/// Also what a buffer starts with, so that no terminator is there by luck.
const CANARY: u8 = 0xa5;
/// The last two are 0 to a function that keeps bytes or units in 16 bits.
const AMPLE: [usize; 3] = [1000, 0x8000, 0x1_0000];

/// Where the buffer touches the guard page.
#[derive(Clone, Copy, Debug)]
pub enum Side {
    End,
    Start,
}

pub const SIDES: [Side; 2] = [Side::End, Side::Start];

/// A guard page loses its guard when it is touched. Going on from there makes that a failed test and not a crash, and
/// shows it even where Windows would have caught the exception.
unsafe extern "system" fn go_on(exception: *mut EXCEPTION_POINTERS) -> i32 {
    // SAFETY: Windows passes a valid record.
    match unsafe { (*(*exception).ExceptionRecord).ExceptionCode } {
        STATUS_GUARD_PAGE_VIOLATION => EXCEPTION_CONTINUE_EXECUTION,
        _ => EXCEPTION_CONTINUE_SEARCH,
    }
}

/// Gives `call` the address of `len` bytes, and fails if it strays from them.
fn fenced_bytes(len: usize, side: Side, call: &mut dyn FnMut(*mut u8)) {
    static HANDLER: Once = Once::new();
    // SAFETY: the handler only reads the record.
    HANDLER.call_once(|| _ = unsafe { AddVectoredExceptionHandler(1, Some(go_on)) });

    let room = len.next_multiple_of(PAGE) + PAGE;
    let offset = match side {
        Side::End => room - len,
        Side::Start => 0,
    };
    // SAFETY: all addresses are within the allocation, which is a guard page, the room and another guard page.
    unsafe {
        let base =
            VirtualAlloc(ptr::null(), room + 2 * PAGE, MEM_COMMIT | MEM_RESERVE, PAGE_READWRITE);
        assert!(!base.is_null());
        let inside = base.cast::<u8>().add(PAGE);
        inside.write_bytes(CANARY, room);
        let protect_guards = |protection| {
            [base, base.byte_add(PAGE + room)].map(|page| {
                let mut before = 0;
                assert_ne!(VirtualProtect(page, PAGE, protection, &mut before), 0);
                before
            })
        };
        protect_guards(PAGE_READWRITE | PAGE_GUARD);
        SetLastError(ERROR_SUCCESS);
        let outcome = catch_unwind(AssertUnwindSafe(|| call(inside.add(offset))));
        let [is_before_intact, is_after_intact] =
            protect_guards(PAGE_READWRITE).map(|was| was & PAGE_GUARD != 0);
        let bytes = slice::from_raw_parts(inside, room);
        let is_canary = |bytes: &[u8]| bytes == vec![CANARY; bytes.len()];
        let is_underrun = !is_before_intact || !is_canary(&bytes[..offset]);
        let is_overrun = !is_after_intact || !is_canary(&bytes[offset + len..]);
        VirtualFree(base, 0, MEM_RELEASE);
        assert!(!is_underrun, "underrun of {len} bytes");
        assert!(!is_overrun, "overrun of {len} bytes");
        outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic));
    }
}

/// Calls `check` with a buffer of `len` units, none of which is 0.
pub fn fenced<T: Plain>(len: usize, side: Side, mut check: impl FnMut(&mut [T])) {
    fenced_bytes(len * size_of::<T>(), side, &mut |start| {
        // SAFETY: the bytes are aligned and ours, and any bytes are a `Plain` value.
        check(unsafe { slice::from_raw_parts_mut(start.cast(), len) });
    });
}

/// Runs every case, and then names all that have failed.
fn each_case(sizes: &mut dyn Iterator<Item = usize>, run: &mut dyn FnMut(usize, Side)) {
    let cases = sizes.flat_map(|size| SIDES.map(|side| (size, side)));
    let failed: Vec<_> = cases
        .filter(|&(size, side)| catch_unwind(AssertUnwindSafe(|| run(size, side))).is_err())
        .collect();
    assert!(failed.is_empty(), "failed with {failed:?}");
}

/// [`fenced`] on both sides, for each of `sizes`.
pub fn these_sizes<T: Plain>(
    sizes: impl IntoIterator<Item = usize>,
    mut check: impl FnMut(&mut [T]),
) {
    each_case(&mut sizes.into_iter(), &mut |size, side| fenced(size, side, &mut check));
}

/// [`these_sizes`], from none to three more than `needed`, and ample ones.
pub fn each_size<T: Plain>(needed: usize, check: impl FnMut(&mut [T])) {
    these_sizes((0..=needed + 3).chain(AMPLE), check);
}

/// Calls `check` with a copy of exactly `input`, on both sides.
pub fn as_input<T: Plain + Copy>(input: &[T], mut check: impl FnMut(&[T])) {
    these_sizes([input.len()], |copy| {
        copy.copy_from_slice(input);
        check(copy);
    });
}

/// Calls `check` with `len` default values, on both sides.
pub fn as_values<T: Default>(len: usize, mut check: impl FnMut(&mut [T])) {
    each_case(&mut [len].into_iter(), &mut |len, side| {
        fenced_bytes(len * size_of::<T>(), side, &mut |start| {
            // SAFETY: the bytes are aligned and ours, and each value is written before it is used or dropped.
            unsafe {
                (0..len).for_each(|index| start.cast::<T>().add(index).write(T::default()));
                let values = slice::from_raw_parts_mut(start.cast::<T>(), len);
                check(values);
                ptr::drop_in_place(values);
            }
        });
    });
}

/// Writes the byte at `offset` from a buffer of eight.
fn stray(side: Side, offset: isize) {
    // SAFETY: the offsets that are used stay within the allocation.
    fenced_bytes(8, side, &mut |start| unsafe { start.offset(offset).write_volatile(0) });
}

#[test]
fn a_write_on_either_side_is_caught() {
    for side in SIDES {
        let is_caught = [-1, 0, 7, 8].map(|offset| catch_unwind(|| stray(side, offset)).is_err());
        assert_eq!(is_caught, [true, false, false, true]);
    }
}

#[test]
#[should_panic = "overrun"]
fn a_read_past_the_end_is_caught() {
    // SAFETY: the guard page is within the allocation.
    fenced_bytes(8, Side::End, &mut |start| _ = unsafe { start.add(8).read_volatile() });
}

#[test]
#[should_panic = "failed with [(2, End), (2, Start)]"]
fn a_failure_names_its_sizes() {
    each_size(0, |buffer: &mut [u8]| assert_ne!(buffer.len(), 2));
}
