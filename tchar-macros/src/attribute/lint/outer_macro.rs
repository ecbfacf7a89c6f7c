//! A macro with generic names in it, called in an item that has a mode of its own.
//!
//! In C the preprocessor has one mode for all. Here `#[tchar(unicode)]` renames only what it sees, so the `TCHAR`
//! in the body of another macro is that of the code around.

use quote::quote;

use super::{Context, Cursor, function_body, warn};
use crate::context::Forced;
use crate::source::{is_macro_with_generic_names, is_macro_with_win32_names};
use crate::warning::warning;

pub fn check(context: &Context, name: Cursor, has_mode: bool, has_win32: bool) {
    let other_width = context.mode.is_wide() != context.outer_mode.is_wide();
    let (mode_differs, width_differs) = match context.forced {
        // Of two halves, one is enough to say it.
        Some(Forced::Half) => (other_width, other_width),
        // Of three copies, only that of the build's mode gives warnings.
        Some(Forced::Copy) => (false, context.mode == context.outer_mode),
        _ => (context.mode != context.outer_mode, other_width),
    };
    let called = name.at(0);
    let advice = if mode_differs
        && !has_mode
        && (called == "include" || is_macro_with_generic_names(called))
    {
        format!(
            "the generic names that `{called}!` brings have the mode of the code around this item, and not its own; \
             define the macro inside the item, or call it among the items of a module that has the attribute; if that \
             mode is meant, `#[allow(deprecated)]`"
        )
    } else if width_differs && !has_win32 && is_macro_with_win32_names(called) {
        format!(
            "the names of tchar-win32 that `{called}!` brings have the build's width, and not this item's; define \
             the macro inside the item; if that width is meant, `#[allow(deprecated)]`"
        )
    } else {
        return;
    };
    if function_body(name).is_some() {
        return warn(name, &advice);
    }
    // An `impl` has no room for the warning, so it stands after the whole item.
    let is_item = |braces: &Cursor| {
        ["impl", "trait", "mod", "struct"].iter().any(|keyword| braces.phrase_has(keyword))
    };
    let item = name.outward().last().filter(|braces| braces.at(0) == "{}" && is_item(braces));
    if let Some(item) = item {
        let warning = warning(name.token.span, &advice);
        item.token.closing.borrow_mut().extend(quote!(const _: () = { #warning };));
    }
}
