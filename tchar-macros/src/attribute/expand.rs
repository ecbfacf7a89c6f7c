//! The last stage: prints the renamed tokens, with whatever the lint stage added to them.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};

use super::tokens::{Role, Token, texts};
use crate::spans::after;

pub fn print(tokens: Vec<Token>) -> Vec<TokenTree> {
    let mut output = Vec::new();
    let mut rest = tokens.into_iter();
    while let Some(mut token) = rest.next() {
        if let Some(wrapper) = token.wrapper.take() {
            let start = token.span;
            let mut wrapped = vec![token];
            wrapped.extend(rest.by_ref().take(wrapper.length - 1));
            let wrapped = print(wrapped);
            let end =
                after(wrapped.iter().rfind(|tree| !is_filler(tree)).map_or(start, TokenTree::span));
            output.extend(wrapper.head);
            let mut content = wrapper.opening;
            content.extend(wrapped);
            output.push(group(wrapper.delimiter, end, content));
        } else {
            output.append(&mut token.head);
            let closing = token.closing.take();
            output.extend(print_group(token));
            output.extend(closing);
        }
    }
    output
}

/// rust-analyzer fills a gap in half-typed code, as after `entry.`, with this name. From the
/// expansion it then drops all that has the name's span, so a wrapper must not end there.
fn is_filler(tree: &TokenTree) -> bool {
    matches!(tree, TokenTree::Ident(name) if name == "__ra_fixup")
}

fn print_group(mut token: Token) -> Option<TokenTree> {
    let written = token.group.take()?;
    if has_content_as_written(&token) {
        return Some(written.into());
    }
    // Nothing may stand before a body's `#![..]`, each of which is three tokens.
    let is_attribute = |three: &&[Token]| matches!(texts(three)[..], ["#", "!", "[]"]);
    let start = 3 * token.inside.chunks(3).take_while(is_attribute).count();
    let mut content = print(token.inside);
    let rest = content.split_off(start);
    content.extend(token.opening);
    content.extend(token.warnings.take());
    content.extend(rest);
    Some(group(written.delimiter(), written.span(), TokenStream::from_iter(content)))
}

/// Such a group is not built again, which saves time and keeps the span of each bracket.
fn has_content_as_written(token: &Token) -> bool {
    let is_as_written = |inner: &Token| {
        matches!(
            inner.role,
            Role::Word | Role::OuterMacro { .. } | Role::Literal | Role::Other | Role::Body(_)
        ) && inner.wrapper.get().is_none()
            && (inner.group.is_none() || has_content_as_written(inner))
    };
    token.opening.is_empty()
        && !matches!(token.role, Role::Replaced)
        && token.warnings.borrow().is_empty()
        && token.inside.iter().all(is_as_written)
}

pub fn group(delimiter: Delimiter, span: Span, content: TokenStream) -> TokenTree {
    let mut group = Group::new(delimiter, content);
    group.set_span(span);
    group.into()
}
