//! Stops a build whose C was compiled for another mode than its Rust.
//!
//! A build script cannot see the features of `tchar`. So `tchar-build` says what it chose, in a
//! variable that Cargo passes to the compiler, and `#[tchar]` compares.

use std::env;
use std::sync::atomic::{AtomicBool, Ordering};

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};

use crate::context::Context;
use crate::mode::Mode;
use crate::spans::before;

/// The check is the same for every item of a crate, and one error says it all.
static IS_CHECKED: AtomicBool = AtomicBool::new(false);

/// The mode of this package's C, if it has any.
fn c_mode() -> Option<Mode> {
    let value = env::var("TCHAR_C_MODE").ok()?;
    // `cargo run` passes the variable on, also to a program that builds other packages.
    let (mode, package) = value.split_once(" in ")?;
    Mode::named(mode).filter(|_| env::var("CARGO_PKG_NAME").is_ok_and(|name| name == package))
}

fn differing_c_mode(context: &Context) -> Option<Mode> {
    c_mode().filter(|&c_mode| c_mode != context.mode)
}

pub fn is_due(context: &Context) -> bool {
    differing_c_mode(context).is_some()
}

/// An item that fails to compile unless the build has the mode of the C. If it has, the item that
/// differs was pinned to its mode on purpose.
pub fn check(context: &Context) -> Option<TokenStream> {
    let c_mode = differing_c_mode(context)?;
    if IS_CHECKED.swap(true, Ordering::Relaxed) {
        return None;
    }
    let c = c_mode.name();
    let rust = context.mode.name();
    let remedy = match context.mode {
        Mode::Sbcs => {
            format!("make this package's feature pass the mode on, as in `{c} = [\"tchar/{c}\"]`")
        }
        _ => format!(
            "give this package the feature `{rust} = [\"tchar/{rust}\"]`, and turn that one on"
        ),
    };
    let message = format!(
        "this package's C was compiled for the {c} mode, but its Rust for {rust}. A build script sees only its own package's features: {remedy}"
    );
    let root = context.root_at(before(Span::call_site()));
    let variant = format_ident!("{}", format!("{c_mode:?}"));
    Some(quote!(
        const _: () =
            ::core::assert!(::core::matches!(#root::MODE, #root::Mode::#variant), #message);
    ))
}
