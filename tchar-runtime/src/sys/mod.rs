//! What differs by platform. Every extern block of the runtime is in this layer.
//!
//! [`portable`] has every function that all platforms share, with its doc, written with `core`, `std`
//! and `malloc` alone. `unix` and `windows` each import all of that, and replace the functions that their
//! system does in another way. So `sys::ansi_page()` is there on every target: it asks Windows, and
//! elsewhere gives `None`. What only Windows has, such as resources, is only in `windows`.
//!
//! A wrapper here is `#[inline]` unless its function is kernel32's or the C library's. Otherwise it
//! would be compiled into this crate, and MinGW's linker would make a program that never calls it
//! import its DLL.

#[allow(dead_code, reason = "each platform replaces some of it, and each feature needs some")]
mod portable;
#[cfg(all(unix, feature = "std"))]
mod unix;
#[cfg(windows)]
mod windows;

#[cfg(not(any(windows, all(unix, feature = "std"))))]
pub use self::portable::*;
#[cfg(all(unix, feature = "std"))]
pub use self::unix::*;
#[cfg(windows)]
pub use self::windows::*;
