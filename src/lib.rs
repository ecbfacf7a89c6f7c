//! Windows generic text for Rust.

#![no_std]

pub use tchar_runtime as runtime;
