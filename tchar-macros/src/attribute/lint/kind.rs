//! The kinds of value that C's habits are about, and which of them a type is.

use crate::attribute::tokens::Token;
use crate::mapping;

/// A reference to text has the kind of that text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A `&TStr`.
    Borrowed,
    /// A `TString`.
    Owned,
    /// A reference to either of those two, as a `for` over a list gives.
    Element,
    /// An array or a `Vec` of units.
    Buffer,
    /// A `&[TCHAR]`.
    Slice,
    /// A `&mut [TCHAR]`.
    SliceMut,
    /// An array whose elements may not be units.
    Array,
    /// An `impl Text`.
    AnyText,
    /// A `TextPtr` that only reads.
    Place,
    PlaceMut,
    SharedPlace,
    /// `*p` of a shared one.
    Cell,
    /// `*p` of a `&TStr` or a slice: all of it, where C has its first unit.
    Pointee,
    /// A `TCHAR`.
    Unit,
    /// `&s[i]`.
    UnitRef,
    Char,
    /// A list of `&TStr`, such as `argv`.
    Texts,
    /// A list of `TString`.
    Strings,
    /// Any other `Vec`.
    List,
    /// A `&[u8]` or `&mut [u8]`.
    Bytes,
    /// A raw pointer to units.
    Pointer,
    /// A `usize`.
    Size,
    /// An integer of another type.
    Integer,
    /// An integer whose type follows from its uses, as a literal's does.
    Number,
    Bool,
    /// The `Option<usize>` of one of our searches.
    Found,
    /// An `Option<&TStr>`, which is C's pointer that may be null.
    MaybeText,
    /// Any other `Option`.
    Optional,
    /// `None` itself.
    Nothing,
    /// A `Result`.
    Outcome,
    /// One that holds a handle.
    Opened,
    /// One that holds an `Option`, as a read that may find the end does.
    Read,
    /// What `_tcstol` gives.
    Parsed,
    /// A `Win32Error` or an `Errno`.
    ErrorCode,
    /// One of Windows' handles, or a `FILE`.
    Handle,
    Unknown,
}

impl Kind {
    pub fn is_string(self) -> bool {
        matches!(self, Self::Borrowed | Self::Owned | Self::Element)
    }

    pub fn is_buffer(self) -> bool {
        matches!(self, Self::Buffer | Self::Slice | Self::SliceMut)
    }

    pub fn is_text(self) -> bool {
        self.is_string() || self.is_buffer()
    }

    pub fn is_place(self) -> bool {
        matches!(self, Self::Place | Self::PlaceMut | Self::SharedPlace)
    }

    pub fn is_list_of_strings(self) -> bool {
        matches!(self, Self::Texts | Self::Strings)
    }

    pub fn is_result(self) -> bool {
        matches!(self, Self::Outcome | Self::Opened | Self::Read)
    }

    pub fn is_option(self) -> bool {
        matches!(self, Self::Found | Self::MaybeText | Self::Optional)
    }

    pub fn is_integer(self) -> bool {
        matches!(self, Self::Size | Self::Integer | Self::Number)
    }

    /// That of the `x` in `Some(x)` or `Ok(x)`.
    pub fn content(self) -> Self {
        match self {
            Self::Found => Self::Size,
            Self::MaybeText => Self::Borrowed,
            Self::Opened => Self::Handle,
            _ => Self::Unknown,
        }
    }

    /// That of the type which `tokens` start with.
    pub fn of_type(tokens: &[Token]) -> Self {
        let mut words = Vec::new();
        add_words(tokens, &mut words);
        Self::of_words(&words)
    }

    /// That of the type which `words` start with. They are those of [`crate::source::words`].
    pub fn of_words(words: &[&str]) -> Self {
        match words {
            ["&", "'", _, referent @ ..] | ["&", referent @ ..] => Self::of_referent(referent),
            // A struct literal has a value after its `:`, such as `TString::new()`.
            [_, ":", ":", ..] => Self::Unknown,
            ["*", "const" | "mut", unit, ..]
                if is_unit(unit) || matches!(*unit, "u8" | "u16" | "BYTE") =>
            {
                Self::Pointer
            }
            ["[", unit, ";", ..] | ["Vec", "<", unit, ">", ..] if is_unit(unit) => Self::Buffer,
            ["[", element @ ..] | ["Vec", "<", element @ ..]
                if Self::of_words(element).is_string() =>
            {
                if Self::of_words(element) == Self::Owned { Self::Strings } else { Self::Texts }
            }
            ["[", _, ";", ..] => Self::Array,
            ["Vec", "<", ..] => Self::List,
            ["Result", "<", "Option", ..] => Self::Read,
            ["Result", "<", value @ ..] if Self::of_words(value) == Self::Handle => Self::Opened,
            ["Result", "<", ..] => Self::Outcome,
            ["Option", "<", inner @ ..] if Self::of_words(inner) == Self::Borrowed => {
                Self::MaybeText
            }
            ["Option", "<", ..] => Self::Optional,
            ["TextPtr", "<", buffer @ ..] => match Self::of_words(buffer) {
                Self::Slice => Self::Place,
                Self::SliceMut => Self::PlaceMut,
                _ if buffer.iter().take_while(|&&word| word != ">").any(|&word| word == "Cell") => {
                    Self::SharedPlace
                }
                _ => Self::Unknown,
            },
            [name, ..] => Self::of_name(name),
            [] => Self::Unknown,
        }
    }

    fn of_referent(words: &[&str]) -> Self {
        match words {
            ["mut", "[", unit, "]", ..] if is_unit(unit) => Self::SliceMut,
            ["[", unit, "]", ..] if is_unit(unit) => Self::Slice,
            ["mut", rest @ ..] => Self::of_referent(rest),
            ["[", "u8", "]", ..] => Self::Bytes,
            ["(", "impl", "Text", ..] | ["impl", "Text", ..] => Self::AnyText,
            ["(", "impl", "KernelObject", ..] => Self::Handle,
            ["&", ..] => Self::Unknown,
            _ => match Self::of_words(words) {
                kind @ (Self::Texts | Self::Strings | Self::List | Self::Array | Self::Handle) => {
                    kind
                }
                kind if kind.is_text() => kind,
                _ => Self::Unknown,
            },
        }
    }

    fn of_name(name: &str) -> Self {
        match name {
            "usize" => Self::Size,
            "isize" | "u32" | "i32" | "u64" | "i64" | "DWORD" | "LONG" => Self::Integer,
            "LPBYTE" | "PBYTE" => Self::Pointer,
            "bool" => Self::Bool,
            "TStr" | "TStrA" | "TStrW" | "UnitStr" => Self::Borrowed,
            "TString" | "TStringA" | "TStringW" | "UnitString" => Self::Owned,
            "HANDLE" | "HKEY" | "HMODULE" | "HINSTANCE" | "SC_HANDLE" | "FindHandle" | "FILE" => {
                Self::Handle
            }
            _ if is_unit(name) => Self::Unit,
            _ if is_pointer_type(name) => Self::Pointer,
            _ => Self::Unknown,
        }
    }
}

fn is_unit(name: &str) -> bool {
    matches!(name, "TCHAR" | "_TCHAR" | "CHAR" | "WCHAR")
}

fn is_pointer_type(name: &str) -> bool {
    let concrete = mapping::generic(name).and_then(|row| row.concrete.first());
    concrete.is_some_and(|name| name.starts_with("LP"))
}

/// Spells the first few of `tokens` as the lexer would.
fn add_words<'a>(tokens: &'a [Token], words: &mut Vec<&'a str>) {
    for token in tokens.iter().take(8) {
        match token.text.as_str() {
            brackets @ ("[]" | "()") => {
                words.push(&brackets[..1]);
                add_words(&token.inside, words);
                words.push(&brackets[1..]);
            }
            "::" => words.extend([":", ":"]),
            end @ ("," | "=" | ";") => return words.push(end),
            lifetime if lifetime.starts_with('\'') => words.extend(["'", &lifetime[1..]]),
            word => words.push(word),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Kind;
    use crate::attribute::tokens::read;
    use crate::source::words;

    #[test]
    fn a_type_has_one_kind_as_tokens_and_as_source() {
        for (written, wanted) in [
            ("&'a TStr", Kind::Borrowed),
            ("&mut TString", Kind::Owned),
            ("&mut &TStr", Kind::Unknown),
            ("&'a mut [TCHAR]", Kind::SliceMut),
            ("&mut [TCHAR; 8]", Kind::Buffer),
            ("[[TCHAR; 8]; 2]", Kind::Unknown),
            ("&[&'static TStr]", Kind::Texts),
            ("&(impl Text<TCHAR> + ?Sized)", Kind::AnyText),
            ("TextPtr<&'a [Cell<TCHAR>]>", Kind::SharedPlace),
            ("TextPtr<&[std::cell::Cell<TCHAR>]>", Kind::SharedPlace),
            ("*const u16", Kind::Pointer),
            ("*mut [TCHAR; 8]", Kind::Unknown),
            ("&Option<u8>", Kind::Unknown),
            ("usize::MAX", Kind::Unknown),
        ] {
            let words = words(written);
            let tokens = read(written.parse::<proc_macro2::TokenStream>().unwrap());
            assert_eq!([Kind::of_words(&words), Kind::of_type(&tokens)], [wanted; 2], "{written}");
        }
    }
}
