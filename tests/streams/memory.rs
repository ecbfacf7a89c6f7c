//! Reading and writing take constant memory.

// Windows' GNU targets allocate for a thread-local, which an allocator therefore cannot use.
#![cfg(not(windows))]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local!(static ALLOCATED: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: the system's allocator does the work.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATED.set(ALLOCATED.get() + layout.size());
        // SAFETY: the caller's promise is the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's promise is the same.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static COUNTING: Counting = Counting;

in_every_mode! {
    use super::ALLOCATED;
    use crate::{Scratch, in_page};

    #[test]
    fn a_line_of_any_length_takes_two_buffers() {
        const WIDTH: usize = 500_000;
        for mode in ["w+", "w+, ccs=UTF-16LE"] {
            let scratch = Scratch::new();
            let before = ALLOCATED.get();
            let mut file = scratch.open(mode);
            in_page(932, || {
                let written = _ftprintf!(&mut file, "%s%*d", "表", WIDTH as i32, 1).unwrap();
                std::io::Seek::rewind(&mut file).unwrap();
                let pieces = std::iter::from_fn(|| _fgetts(&mut [0; 100], &mut file).unwrap());
                assert_eq!(pieces.sum::<usize>(), written);
            });
            assert!((8192..20_000).contains(&(ALLOCATED.get() - before)));
        }
    }
}
