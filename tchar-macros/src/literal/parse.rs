//! What stands between the parentheses.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, TokenStreamExt};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Expr, Lit, LitInt, Result, Token};

use super::{Late, escapes};

syn::custom_keyword!(active);
syn::custom_keyword!(active_lossy);
syn::custom_keyword!(cp);
syn::custom_keyword!(file_cp);

/// `text!` and its aliases.
pub const TEXT_MACROS: [&str; 6] = ["text", "_T", "TEXT", "_TEXT", "__T", "__TEXT"];

/// A macro's arguments: the text, then a size and pages, each optional.
pub struct Written {
    pub content: Content,
    pub size: Option<Expr>,
    pub page: Option<LitInt>,
    pub late: Option<Late>,
    /// The page that an included file is saved in.
    pub file_page: Option<LitInt>,
}

pub enum Content {
    /// One or more string and byte string literals.
    Strings(Vec<Lit>),
    /// A character or byte literal.
    Character(Lit),
    /// Expressions that only the compiler can evaluate, and any string literals between them.
    Constants(Vec<Expr>),
}

impl Parse for Written {
    fn parse(input: ParseStream) -> Result<Self> {
        Self::read(input, false)
    }
}

impl From<Content> for Written {
    fn from(content: Content) -> Self {
        Self { content, size: None, page: None, late: None, file_page: None }
    }
}

/// Reads `keyword = number`.
fn page_option(input: ParseStream) -> Result<LitInt> {
    let keyword: Ident = input.parse()?;
    input.parse::<Token![=]>()?;
    let advice = format!("write the page as a number, such as `{keyword} = 932`");
    input.parse().map_err(|error| Error::new(error.span(), advice))
}

impl Written {
    /// Reads the arguments, which are a file's path and options if `is_file`.
    pub fn read(input: ParseStream, is_file: bool) -> Result<Self> {
        let late = Late::read_mark(input)?;
        let mut written = Self { late, ..input.parse::<Content>()?.into() };
        while !input.is_empty() {
            if input.parse::<Option<Token![,]>>()?.is_none() {
                return Err(input.error(
                    "write a comma here; text is joined with nothing between, as in `ROOT \"x\"`",
                ));
            } else if input.peek(cp) && input.peek2(Token![=]) && !written.names_page() {
                written.read_page(input, is_file)?;
            } else if is_file
                && input.peek(file_cp)
                && input.peek2(Token![=])
                && written.file_page.is_none()
            {
                written.file_page = Some(page_option(input)?);
            } else if is_file && !input.is_empty() {
                return Err(input.error(
                    "write `file_cp = 1252` for the page that the file is saved in, or `cp = 1252` for that of the text",
                ));
            } else if input.peek2(Token![=])
                || input.peek(Token![,])
                || (written.size.is_some() && !input.is_empty())
            {
                return Err(input.error("the only option is one code page, such as `cp = 932`"));
            } else if !input.is_empty() {
                written.size = Some(input.parse()?);
            }
        }
        Ok(written)
    }

    fn names_page(&self) -> bool {
        self.page.is_some() || self.late.is_some_and(Late::is_asked)
    }

    /// Reads `cp = 932`, `cp = active` or `cp = active_lossy`.
    fn read_page(&mut self, input: ParseStream, is_file: bool) -> Result<()> {
        if !input.peek3(active) && !input.peek3(active_lossy) {
            self.page = Some(page_option(input)?);
            return Ok(());
        }
        input.parse::<cp>()?;
        input.parse::<Token![=]>()?;
        let word: Ident = input.parse()?;
        if is_file || !matches!(self.content, Content::Strings(_)) {
            let advice = "only a string literal in `text!` can take the active page; convert other text \
                when it is used, with `.parse::<TString>()` or `TStr::from_wide`";
            return Err(Error::new(word.span(), advice));
        }
        self.late = Some(if word == "active" { Late::Asked } else { Late::Lossy });
        Ok(())
    }
}

impl Parse for Content {
    fn parse(input: ParseStream) -> Result<Self> {
        if input.is_empty() {
            return Err(Error::new(input.span(), "write a string or a character, such as \"abc\""));
        }
        let mut pieces = Vec::new();
        while pieces.is_empty() || starts_piece(input) {
            pieces.push(if input.peek(Lit) && !input.peek2(Token![.]) {
                Expr::Lit(input.parse()?)
            } else {
                input.parse()?
            });
        }
        let literal = |piece: &Expr| {
            if let Expr::Lit(piece) = piece { Some(piece.lit.clone()) } else { None }
        };
        let literals = Vec::from_iter(pieces.iter().filter_map(literal));
        let is_string = |literal: &Lit| matches!(literal, Lit::Str(_) | Lit::ByteStr(_));
        if let Some(literal) =
            literals.iter().find(|literal| !literal.suffix().is_empty() && is_string(literal))
        {
            return Err(Error::new(literal.span(), "remove the suffix after the closing quote"));
        }
        match (&literals[..], literals.iter().find(|literal| !is_string(literal))) {
            (_, None) if literals.len() < pieces.len() => Ok(Self::Constants(pieces)),
            (_, None) => Ok(Self::Strings(literals)),
            ([character @ (Lit::Char(_) | Lit::Byte(_))], _) if pieces.len() == 1 => {
                Ok(Self::Character(character.clone()))
            }
            (_, Some(other)) => {
                let advice = escapes::refused(other);
                let advice = advice.as_deref().unwrap_or("write a string here, such as \"abc\"");
                Err(Error::new(other.span(), advice))
            }
        }
    }
}

/// Whether more text follows, and not the end, a comma or an option that lacks its comma.
fn starts_piece(input: ParseStream) -> bool {
    !input.is_empty() && !input.peek(Token![,]) && !input.peek2(Token![=]) && !input.peek(Token![+])
}

impl ToTokens for Content {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Strings(literals) => tokens.append_all(literals),
            Self::Character(literal) => literal.to_tokens(tokens),
            Self::Constants(pieces) => tokens.append_all(pieces),
        }
    }
}
