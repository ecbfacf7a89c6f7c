//! Narrow literals for a library, which cannot know the page that its user will have.
//!
//! Such a literal is encoded in every built-in page, and the program picks the active page's text when it
//! runs. So it is still `&'static`, needs no heap and links no table. Most pages agree or lack a character,
//! and each text is stored once.

use std::ffi::CString;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::ParseStream;
use syn::{Lit, Result, Token};
use tchar_core::pages::{self, DECLARED, Declared};

use super::parse::{Content, Written};
use crate::context::Context;

/// When a literal takes its page at run time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Late {
    /// `cp = active`.
    Asked,
    /// `cp = active_lossy`.
    Lossy,
    /// In `#[tchar(all)]`.
    Always,
    /// In a half of a pair, where the literal would otherwise not compile.
    IfUndeclaredOnWindows,
}

impl Late {
    /// Reads the `@always` or `@windows` that `#[tchar]` puts before a macro's input, if it is there.
    pub fn read_mark(input: ParseStream) -> Result<Option<Self>> {
        if input.parse::<Option<Token![@]>>()?.is_none() {
            return Ok(None);
        }
        let is_always = input.parse::<Ident>()? == "always";
        Ok(Some(if is_always { Self::Always } else { Self::IfUndeclaredOnWindows }))
    }

    /// Whether the user wrote it.
    pub fn is_asked(self) -> bool {
        matches!(self, Self::Asked | Self::Lossy)
    }
}

/// What [`Late::read_mark`] reads.
impl ToTokens for Late {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(if *self == Self::Always { quote!(@always) } else { quote!(@windows) });
    }
}

impl Written {
    /// How this literal takes its page at run time, if it does so in `context`.
    pub fn late_in(&self, context: &Context) -> Option<Late> {
        let Content::Strings(literals) = &self.content else { return None };
        let needs_page =
            |literal: &Lit| matches!(literal, Lit::Str(text) if !text.value().is_ascii());
        let has_no_page =
            self.page.is_none() && !context.mode.is_wide() && literals.iter().any(needs_page);
        self.late.or(context.late).filter(|late| match late {
            Late::Asked | Late::Lossy => true,
            Late::Always => has_no_page,
            Late::IfUndeclaredOnWindows => has_no_page && DECLARED == Declared::Undeclared,
        })
    }
}

/// The literal's `&'static TStr`. `fixed` is what it would be if it were not late.
pub fn text(context: &Context, literals: &[Lit], late: Late, fixed: &TokenStream) -> TokenStream {
    let private = context.private(Span::call_site());
    if context.mode.is_wide() {
        return quote!(#private::literal::at_run_time(#fixed));
    }
    let mut texts: Vec<(Vec<u8>, Vec<u16>)> = Vec::new();
    for page in pages::all_built_in() {
        let Some(bytes) = encoded(literals, page, late == Late::Lossy) else { continue };
        match texts.iter_mut().find(|(known, _)| *known == bytes) {
            Some((_, pages)) => pages.push(page),
            None => texts.push((bytes, vec![page])),
        }
    }
    let rows = texts.into_iter().map(|(bytes, pages)| {
        let bytes = Literal::c_string(&CString::new(bytes).unwrap_or_default());
        quote!((&[#(#pages),*], #bytes))
    });
    let active = quote!(#private::literal::in_active_page(&[#(#rows),*]));
    if late != Late::IfUndeclaredOnWindows {
        return active;
    }
    quote!(#private::on_windows!(#active, #fixed))
}

/// `None` if the page lacks a character, unless that `is_lossy`.
fn encoded(literals: &[Lit], page: u16, is_lossy: bool) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    for literal in literals {
        let Lit::Str(text) = literal else {
            bytes.extend(if let Lit::ByteStr(raw) = literal { raw.value() } else { Vec::new() });
            continue;
        };
        for character in text.value().chars() {
            match pages::encode(page, character) {
                Some(units) => bytes.extend(units.as_slice()),
                None => bytes.push(is_lossy.then_some(b'?')?),
            }
        }
    }
    Some(bytes)
}
