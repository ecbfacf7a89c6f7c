//! For the build script of a program that is partly C and partly Rust with
//! [tchar](https://docs.rs/tchar).
//!
//! [`Config`] compiles the C in the mode and the code page of the Rust, and keeps its exports in a
//! DLL. [`Header`] declares the Rust's exports for the C.
//!
//! ```no_run
//! use tchar_build::{Config, Header, cc};
//!
//! fn main() -> Result<(), tchar_build::Error> {
//!     Header::of("src/lib.rs").write("c/exports.h")?;
//!     Config::from_features()?.compile(cc::Build::new().file("c/report.c"), "report")
//! }
//! ```
//!
//! A build script sees only its own package's features, so the package passes the mode on:
//!
//! ```toml
//! [features]
//! mbcs = ["tchar/mbcs"]
//! unicode = ["tchar/unicode"]
//! ```
//!
//! If tchar gets another mode some other way, as by `--features tchar/unicode`, the package's Rust
//! does not compile, and the error names both modes.

#![forbid(unsafe_code)]

mod cargo;
mod charsets;
mod config;
mod dll;
mod error;
mod header;
mod literals;
mod mode;
mod preprocessor;
mod sources;
mod watch;

/// The version of `cc` that [`Config::compile`] takes.
pub use cc;
pub use config::Config;
pub use error::Error;
pub use header::Header;
pub use mode::Mode;
