//! C's `NULL` and `sizeof(..)`, an A/W name that is not imported, and other names that nothing supplies.
//!
//! The compiler cannot find such a name, and suggests a look-alike. The advice is a warning beside
//! that error, and is given only where the source shows that nothing supplies the name.

use super::looked_up::is_looked_up;
use super::{Context, Cursor, c_names, function_body, import_advice, warn};
use crate::source::missing_names::Listed;
use crate::source::package_named;
use crate::source::supply::{Supply, is_member, is_module, supply};

pub fn check(context: &Context, word: Cursor) {
    let Some(listed) = Listed::find(word.at(0)) else { return };
    let name = listed.name;
    let names_crate = || word.at(1) == "::" && (name == "errno" || package_named(name).is_some());
    if word.at(1) == "!" || function_body(word).is_none() || names_crate() {
        return;
    }
    let advice = match supply(listed, word.token.span) {
        Supply::Possible if context.mode.is_wide() => {
            import_advice::for_ansi_form(listed, word.token.span)
        }
        Supply::Possible => None,
        Supply::FailedImport => import_advice::for_failed_import(listed),
        Supply::Nothing => c_names::advice(word).or_else(|| import_advice::for_name(listed)),
    };
    if let Some(advice) = advice.filter(|_| is_looked_up(word)) {
        warn(word, &advice);
    }
}

/// C++'s `std::wstring` and `TString::npos`. Rust's `std` has only modules and macros at its top.
pub fn check_qualified(word: Cursor) {
    if word.at(-1) != "::" || !matches!((word.at(-2), word.at(0)), ("std", _) | ("TString", "npos"))
    {
        return;
    }
    let Some(advice) = c_names::advice(word) else { return };
    let is_own = || if word.at(-2) == "std" { is_module("std") } else { is_member("npos") };
    if word.at(-3) != "::" && is_looked_up(word) && !is_own() {
        warn(word, &advice);
    }
}
