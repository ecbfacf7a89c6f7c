//! Calling C. On x64 every integer or pointer argument is one 8-byte slot, so a call needs no
//! declaration. As in C, the case answers for passing what the function expects: nothing here
//! leaves this program, and a mistake crashes only it (`--trace` shows where).

use std::cell::{Cell, RefCell};
use std::ffi::CString;
use std::{mem, ptr};

use tchar::runtime::Unit;

use crate::library::{Address, Libraries, Source};
use crate::setting::Setting;
use crate::value::{Digest, Value, for_tuples};

/// The name of a deliberate difference from C. An area declares those that are its own.
pub type Difference = &'static str;

pub const UNDEFINED_IN_C: Difference = "what C leaves undefined is an error or a panic";
pub const WHOLE_CHARACTERS: Difference = "truncation and reversal keep characters whole";

pub const NULL: usize = 0;

/// The C side of one check.
pub struct Oracle<'a> {
    libraries: &'a Libraries,
    routine: &'static str,
    locale: usize,
    source: Cell<Option<Source>>,
    difference: RefCell<Option<(Difference, Option<String>)>>,
}

impl Oracle<'_> {
    /// Calls the routine being compared.
    pub fn call(&self, arguments: impl Arguments) -> Returned {
        self.call_named(self.routine, arguments)
    }

    /// Calls any function. A check is counted for the library of its first call.
    pub fn call_named(&self, name: &str, arguments: impl Arguments) -> Returned {
        Returned(invoke(self.find(name), arguments.slots()))
    }

    /// Calls the routine being compared, which returns an `f32` or an `f64`.
    pub fn call_float<F: Into<f64>>(&self, arguments: impl Arguments) -> F {
        invoke(self.find(self.routine), arguments.slots())
    }

    /// The result of `calls`, and the `errno` that they leave, from 0.
    pub fn with_errno<T>(&self, calls: impl FnOnce() -> T) -> (T, i32) {
        let mut errno = 0_i32;
        self.libraries.call("_set_errno", (0,));
        let result = calls();
        self.libraries.call("_get_errno", (&mut errno,));
        (result, errno)
    }

    /// The result of `calls`, and the `GetLastError` that they leave, from 0.
    pub fn with_last_error<T>(&self, calls: impl FnOnce() -> T) -> (T, i32) {
        self.libraries.call("SetLastError", (0,));
        (calls(), self.libraries.call("GetLastError", ()).int())
    }

    /// The setting as a `_locale_t`, for an `_l` routine.
    pub fn locale(&self) -> usize {
        self.locale
    }

    /// C answered `theirs`, but by a rule of ours the right answer is `expected`, which the case
    /// works out without tchar. The difference is counted if the two are not equal.
    pub fn deliberately<T: Value>(&self, difference: Difference, theirs: T, expected: T) -> T {
        if Digest::of(&theirs) != Digest::of(&expected) {
            self.difference.replace(Some((difference, Some(theirs.show()))));
        }
        expected
    }

    /// C cannot be asked, because it would overrun or crash; the right answer is `expected`.
    pub fn without_asking<T>(&self, difference: Difference, expected: T) -> T {
        self.difference.replace(Some((difference, None)));
        expected
    }

    fn find(&self, name: &str) -> Address {
        let (source, function) = self.libraries.find(name);
        self.source.set(self.source.get().or(Some(source)));
        function
    }
}

/// How the other side came by its answer.
pub struct Consultation {
    pub source: Option<Source>,
    /// With C's own answer, if it was asked.
    pub difference: Option<(Difference, Option<String>)>,
}

impl Libraries {
    /// Calls a function outside any check.
    pub fn call(&self, name: &str, arguments: impl Arguments) -> Returned {
        Returned(invoke(self.find(name).1, arguments.slots()))
    }

    /// Makes an invalid parameter an error code, instead of the end of the process.
    pub fn survive_invalid_parameters(&self) {
        extern "C" fn ignore() {}
        self.call("_set_invalid_parameter_handler", (ignore as *const (),));
    }

    /// Puts `setting` in force, and returns it as a `_locale_t`.
    pub fn apply(&self, setting: Setting) -> usize {
        const LC_ALL: i32 = 0;
        let name = CString::new(setting.locale.unwrap_or("C")).expect("a name has no NUL");
        let named = self.call("setlocale", (LC_ALL, name.as_ptr())).size() != NULL;
        assert!(named && self.call("_setmbcp", (setting.page,)).int() == 0, "C refuses {setting}");
        self.call("_get_current_locale", ()).size()
    }

    pub fn consult<T>(
        &self,
        routine: &'static str,
        locale: usize,
        ask: impl FnOnce(&Oracle) -> T,
    ) -> (T, Consultation) {
        let oracle = Oracle {
            libraries: self,
            routine,
            locale,
            source: Cell::new(None),
            difference: RefCell::new(None),
        };
        let answer = ask(&oracle);
        (answer, Consultation { source: oracle.source.get(), difference: oracle.difference.take() })
    }
}

const MOST_ARGUMENTS: usize = 12;

fn invoke<R>(function: Address, slots: [u64; MOST_ARGUMENTS]) -> R {
    type Function<R> =
        unsafe extern "C" fn(u64, u64, u64, u64, u64, u64, u64, u64, u64, u64, u64, u64) -> R;
    let [a, b, c, d, e, f, g, h, i, j, k, l] = slots;
    // SAFETY: libraries load only on x64 Windows, where the caller removes the arguments, so spare
    // ones do no harm. The case vouches for the rest.
    unsafe { mem::transmute::<Address, Function<R>>(function)(a, b, c, d, e, f, g, h, i, j, k, l) }
}

/// What a function left in its return register. Read it as the type that C declares.
#[derive(Clone, Copy)]
pub struct Returned(pub u64);

impl Returned {
    /// An `int`, `long`, `errno_t` or `HRESULT`.
    pub fn int(self) -> i32 {
        self.0 as i32
    }

    /// The sign of a comparison.
    pub fn sign(self) -> i32 {
        self.int().signum()
    }

    /// An `int` or `BOOL` as a truth value.
    pub fn is_true(self) -> bool {
        self.int() != 0
    }

    /// A `size_t`, or a pointer to pass on.
    pub fn size(self) -> usize {
        self.0 as usize
    }

    /// A pointer into `text` as an index, or `None` for null.
    pub fn index_in<U>(self, text: &[U]) -> Option<usize> {
        (self.size() != NULL)
            .then(|| self.size().wrapping_sub(text.as_ptr().addr()) / size_of::<U>())
    }

    /// A copy of the string that is pointed to, without its terminator, or `None` for null.
    pub fn text<U: Unit>(self) -> Option<Vec<U>> {
        // SAFETY: the case vouches that this is a string or null.
        let text = unsafe { tchar::runtime::UnitStr::<U>::from_nullable_ptr(self.0 as *const U) };
        text.map(|text| text.as_slice().to_vec())
    }
}

/// One argument: a number, or a pointer or a reference, which passes its address. A `va_list` is a
/// slice of `slot()`s; only there may a float stand.
pub trait Argument {
    fn slot(self) -> u64;
}

macro_rules! arguments {
    ($($([$($generics:tt)*] $type:ty),+ => |$value:ident| $slot:expr;)+) => {$($(
        impl<$($generics)*> Argument for $type {
            fn slot(self) -> u64 {
                let $value = self;
                $slot as u64
            }
        }
    )+)+};
}

arguments! {
    [] u8, [] u16, [] u32, [] u64, [] usize, [] i8, [] i16, [] i32, [] i64, [] isize, [] bool => |number| number;
    [] f64 => |number| number.to_bits();
    [] Returned => |returned| returned.0;
    [T] *const T, [T] *mut T => |pointer| pointer;
    [T] &[T], [T] &Vec<T>, [T, const N: usize] &[T; N], [] &std::ffi::CStr => |items| items.as_ptr();
    [T] &mut [T], [T] &mut Vec<T>, [T, const N: usize] &mut [T; N] => |items| items.as_mut_ptr();
    [] &mut u8, [] &mut u16, [] &mut u32, [] &mut u64, [] &mut usize, [] &mut i32, [] &mut i64,
    [] &mut f32, [] &mut f64 => |target| ptr::from_mut(target);
    [] &mut Returned => |target| ptr::from_mut(&mut target.0);
    [T: Argument] Option<T> => |argument| argument.map_or(0, T::slot);
}

/// A tuple of arguments.
pub trait Arguments {
    fn slots(self) -> [u64; MOST_ARGUMENTS];
}

impl Arguments for () {
    fn slots(self) -> [u64; MOST_ARGUMENTS] {
        [0; MOST_ARGUMENTS]
    }
}

macro_rules! tuple {
    ($($item:ident)+) => {
        #[allow(non_snake_case, reason = "the fields are named for their types")]
        impl<$($item: Argument),+> Arguments for ($($item,)+) {
            fn slots(self) -> [u64; MOST_ARGUMENTS] {
                let ($($item,)+) = self;
                let given = [$($item.slot()),+];
                let mut slots = [0; MOST_ARGUMENTS];
                slots[..given.len()].copy_from_slice(&given);
                slots
            }
        }
    };
}

for_tuples!(tuple);
