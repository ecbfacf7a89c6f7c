//! Window and dialog procedures that are safe Rust.
//!
//! Windows calls a procedure with four numbers, and only the real ones may be passed on to `DefWindowProc`. So it is
//! given an *entry* of ours, which calls the user's function with the numbers and a [`Received`] that vouches for them.
//! A class has no room for that function, so each of a fixed number of *slots* has an entry of its own.

use core::cell::Cell;
use core::ffi::c_void;
use core::marker::PhantomData;
use core::mem::transmute;
use core::ptr;
use core::sync::atomic::AtomicPtr;
use core::sync::atomic::Ordering::SeqCst;

use tchar::runtime::Unit;
use tchar::{L, TStrW};

use crate::*;

/// A window's procedure: C's four parameters, and the message as it was [received](Received).
///
/// - A panic in it ends the process.
/// - `WM_GETTEXT`, `WM_GETOBJECT`, `WM_IME_REQUEST` and the other messages that ask for text or an object go straight
///   to Windows, which would trust any answer.
/// - Safe code can send it any numbers from `WM_USER` up, so it must not take those for pointers.
pub type WNDPROC = fn(HWND, u32, WPARAM, LPARAM, Received<'_>) -> LRESULT;

/// The messages whose answer is an object, or the length of what was written.
const TRUSTED_ANSWERS: &[u32] = &[
    WM_GETTEXT,
    WM_ASKCBFORMATNAME,
    WM_GETOBJECT,
    WM_MENUGETOBJECT,
    WM_IME_REQUEST,
    EM_GETLINE,
    EM_GETHANDLE,
    LB_GETTEXT,
    CB_GETLBTEXT,
];

/// A procedure as C has it.
pub(crate) type Entry = unsafe extern "system" fn(HWND, u32, WPARAM, LPARAM) -> LRESULT;

/// The message that a procedure is answering. Its numbers are Windows' own, so it can be passed on safely.
#[derive(Debug)]
pub struct Received<'a> {
    window: HWND,
    message: u32,
    wparam: WPARAM,
    lparam: LPARAM,
    default: unsafe fn(HWND, u32, WPARAM, LPARAM) -> LRESULT,
    /// Its pointers last only for the call, and are for this thread.
    call: PhantomData<&'a *const ()>,
}

impl Received<'_> {
    /// `DefWindowProc`, in the form of the window's class. In a dialog it is 0, which leaves the message to Windows.
    #[doc(alias = "DefWindowProc")]
    #[inline]
    #[must_use = "return it from the procedure"]
    pub fn def_window_proc(self) -> LRESULT {
        // SAFETY: the numbers are those that Windows passed, in a call that has not ended.
        unsafe { (self.default)(self.window, self.message, self.wparam, self.lparam) }
    }

    /// The files, if the message is `WM_DROPFILES`.
    #[inline]
    #[must_use]
    pub fn dropped_files(self) -> Option<HDROP> {
        let has_files = self.message == WM_DROPFILES && self.wparam != 0;
        // SAFETY: that message gives its `HDROP` to the procedure, and `self` is used up.
        has_files.then(|| unsafe { HDROP::from_raw(ptr::with_exposed_provenance_mut(self.wparam)) })
    }

    fn answer(
        self,
        procedure: impl Fn(HWND, u32, WPARAM, LPARAM, Received<'_>) -> LRESULT,
    ) -> LRESULT {
        if TRUSTED_ANSWERS.contains(&self.message) {
            return self.def_window_proc();
        }
        procedure(self.window, self.message, self.wparam, self.lparam, self)
    }
}

struct Slot {
    entry: AtomicPtr<c_void>,
    procedure: AtomicPtr<c_void>,
}

static SLOTS: [Slot; 32] = [const {
    Slot { entry: AtomicPtr::new(ptr::null_mut()), procedure: AtomicPtr::new(ptr::null_mut()) }
}; 32];

unsafe extern "system" fn enter_window<U: Unit, const SLOT: usize>(
    window: HWND,
    message: u32,
    wparam: WPARAM,
    lparam: LPARAM,
) -> LRESULT {
    // SAFETY: Windows is given this entry only after its slot has a procedure.
    unsafe { call_slot::<U>(window, message, wparam, lparam, SLOT) }
}

/// # Safety
///
/// The slot has a procedure, and the numbers are from Windows.
#[inline(never)]
unsafe fn call_slot<U: Unit>(
    window: HWND,
    message: u32,
    wparam: WPARAM,
    lparam: LPARAM,
    slot: usize,
) -> LRESULT {
    let default = |window, message, wparam, lparam| {
        let default = if size_of::<U>() == 1 { DefWindowProcA } else { DefWindowProcW };
        // SAFETY: only `Received` calls this, with the numbers from Windows.
        unsafe { default(window, message, wparam, lparam) }
    };
    // SAFETY: `entry_for` has stored a `WNDPROC` there.
    let procedure =
        unsafe { transmute::<*mut c_void, WNDPROC>(SLOTS[slot].procedure.load(SeqCst)) };
    Received { window, message, wparam, lparam, default, call: PhantomData }.answer(procedure)
}

/// The entry that calls `procedure` for a class of the width `U`, unless all slots are taken.
pub(crate) fn entry_for<U: Unit>(procedure: WNDPROC) -> Option<*mut c_void> {
    macro_rules! entries {
        ($($slot:literal)+) => { [$(enter_window::<U, $slot>),+] };
    }
    let entries: [Entry; SLOTS.len()] = entries!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31);
    let procedure = procedure as *mut c_void;
    SLOTS.iter().zip(entries).find_map(|(slot, entry)| {
        let entry = entry as *mut c_void;
        if slot.entry.compare_exchange(ptr::null_mut(), entry, SeqCst, SeqCst).is_ok() {
            slot.procedure.store(procedure, SeqCst);
        }
        (slot.entry.load(SeqCst) == entry && slot.procedure.load(SeqCst) == procedure)
            .then_some(entry)
    })
}

/// Whether [`entry_for`] has returned this address.
#[inline]
pub(crate) fn is_entry(address: usize) -> bool {
    address != 0 && SLOTS.iter().any(|slot| slot.entry.load(SeqCst).addr() == address)
}

/// Whether the window's messages go straight to a procedure that this crate was given.
#[inline]
pub(crate) fn has_safe_procedure(window: HWND) -> bool {
    // Only the form that the class has gives the real address.
    let procedures =
        [GetWindowLongPtrA(window, GWLP_WNDPROC), GetWindowLongPtrW(window, GWLP_WNDPROC)];
    let procedures = procedures.map(isize::cast_unsigned);
    let is_plain_dialog = || {
        const DIALOG_CLASS: u16 = 0x8002;
        let class = crate::wide::pairs::find_class(DIALOG_CLASS.into(), None);
        class.is_some_and(|(_, procedure)| procedures.contains(&procedure))
    };
    procedures.into_iter().any(is_entry)
        || (GetPropW(window, DIALOG_PROPERTY) != 0 && is_plain_dialog())
}

/// Where a dialog keeps the address of its [`Dialog`].
const DIALOG_PROPERTY: &TStrW = L!("tchar.dialog");

/// A modal dialog's procedure, which lives in the frame of `DialogBoxParam`.
pub(crate) struct Dialog<F> {
    procedure: F,
    param: LPARAM,
    window: Cell<Option<HWND>>,
}

impl<F: Fn(HWND, u32, WPARAM, LPARAM, Received<'_>) -> isize> Dialog<F> {
    /// `show` is given the entry and the `LPARAM` for one modal dialog.
    pub(crate) fn run(
        procedure: F,
        param: LPARAM,
        show: impl FnOnce(Entry, LPARAM) -> isize,
    ) -> isize {
        let dialog = Self { procedure, param, window: Cell::new(None) };
        let result = show(Self::enter, ptr::from_ref(&dialog).expose_provenance().cast_signed());
        crate::support::keeping_last_error(|| dialog.detach());
        result
    }

    fn detach(&self) {
        let is_ours =
            |window: &HWND| GetPropW(*window, DIALOG_PROPERTY) == ptr::from_ref(self).addr();
        if let Some(window) = self.window.take().filter(is_ours) {
            // SAFETY: `enter` does without the property.
            unsafe { RemovePropW(window, DIALOG_PROPERTY) };
        }
    }

    unsafe extern "system" fn enter(
        window: HWND,
        message: u32,
        wparam: WPARAM,
        lparam: LPARAM,
    ) -> isize {
        let kept = GetPropW(window, DIALOG_PROPERTY);
        let is_first = kept == 0 && message == WM_INITDIALOG;
        let address = if is_first { lparam.cast_unsigned() } else { kept };
        // SAFETY: the address is null or from `run`, which removes the property before its frame ends.
        let dialog = unsafe { ptr::with_exposed_provenance::<Self>(address).as_ref() };
        let Some(dialog) = dialog else { return 0 };
        if is_first {
            dialog.window.set(Some(window));
            // SAFETY: only this function follows the property.
            unsafe { SetPropW(window, DIALOG_PROPERTY, address) };
        }
        let lparam = if is_first { dialog.param } else { lparam };
        let received = Received {
            window,
            message,
            wparam,
            lparam,
            default: |_, _, _, _| 0,
            call: PhantomData,
        };
        let result = received.answer(&dialog.procedure);
        if message == WM_NCDESTROY {
            dialog.detach();
        }
        result
    }
}
