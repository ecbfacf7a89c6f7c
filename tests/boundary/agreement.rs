//! A thunk and a `both` export of one body answer a narrow caller alike, whatever the text and the size.

use fastrand::Rng;
use tchar::{MultiStr, OutText, TStringA, tchar};

use crate::in_page;

/// An `A` form: it gets text, its length, a buffer, its size and a place for a length.
type Symbol = unsafe extern "system" fn(*const u8, i32, *mut u8, u32, *mut u32) -> i32;

/// Exports each body twice, and lists the `A` forms in `PAIRS`.
macro_rules! pairs {
    ($(#[options($($options:tt)*)] fn $thunk:ident | $both:ident $parameters:tt -> $result:ty $body:block)+) => {
        $(
            #[tchar(thunk, export, $($options)*)]
            fn $thunk $parameters -> $result $body
            #[tchar(both, export, $($options)*)]
            fn $both $parameters -> $result $body
        )+
        #[allow(clashing_extern_declarations)]
        mod c {
            unsafe extern "system" {$(
                #[link_name = concat!(stringify!($thunk), "A")]
                pub fn $thunk(_: *const u8, _: i32, _: *mut u8, _: u32, _: *mut u32) -> i32;
                #[link_name = concat!(stringify!($both), "A")]
                pub fn $both(_: *const u8, _: i32, _: *mut u8, _: u32, _: *mut u32) -> i32;
            )+}
        }
        const PAIRS: &[(&str, Symbol, Symbol)] = &[$((stringify!($thunk), c::$thunk, c::$both)),+];
    };
}

pairs! {
    // As strsafe: a code, and the length of what is in the buffer.
    #[options()]
    fn Strsafe | StrsafeBoth(
        text: &TStr, #[len(text)] _: i32, out: &mut [TCHAR], #[len(out)] _: u32,
        #[stores(len(out))] len: &mut u32,
    ) -> Result<(), HResult> {
        let outcome = StringCchPrintf(out, _T("<%s>"), text);
        *len = _tcslen(out) as u32;
        outcome
    }

    // The length, or -1; and the size that the input needs.
    #[options(on_error = -1, returns = len(out))]
    fn Copied | CopiedBoth(
        text: &TStr, #[len(text)] _: i32, out: &mut [TCHAR], #[bytes(out)] _: u32,
        #[stores(bytes(text))] needed: &mut u32,
    ) -> i32 {
        *needed = size_of_val(text.as_slice_with_nul()) as u32;
        StringCchCopy(out, text).map_or(-1, |()| _tcslen(out) as i32)
    }

    // An index into the input, and one into the output.
    #[options(on_error = -1, returns = len(text))]
    fn Leaf | LeafBoth(
        text: &TStr, #[len(text)] _: i32, out: &mut [TCHAR], #[len(out)] _: u32,
        #[stores(len(out))] end: &mut u32,
    ) -> i32 {
        let start = _tcsrchr(text, _T('\\')).map_or(0, |slash| slash + 1);
        let outcome = StringCchCopy(out, &text[start..]);
        *end = _tcslen(out) as u32;
        outcome.map_or(-1, |()| start as i32)
    }

    // As ODBC: a cut is a warning, with the whole length.
    #[options(on_error = -1)]
    fn Odbc | OdbcBoth(
        text: &TStr, #[len(text)] _: i32, out: &mut OutText<TCHAR>, #[len(out)] _: u32, whole: &mut u32,
    ) -> i32 {
        let is_cut = out.set(text).is_err();
        *whole = out.whole_len() as u32;
        is_cut.into()
    }

    // As `GetWindowText`: a cut is no failure.
    #[options(on_error = -1)]
    fn Window | WindowBoth(
        text: &TStr, #[len(text)] _: i32, out: &mut OutText<TCHAR>, #[bytes(out)] size: u32, left: &mut u32,
    ) -> i32 {
        _ = out.set(text);
        *left = size - (out.written_len() * out.unit_size()) as u32;
        out.written_len() as i32
    }

    // As `RegQueryValueEx` with a `REG_MULTI_SZ`.
    #[options()]
    fn List | ListBoth(
        list: &MultiStr<TCHAR>, #[len(list)] _: i32, out: &mut OutText<TCHAR>, #[len(out)] _: u32,
        needed: &mut u32,
    ) -> Result<(), Win32Error> {
        let outcome = out.set_list(list);
        *needed = out.whole_len() as u32 + 1;
        outcome
    }
}

const UNTOUCHED: u8 = 0xcc;

/// The result, the stored length and the buffer's text. It checks that nothing is written past the size.
fn call(symbol: Symbol, text: &[u8], size: usize) -> (i32, u32, Vec<u8>) {
    let text = Box::<[u8]>::from(text);
    let mut out = vec![UNTOUCHED; size + 8];
    let mut length = 0;
    let result = unsafe {
        symbol(text.as_ptr(), text.len() as i32, out.as_mut_ptr(), size as u32, &mut length)
    };
    assert_eq!(out.split_off(size), [UNTOUCHED; 8]);
    (result, length, out)
}

#[test]
fn the_narrow_forms_agree() {
    let mut random = Rng::with_seed(20);
    // In 932 the second bytes of 表 and ソ look like a backslash.
    for (page, characters) in [(1252, "ab\\é€ÿ"), (932, "ab\\表ソｱ示"), (65001, "a\\é表😀")]
    {
        let characters = Vec::from_iter(characters.chars());
        for _ in 0..400 {
            let member = |random: &mut Rng| {
                let text: String =
                    (0..random.usize(..9)).map(|_| *random.choice(&characters).unwrap()).collect();
                in_page(page, || text.parse::<TStringA>().unwrap().into_vec())
            };
            for &(name, thunk, both) in PAIRS {
                let count = if name == "List" { random.usize(1..4) } else { 1 };
                let text = Vec::from_iter((0..count).map(|_| member(&mut random))).join(&0);
                let size = random.usize(..text.len() + 6);
                let [thunk, both] =
                    in_page(page, || [thunk, both].map(|symbol| call(symbol, &text, size)));
                assert_eq!(thunk, both, "{name} in page {page}, of {text:x?} into {size}");
            }
        }
    }
}
