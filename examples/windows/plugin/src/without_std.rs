//! What `std` would supply: a heap, and an end for a panic. Any plug-in can take this file as it is.

use core::alloc::{GlobalAlloc, Layout};
use core::panic::PanicInfo;

unsafe extern "C" {
    safe fn _aligned_malloc(size: usize, alignment: usize) -> *mut u8;
    fn _aligned_free(block: *mut u8);
    safe fn abort() -> !;
}

struct CHeap;

#[global_allocator]
static HEAP: CHeap = CHeap;

// SAFETY: `_aligned_malloc` gives null, or a block of that size and alignment that nobody else has.
unsafe impl GlobalAlloc for CHeap {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        _aligned_malloc(layout.size(), layout.align())
    }

    unsafe fn dealloc(&self, block: *mut u8, _: Layout) {
        // SAFETY: the caller had the block from `alloc`.
        unsafe { _aligned_free(block) }
    }
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    abort()
}

/// Rust's own libraries are built to unwind, so with MinGW they refer to this. No panic reaches it.
#[cfg(target_env = "gnu")]
#[tchar::tchar(export, hidden)]
extern "C" fn rust_eh_personality() {
    abort()
}

/// In 32 bits MinGW's own would leak a handle at each load. C++ that throws needs that one, though.
#[cfg(all(target_env = "gnu", target_arch = "x86"))]
#[tchar::tchar(export, hidden)]
extern "C" fn _Unwind_Resume() {
    abort()
}
