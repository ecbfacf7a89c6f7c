//! Windows. [`portable`](super::portable) has the docs of the functions that it has too.

#[cfg(feature = "std")]
mod console;
mod errors;
#[cfg(feature = "std")]
mod exit;
#[cfg(feature = "std")]
mod files;
mod heaps;
mod locale;
#[cfg(feature = "std")]
mod open;
mod pages;
#[cfg(feature = "std")]
mod process;
#[cfg(feature = "std")]
mod rename;
#[cfg(feature = "windows")]
pub mod shell;
#[cfg(feature = "std")]
mod zone;

pub use self::errors::{GetLastError, SetLastError, error_message};
pub use self::heaps::{local_alloc, local_free, task_alloc, task_free};
#[cfg(feature = "alloc")]
pub use self::locale::compare_strings;
pub use self::locale::{locale_info, with_user_locale};
pub use self::pages::{
    ansi_page, has_page, longest_character, oem_page, page_behind, to_narrow, to_wide,
};
#[cfg(feature = "std")]
pub use self::{
    console::{is_console, write_console},
    exit::{if_only_thread, on_exit, run_exit_handlers},
    files::{SHARING_ERRORS, TOO_MANY_FILES, USES_CRLF, absolute},
    files::{name_from_wide, name_to_wide},
    open::{Cleanup, may_be_file, open, size_of_file},
    process::{
        command_line, duplicate, flush_c_stream, instance, load_string, show_command, this_module,
    },
    rename::move_without_replacing,
    zone::{offset_at, zone_of},
};
pub use super::portable::*;

pub const HAS_NLS: bool = true;

#[cfg(test)]
#[link(name = "kernel32")]
unsafe extern "system" {
    fn VirtualAlloc(address: *mut u8, size: usize, kind: u32, protection: u32) -> *mut u8;
}

/// `size` bytes, never freed, between as many that fault when touched. `size` is a multiple of the
/// system's page size.
#[cfg(test)]
pub fn guarded_memory(size: usize) -> *mut u8 {
    const MEM_COMMIT: u32 = 0x1000;
    const MEM_RESERVE: u32 = 0x2000;
    const PAGE_NOACCESS: u32 = 1;
    const PAGE_READWRITE: u32 = 4;

    // SAFETY: the reservation is new, and only a part of it is committed.
    unsafe {
        let pages = VirtualAlloc(core::ptr::null_mut(), 3 * size, MEM_RESERVE, PAGE_NOACCESS);
        assert!(!pages.is_null());
        assert!(!VirtualAlloc(pages.add(size), size, MEM_COMMIT, PAGE_READWRITE).is_null());
        pages.add(size)
    }
}
