//! The routines that need a font, a window or the registry.
//!
//! Windows' `W` routines serve both widths, as the active page need not be the system's.

use core::ffi::c_void;

use super::syntax::Path;
use super::write::ADVICE;
use crate::crt::string;
use crate::encoding::letters::{equal_ignoring_case, wide};
use crate::encoding::{ByWidth, Locale, OnLoss, Unit, Wide, whole_prefix};
use crate::kernel;
use crate::sys::shell;
use crate::text::{MAX_PATH, Source, Text};

entry_points! {
    /// Shortens `path` with `...` until it is at most `pixels` wide in the font of the `HDC`
    /// `device`, and tells whether that was possible. A path that is malformed or does not fit
    /// `MAX_PATH` is left as it is.
    ///
    /// # Panics
    ///
    /// If the dots make the text longer than the buffer.
    #[track_caller]
    pub fn PathCompactPathA | PathCompactPathW (
        device: *mut c_void, path: &mut [Unit], pixels: u32
    ) -> bool {
        compact(device.addr(), path, pixels).unwrap_or(false)
    }

    /// Whether the registry gives the extension of `path` this content type.
    #[must_use]
    pub fn PathIsContentTypeA | PathIsContentTypeW (
        path: &(impl Text<Unit> + ?Sized), content_type: &(impl Text<Unit> + ?Sized)
    ) -> bool {
        has_content_type(path.source().text(), content_type.source().text()).unwrap_or(false)
    }

    /// Shows `path`, shortened to fit, in the control `item` of the `HWND` `dialog`. Malformed
    /// bytes show as U+FFFD.
    pub fn PathSetDlgItemPathA | PathSetDlgItemPathW (
        dialog: *mut c_void, item: i32, path: &(impl Text<Unit> + ?Sized)
    ) {
        show(dialog.addr(), item, path.source().text());
    }
}

#[track_caller]
fn compact<U: Unit>(device: usize, buffer: &mut [U], pixels: u32) -> Option<bool> {
    let page = Locale::current().code_page();
    let path = wide(page, &buffer[..kernel::length(buffer)], OnLoss::Fail)?;
    let (path, fits) = shell::compact_path(device, &path, pixels)?;
    let path = Source::unmeasured(&path);
    match U::by_width_mut(buffer) {
        ByWidth::Wide(buffer) => string::copy(buffer, path, ADVICE),
        ByWidth::Narrow(buffer) => {
            let bytes = page.wide_to_narrow(path.text(), OnLoss::Fail);
            string::copy(buffer, Source::measured(&bytes.ok()?), ADVICE);
        }
    }
    Some(fits)
}

fn has_content_type<U: Unit>(path: &[U], content_type: &[U]) -> Option<bool> {
    let page = Locale::current().code_page();
    let path = wide(page, path, OnLoss::Fail)?;
    let found = shell::content_type(&path[Path::new(Wide, &*path).extension()..])?;
    let wanted = wide(page, content_type, OnLoss::Fail)?;
    Some(equal_ignoring_case(Wide, found.source().text(), &wanted))
}

fn show<U: Unit>(dialog: usize, item: i32, path: &[U]) {
    let path = whole_prefix(path, MAX_PATH - 1);
    if let Some(path) = wide(Locale::current().code_page(), path, OnLoss::Replace) {
        shell::show_path(dialog, item, &path);
    }
}
