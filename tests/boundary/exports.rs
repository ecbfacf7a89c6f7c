//! What an export makes of the pointers and sizes that C passes.

use std::mem::MaybeUninit;
use std::ptr::{NonNull, null, null_mut};

use tchar::unicode::{text, text_buf};
use tchar::{HResult, tchar};

use crate::INVALID;

#[tchar(both, export)]
fn Join(
    a: &TStr,
    b: &[TCHAR],
    #[len(b)] _: i32,
    out: &mut [TCHAR],
    #[len(out)] size: u32,
) -> Result<(), HResult> {
    StringCchCopy(out, size, a)?;
    StringCchCat(out, b)
}

#[tchar(both, export, on_error = -1)]
fn Sizes(
    input: Option<&[TCHAR]>,
    #[bytes(input)] _: isize,
    output: Option<&mut [TCHAR]>,
    #[bytes(output)] _: usize,
) -> i32 {
    (input.map_or(9, <[_]>::len) * 10 + output.map_or(9, |output| output.len())) as i32
}

#[tchar(both, export)]
fn Split(first: &mut [TCHAR], #[len(first)] _: u16, second: &mut [TCHAR; 2]) -> bool {
    first.fill(1);
    second.fill(2);
    true
}

#[tchar(both, export, on_error = u32::MAX)]
fn Total(
    #[in_out] text: &mut [TCHAR],
    #[len(text)] _: u32,
    #[in_out] data: &mut [u8],
    #[len(data)] _: u32,
    fresh: &mut [u32],
    #[bytes(fresh)] _: u32,
) -> u32 {
    let units = text.iter().map(|&unit| u32::from(unit));
    units.chain(data.iter().map(|&byte| byte.into())).chain(fresh.iter().copied()).sum()
}

#[tchar(both, export)]
fn Query(out: Option<&mut [TCHAR]>, #[len(out)] size: &mut u32) -> Result<(), Win32Error> {
    let has_room = *size >= 3;
    *size = 3;
    match out {
        Some(out) if has_room => _tcscpy(out, _T("ab")),
        Some(_) => return Err(ERROR_INSUFFICIENT_BUFFER),
        None => {}
    }
    Ok(())
}

#[repr(C)]
struct Record {
    name: [u16; 4],
}

#[tchar(unicode, export)]
#[unsafe(export_name = "RenameRecord")]
extern "C" fn rename_record<'a>(
    record: &'a mut Record,
    name: &'a TStr,
    like: Option<&Record>,
) -> Result<(), Errno> {
    record.name = like.map_or([0; 4], |like| like.name);
    _tcscat_s(&mut record.name, name)
}

#[tchar(export, on_error = -1)]
fn Choose(flag: bool, callback: extern "C" fn() -> i32, _handle: NonNull<u8>) -> i32 {
    if flag { callback() } else { 0 }
}

struct PanicsWhenDropped;

impl Drop for PanicsWhenDropped {
    fn drop(&mut self) {
        std::panic::resume_unwind(Box::new(()));
    }
}

#[tchar(both, export)]
fn Explode(twice: bool) -> Result<(), HResult> {
    assert!(twice);
    std::panic::panic_any(PanicsWhenDropped)
}

#[tchar(both, export)]
fn Ignore(_: &TStr) {}

#[allow(clashing_extern_declarations)]
mod c {
    unsafe extern "system" {
        pub fn JoinW(a: *const u16, b: *const u16, len: i32, out: *mut u16, size: u32) -> i32;
        pub fn SizesW(input: *const u16, bytes: isize, output: *mut u16, size: usize) -> i32;
        pub fn SplitA(first: *mut u8, size: u16, second: *mut u8) -> i32;
        pub fn TotalW(
            text: *mut u16,
            _: u32,
            data: *mut u8,
            _: u32,
            fresh: *mut u32,
            _: u32,
        ) -> u32;
        pub fn QueryW(out: *mut u16, size: *mut u32) -> u32;
        pub fn Choose(flag: i32, callback: Option<extern "C" fn() -> i32>, handle: *mut u8) -> i32;
        pub fn ExplodeA(twice: i32) -> i32;
        pub fn IgnoreA(text: *const u8);
    }
    unsafe extern "C" {
        pub fn RenameRecord(record: *mut u16, name: *const u16, like: *const u16) -> i32;
    }
}

const AB: *const u16 = text!("ab").as_ptr();

#[test]
fn a_refused_call_writes_nothing() {
    let mut out = [7; 8];
    let (buffer, odd) = (out.as_mut_ptr(), AB.wrapping_byte_add(1));
    let last_page = std::ptr::without_provenance_mut(usize::MAX - 3);
    let calls = [
        (null(), AB, 2, buffer, 8),
        (AB, null(), 0, buffer, 8),
        (AB, null(), -1, buffer, 8),
        (AB, AB, 2, null_mut(), 0),
        (AB, AB, -2, buffer, 8),
        (AB, AB, i32::MIN, buffer, 8),
        (AB, AB, 2, buffer, u32::MAX),
        (AB, AB, 2, buffer, 1 << 31),
        (AB, AB, 2, last_page, 8),
        (odd, AB, 2, buffer, 8),
        (AB, odd, -1, buffer, 8),
        (AB, AB, 2, buffer.wrapping_byte_add(1), 4),
    ];
    for call @ (a, b, len, out, size) in calls {
        assert_eq!(unsafe { c::JoinW(a, b, len, out, size) }, INVALID, "{call:?}");
    }
    assert_eq!(out, [7; 8]);
}

#[test]
fn sizes_in_bytes_and_absent_slices() {
    let mut out = [0; 4];
    let out = out.as_mut_ptr();
    let sizes = |input, bytes, output, size| unsafe { c::SizesW(input, bytes, output, size) };
    assert_eq!([sizes(AB, 2, out, 7), sizes(AB, -1, out, 0), sizes(AB, 0, out, 8)], [13, 20, 4]);
    assert_eq!([sizes(null(), 4, null_mut(), 8), sizes(null(), -1, out, 2)], [99, 91]);
    assert_eq!([sizes(AB, 3, out, 8), sizes(AB, 2, out, u32::MAX as usize)], [-1, -1]);
    assert_eq!([sizes(AB, isize::MAX - 1, out, 8), sizes(AB, 2, out, usize::MAX)], [-1, -1]);
}

#[test]
fn inputs_may_overlap_the_output_anywhere() {
    let before = text_buf!("abc\0de\0f", 12);
    let string_at = |at: usize| before[at..].split(|&unit| unit == 0).next().unwrap();
    for (a, b, out) in (0..9 * 9 * 6).map(|case| (case % 9, case / 9 % 9, case / 81)) {
        let mut memory = before;
        let base = memory.as_mut_ptr();
        assert_eq!(unsafe { c::JoinW(base.add(a), base.add(b), -1, base.add(out), 7) }, 0);
        let joined = [string_at(a), string_at(b), &[0]].concat();
        assert_eq!(memory[out..][..joined.len()], joined, "{a} {b} {out}");
        assert_eq!((&memory[..out], &memory[out + 7..]), (&before[..out], &before[out + 7..]));
    }
}

#[test]
fn two_outputs_may_touch_but_not_overlap() {
    for (first, size, second, is_taken) in
        [(0, 2, 2, 1), (2, 2, 0, 1), (1, 0, 0, 1), (0, 3, 2, 0), (1, 2, 0, 0), (0, 2, 0, 0)]
    {
        let mut memory = [0; 4];
        let base = memory.as_mut_ptr();
        assert_eq!(unsafe { c::SplitA(base.add(first), size, base.add(second)) }, is_taken);
        assert_eq!(memory != [0; 4], is_taken == 1);
    }
}

#[test]
fn what_c_did_not_initialise_reads_as_zero() {
    let (mut text, mut fresh) =
        (Box::<[u16]>::new_uninit_slice(64), Box::<[u32]>::new_uninit_slice(8));
    text[..3].copy_from_slice(&[1, 2, 0].map(MaybeUninit::new));
    text[9].write(1000);
    fresh[0].write(1000);
    let (text, fresh, mut data) =
        (text.as_mut_ptr().cast(), fresh.as_mut_ptr().cast(), [10, 0, 20]);
    assert_eq!(unsafe { c::TotalW(text, 64, data.as_mut_ptr(), 3, fresh, 32) }, 33);
    // Text that fills its buffer has no terminator.
    assert_eq!(unsafe { c::TotalW(text, 2, data.as_mut_ptr(), 0, fresh, 0) }, 3);
}

#[test]
fn a_size_may_go_in_and_out() {
    let (mut out, mut size) = ([7; 4], Box::<u32>::new_uninit());
    let size = size.as_mut_ptr();
    unsafe {
        assert_eq!((c::QueryW(null_mut(), size), *size), (0, 3));
        assert_eq!((c::QueryW(out.as_mut_ptr(), size), out), (0, [97, 98, 0, 7]));
        *size = 2;
        assert_eq!((c::QueryW(out.as_mut_ptr(), size), *size), (122, 3));
        assert_eq!(c::QueryW(out.as_mut_ptr(), null_mut()), 87);
        *size = 2;
        assert_eq!((c::QueryW(size.cast(), size), *size), (87, 2));
    }
}

#[test]
fn references_are_checked_like_buffers() {
    let (mut name, like) = (text_buf!("xy", 4), text_buf!("z", 4));
    let record = name.as_mut_ptr();
    unsafe {
        assert_eq!(c::RenameRecord(null_mut(), AB, null()), 22);
        assert_eq!(c::RenameRecord(record, AB, record), 22);
        assert_eq!(c::RenameRecord(record, record, like.as_ptr()), 0);
    }
    assert_eq!(name, text_buf!("zxy", 4));
}

#[test]
fn any_nonzero_bool_is_true_and_a_callback_is_not_null() {
    extern "C" fn five() -> i32 {
        5
    }
    let handle = NonNull::dangling().as_ptr();
    let choose = |flag, callback, handle| unsafe { c::Choose(flag, callback, handle) };
    assert_eq!([choose(0x100, Some(five), handle), choose(0, Some(five), handle)], [5, 0]);
    assert_eq!([choose(1, None, handle), choose(1, Some(five), null_mut())], [-1, -1]);
}

#[test]
fn a_panic_is_e_unexpected() {
    let unexpected = HResult::from_code(0x8000_ffff_u32 as i32).code();
    assert_eq!(unsafe { [c::ExplodeA(0), c::ExplodeA(1)] }, [unexpected; 2]);
}

#[test]
#[cfg_attr(not(windows), ignore = "only Windows has a last error")]
fn a_result_that_has_no_code_sets_the_last_error() {
    unsafe { c::IgnoreA(null()) };
    assert_eq!(std::io::Error::last_os_error().raw_os_error(), Some(87));
}

#[test]
fn a_resources_number_is_no_string() {
    let mut out = [7; 8];
    let buffer = out.as_mut_ptr();
    for number in [2, 101, 0xfffe].map(tchar::runtime::MAKEINTRESOURCEW) {
        let calls = [(number.cast_const(), AB, 2), (AB, number, -1), (AB, number, 1)];
        for call @ (a, b, len) in calls {
            assert_eq!(unsafe { c::JoinW(a, b, len, buffer, 8) }, INVALID, "{call:?}");
        }
        assert_eq!(unsafe { c::JoinW(AB, AB, 2, number, 8) }, INVALID);
    }
    assert_eq!(out, [7; 8]);
    // Rust gives an empty slice such an address, and nothing is read through it.
    assert_eq!(unsafe { c::JoinW(AB, std::ptr::dangling(), 0, buffer, 8) }, 0);
}

#[test]
fn null_is_refused_for_any_type_that_cannot_hold_it() {
    type Callback = for<'a> extern "system" fn(&'a i32) -> i32;
    #[repr(transparent)]
    struct Handle(NonNull<u8>);

    #[tchar(export, on_error = -1)]
    fn CallBack(callback: Callback, other: Option<Callback>, _: Handle, small: i8) -> i32 {
        callback(&small.into()) + other.map_or(0, |other| other(&100))
    }
    mod c {
        type Callback = Option<extern "system" fn(&i32) -> i32>;
        unsafe extern "system" {
            pub safe fn CallBack(_: Callback, _: Callback, handle: usize, small: i8) -> i32;
        }
    }
    extern "system" fn twice(number: &i32) -> i32 {
        2 * number
    }
    assert_eq!(c::CallBack(Some(twice), None, 1, -3), -6);
    assert_eq!(c::CallBack(Some(twice), Some(twice), 1, 0), 200);
    assert_eq!([c::CallBack(None, None, 1, 3), c::CallBack(Some(twice), None, 0, 3)], [-1, -1]);
}

#[test]
fn a_truth_value_has_the_size_that_its_type_says() {
    use tchar::{CBool, WinBool};

    #[tchar(export, on_error = CBool::FALSE)]
    fn Negate(wide: &mut WinBool, narrow: &mut CBool) -> CBool {
        *wide = (!wide.as_bool()).into();
        *narrow = (!narrow.as_bool()).into();
        CBool::TRUE
    }
    mod c {
        unsafe extern "system" {
            pub safe fn Negate(wide: &mut i32, narrow: &mut u8) -> u8;
        }
    }
    let mut wide = 0x100;
    let mut narrow = [0, 7];
    assert_eq!((c::Negate(&mut wide, &mut narrow[0]), wide, narrow), (1, 0, [1, 7]));
}

#[test]
fn a_handle_to_nothing_may_be_a_small_number() {
    #[repr(C)]
    struct Window([u8; 0]);

    #[tchar(export, on_error = 0)]
    fn NumberOfWindow(window: &Window) -> usize {
        std::ptr::from_ref(window).addr()
    }
    mod c {
        unsafe extern "system" {
            pub safe fn NumberOfWindow(window: usize) -> usize;
        }
    }
    assert_eq!(c::NumberOfWindow(0x1234), 0x1234);
}
