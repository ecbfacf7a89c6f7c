//! A macro with generic names in it, called in an item that has a mode of its own.
//!
//! In C the preprocessor has one mode for all. Here `#[tchar(unicode)]` renames only what it sees, so the `TCHAR`
//! in the body of another macro is that of the code around.

use quote::quote;

use super::{Context, Cursor, function_body, warn};
use crate::context::Forced;
use crate::source::is_macro_with_generic_names;
use crate::warning::warning;

pub fn check(context: &Context, name: Cursor) {
    // Of two halves, one is enough to say it.
    let differs = match context.forced {
        Some(Forced::Half) => context.mode.is_wide() != context.outer_mode.is_wide(),
        _ => context.mode != context.outer_mode,
    };
    let called = name.at(0);
    if !differs || (called != "include" && !is_macro_with_generic_names(called)) {
        return;
    }
    let advice = format!(
        "the generic names that `{called}!` brings have the mode of the code around this item, and not its own; \
         define the macro inside the item, or call it among the items of a module that has the attribute; if that \
         mode is meant, `#[allow(deprecated)]`"
    );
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
