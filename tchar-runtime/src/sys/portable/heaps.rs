//! The heaps from which one module allocates what another frees. Off Windows both are `malloc`'s.
//!
//! An allocation is null if there is no memory. Freeing null does nothing.

use core::ffi::c_void;

unsafe extern "C" {
    #[link_name = "malloc"]
    pub safe fn local_alloc(bytes: usize) -> *mut c_void;
    #[link_name = "free"]
    pub fn local_free(memory: *mut c_void);
    #[link_name = "malloc"]
    pub safe fn task_alloc(bytes: usize) -> *mut c_void;
    #[link_name = "free"]
    pub fn task_free(memory: *mut c_void);
}
