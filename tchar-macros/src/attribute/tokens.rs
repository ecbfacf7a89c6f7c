//! The user's item as a tree of tokens, which the stages of `#[tchar]` hand to each other.
//!
//! It is not a syntax tree, because C's spelling also has to work in other macros' arguments and in
//! half-typed code. Each token has a short text by which the stages recognise it:
//!
//! ```text
//! written       if  _tcslen  (s)  ==  0  { return; }
//! as read       if  _tcslen  ()   ==  0  {}
//! once renamed  if  _tcslen()     ==  0  {}
//! ```

use std::cell::{OnceCell, RefCell};

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt};

use crate::mapping::Row;

/// The signs that are read as one token. Any other is a token for each of its characters.
const LONG_SIGNS: [&str; 9] = ["::", "..", "...", "..=", "==", "!=", "=>", "->", "||"];

pub struct Token {
    pub text: String,
    pub span: Span,
    pub role: Role,
    /// What is printed for the token, before its group if it has one.
    pub head: Vec<TokenTree>,
    /// The brackets and their content, as written.
    pub group: Option<Group>,
    /// What the rename stage puts first in the brackets.
    pub opening: TokenStream,
    pub inside: Vec<Token>,
    /// Statements for the start of a function's body. This, `closing` and `wrapper` are all that the lint
    /// stage can write to.
    pub warnings: RefCell<TokenStream>,
    /// Items to follow the last braces of the attribute's item.
    pub closing: RefCell<TokenStream>,
    pub wrapper: OnceCell<Wrapper>,
}

/// What a token is. All but the first three are found by the rename stage.
pub enum Role {
    /// A name or a keyword.
    Word,
    Literal,
    /// A sign, a group, a lifetime, a `$name`, or code that is passed on unread.
    Other,
    /// A function's braces, with the constants of ours that its format strings name.
    Body(Vec<Ident>),
    /// The name of a macro from outside an item that has a mode of its own.
    OuterMacro {
        /// Whether our names in its output get the item's mode.
        has_mode: bool,
        /// The same for tchar-win32's.
        has_win32: bool,
    },
    /// One of our names, without any arguments.
    Name,
    /// `_T(..)` or an alias, with its input.
    Text,
    /// `_T('x')`, with its number.
    Character(u16),
    /// A call of one of our routines, with its arguments.
    Call(&'static Row),
    /// Anything else that is not printed as it was written.
    Replaced,
}

/// A check around an expression, which is printed as `head(opening expression)`.
pub struct Wrapper {
    /// How many tokens the expression has.
    pub length: usize,
    pub head: TokenStream,
    pub delimiter: Delimiter,
    pub opening: TokenStream,
}

impl Token {
    fn new(tree: TokenTree) -> Self {
        let (text, role) = match &tree {
            TokenTree::Ident(word) => (word.to_string(), Role::Word),
            TokenTree::Literal(literal) => (literal.to_string(), Role::Literal),
            TokenTree::Punct(sign) => (sign.as_char().into(), Role::Other),
            TokenTree::Group(group) => (brackets(group.delimiter()).into(), Role::Other),
        };
        let span = tree.span();
        let (head, group) = match tree {
            TokenTree::Group(group) => (Vec::new(), Some(group)),
            other => (vec![other], None),
        };
        Self {
            text,
            span,
            role,
            head,
            inside: group.as_ref().map_or(Vec::new(), |group| read(group.stream())),
            group,
            opening: TokenStream::new(),
            warnings: RefCell::default(),
            closing: RefCell::default(),
            wrapper: OnceCell::new(),
        }
    }

    /// Brackets of our own around tokens that are renamed already.
    pub fn made(delimiter: Delimiter, span: Span, inside: Vec<Token>) -> Self {
        let mut group = Group::new(delimiter, TokenStream::new());
        group.set_span(span);
        Self { role: Role::Replaced, inside, ..Self::new(group.into()) }
    }

    pub fn is_word(&self) -> bool {
        matches!(self.role, Role::Word | Role::OuterMacro { .. })
    }

    /// Whether what follows starts anew: a statement, an item, or an `else`.
    pub fn ends_phrase(&self) -> bool {
        matches!(self.text.as_bytes(), b";" | b"{}")
    }

    /// Whether this is, or holds, what a `macro_rules!` put in as a `$name`.
    pub fn has_fragment(&self) -> bool {
        self.group.is_some()
            && (self.text == "$fragment" || self.inside.iter().any(Self::has_fragment))
    }

    /// Whether this is a sign with another directly after it, as the first of `+=` is.
    pub fn is_joint(&self) -> bool {
        matches!(self.head.last(), Some(TokenTree::Punct(sign)) if sign.spacing() == Spacing::Joint)
    }

    /// Whether these are the brackets of `[a..b]` or the like.
    pub fn holds_range(&self) -> bool {
        self.inside.iter().any(|token| token.text.starts_with(".."))
    }

    /// What stands between the commas of a group.
    pub fn parts(&self) -> impl Iterator<Item = &[Token]> {
        self.inside.split(|token| token.text == ",").filter(|part| !part.is_empty())
    }

    fn copy_to(&self, output: &mut TokenStream) {
        output.append_all(&self.head);
        self.group.to_tokens(output);
    }

    /// Whether `next` is the rest of this token, which is then a long sign, a lifetime or a `$name`.
    fn goes_on_in(&self, next: &TokenTree) -> bool {
        match (self.head.last(), next) {
            (Some(TokenTree::Punct(sign)), TokenTree::Punct(_)) => {
                sign.spacing() == Spacing::Joint
                    && LONG_SIGNS.contains(&format!("{}{next}", self.text).as_str())
            }
            (Some(TokenTree::Punct(sign)), TokenTree::Ident(_)) => {
                matches!(sign.as_char(), '\'' | '$')
            }
            _ => false,
        }
    }
}

fn brackets(delimiter: Delimiter) -> &'static str {
    match delimiter {
        Delimiter::Parenthesis => "()",
        Delimiter::Bracket => "[]",
        Delimiter::Brace => "{}",
        Delimiter::None => "$fragment",
    }
}

pub fn read(syntax: impl ToTokens) -> Vec<Token> {
    read_stream(syntax.into_token_stream())
}

fn read_stream(stream: TokenStream) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    for tree in stream {
        if let Some(last) = tokens.last_mut().filter(|last| last.goes_on_in(&tree)) {
            last.text += &tree.to_string();
            last.head.push(tree);
        } else {
            tokens.push(Token::new(tree));
        }
    }
    tokens
}

/// The tokens' texts, for a slice pattern.
pub fn texts(tokens: &[Token]) -> Vec<&str> {
    tokens.iter().map(|token| token.text.as_str()).collect()
}

/// The tokens before the first one that reads one of `ends`.
pub fn up_to<'a>(tokens: &'a [Token], ends: &[&str]) -> &'a [Token] {
    tokens.split(|token| ends.contains(&token.text.as_str())).next().unwrap_or_default()
}

/// A copy of `tokens` for the compiler, with the inside of their groups as it was written.
pub fn copy<'a>(tokens: impl IntoIterator<Item = &'a Token>) -> TokenStream {
    let mut copy = TokenStream::new();
    for token in tokens {
        token.copy_to(&mut copy);
    }
    copy
}
