//! What one of C's names becomes, with the arguments that follow it.

use proc_macro2::{Ident, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use super::{Renamer, Replacement, character};
use crate::attribute::cursor::{Cursor, cursors};
use crate::attribute::suffix::suffixed;
use crate::attribute::tokens::{Role, copy};
use crate::context::{Context, Forced};
use crate::literal::{self, Late, TEXT_MACROS, Written};
use crate::{call, mapping};

/// The mode modules' macros, besides `text!` and the variadic ones.
const OTHER_MACROS: [&str; 4] = ["text_buf", "include_text", "match_mode", "va_call"];

/// Concrete names that are far likelier to be the user's own functions.
const EVERYDAY_FUNCTIONS: [&str; 3] = ["remove", "rename", "system"];

/// C's types whose names are also likely for a user's constant or variable.
const EVERYDAY_TYPES: [&str; 2] = ["FILE", "tm"];

/// How a name is used. The number is that of the tokens which follow it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Usage {
    /// `name`
    Alone = 0,
    /// `name(..)`
    Function = 1,
    /// `name!(..)`
    Macro = 2,
}

impl Renamer<'_> {
    /// What takes the place of the name `here`, if it is one of ours or one of the pairs.
    pub(super) fn name(&self, here: Cursor) -> Option<Replacement> {
        let [TokenTree::Ident(ident)] = &here.token.head[..] else { return None };
        let name = here.at(0);
        let usage = match here.after {
            _ if here.is_qualified() => return None,
            [next, ..] if next.text == "()" => Usage::Function,
            [next, input, ..] if next.text == "!" && input.group.is_some() => Usage::Macro,
            _ => Usage::Alone,
        };
        // A lower-case name that stands alone is likelier a variable than the pair.
        if self.pairs.iter().any(|pair| pair == name)
            && (usage == Usage::Function || here.at(1) == "::" || name.contains(char::is_uppercase))
        {
            let half = suffixed(ident, self.context.mode).into_token_stream();
            return (!here.is_new_name()).then(|| Replacement::new(Role::Replaced, half, 0));
        }
        let replacement = match usage {
            Usage::Function if name == "text" => return None,
            Usage::Function | Usage::Macro if TEXT_MACROS.contains(&name) => {
                self.text(here, ident, usage as usize)
            }
            _ if name == "MODE" || (usage == Usage::Macro && OTHER_MACROS.contains(&name)) => {
                Replacement::new(Role::Name, self.context.generic(ident), 0)
            }
            _ => self.mapped(here, ident, usage)?,
        };
        let own_name = if usage == Usage::Macro { format!("{name}!") } else { name.into() };
        (!here.is_new_name() && !self.own_names.contains(&own_name)).then_some(replacement)
    }

    /// `_T(..)` becomes a call of the macro, unless it is a character.
    fn text(&self, here: Cursor, name: &Ident, extra: usize) -> Replacement {
        let input = &here.after[extra - 1].inside;
        // Most are strings, and parsing those here too would slow the build.
        if !input.first().is_some_and(|first| first.text.starts_with('"'))
            && let Ok(written) = syn::parse2::<Written>(copy(input))
            && let Some(unit) = literal::unit_of(self.context, &written)
        {
            let unit_tokens = character::tokens(self.context, unit, here, extra);
            return Replacement::new(Role::Character(unit), unit_tokens, extra);
        }
        let path = self.context.generic(name);
        let opening = self.late(here).into_token_stream();
        Replacement { role: Role::Text, head: quote!(#path!), extra, opening }
    }

    /// Whether a narrow literal `here` takes its page at run time. One in a constant cannot.
    fn late(&self, here: Cursor) -> Option<Late> {
        let late = match self.context.forced? {
            _ if self.context.mode.is_wide() => return None,
            Forced::Pinned => return None,
            Forced::Half => Late::IfUndeclaredOnWindows,
            Forced::Copy => Late::Always,
        };
        let is_constant = |level: &Cursor| {
            let is_keyword = |word: Cursor| {
                matches!(word.at(0), "const" | "static")
                    && !matches!(word.at(-1), "*" | "raw" | "<" | ",")
            };
            cursors(level.phrase()).any(is_keyword)
        };
        let around =
            here.outward().find(|level| is_constant(level) || level.braces_of() == Some("fn"))?;
        (!is_constant(&around)).then_some(late)
    }

    /// A name of the mapping: a generic one, or a concrete one that is called.
    fn mapped(&self, here: Cursor, ident: &Ident, usage: Usage) -> Option<Replacement> {
        let context = self.context;
        let name = here.at(0);
        let extra = usage as usize;
        let (row, path) = match mapping::generic(name) {
            // rustdoc shows a type by its last name, which should tell the two halves apart.
            Some(row) if row.topic == "types" && context.forced == Some(Forced::Half) => {
                (row, context.concrete(&Ident::new(row.name_in(context.mode), ident.span())))
            }
            Some(row) => (row, context.generic(ident)),
            None if usage == Usage::Alone => return None,
            None => (mapping::concrete(name)?.0, context.concrete(ident)),
        };
        // A variadic routine is always called, and no other is a macro.
        let misuse = if row.via.is_some() { Usage::Alone } else { Usage::Macro };
        // No older program has `all`, so there these can follow the mode too.
        let follows_mode =
            context.forced == Some(Forced::Copy) && row.depends_on_width() && row.feature.is_none();
        let is_everyday = (row.everyday && !follows_mode)
            || EVERYDAY_FUNCTIONS.contains(&name)
            || (EVERYDAY_TYPES.contains(&name) && !is_type(here));
        if usage == misuse || is_everyday {
            return None;
        }
        if let Some(hint) = &row.hint {
            let message = format!("tchar has no `{name}`: {hint}");
            let error = quote_spanned!(ident.span()=> ::core::compile_error!(#message));
            return Some(Replacement::new(Role::Replaced, error, extra));
        }
        // Sizes and formats are left to a second macro, since here the arguments may still hold a
        // `macro_rules!`'s `$x`.
        let second_macro = match usage {
            Usage::Function if call::is_special(row) => "c_call",
            Usage::Macro if here.at(2) != "{}" => "c_macro_call",
            Usage::Function => return Some(Replacement::new(Role::Call(row), path, extra)),
            _ => return Some(Replacement::new(Role::Name, path, 0)),
        };
        let head = context.private_macro(second_macro, ident.span());
        let context = Context { late: self.late(here), ..context.clone() };
        Some(Replacement { role: Role::Call(row), head, extra, opening: quote!(#context #ident) })
    }
}

/// Whether the name here reads as a type: `x: &mut Name`, `-> Name`, `<Name`, `Name::` or `= Name {`.
fn is_type(here: Cursor) -> bool {
    let is_prefix =
        |text: &str| matches!(text, "&" | "*" | "mut" | "const") || text.starts_with('\'');
    let mut earlier = here.before.iter().rev().map(|token| token.text.as_str());
    match earlier.find(|text| !is_prefix(text)) {
        _ if here.at(1) == "::" => true,
        Some(":" | "<" | "->") => !matches!(here.at(1), "." | ".." | "[]"),
        Some("=") => here.at(1) == "{}",
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attribute::rewrite;
    use crate::mode::Mode;

    #[test]
    fn every_name_without_a_counterpart_is_an_error_with_its_hint() {
        let context = Context::new(quote!(::tchar), Mode::Sbcs);
        for row in mapping::ROWS.iter() {
            let (Some(name), Some(hint)) = (&row.generic, &row.hint) else { continue };
            let call = rewrite(&context, &[], format!("{name}(path, 0)").parse().unwrap());
            let call: syn::Macro = syn::parse2(call).unwrap();
            assert_eq!(call.path.segments.last().unwrap().ident, "compile_error");
            assert!(call.parse_body::<syn::LitStr>().unwrap().value().ends_with(hint));
        }
    }
}
