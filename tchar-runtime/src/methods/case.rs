//! Rust's changes of case, which follow Unicode and not the locale.

use alloc::string::String;

use crate::encoding::Unit;
use crate::text::{UnitStr, UnitString};

/// A copy in another case, as Rust's strings make it: by Unicode's mapping, whatever the locale, so
/// the length can change. [`make_upper`](UnitString::make_upper) and
/// [`make_lower`](UnitString::make_lower) follow the locale, as C does.
///
/// A character whose other case the active code page lacks stays as it is, and so does what is
/// malformed. Whatever stays keeps its units, even where the page has two codes for it.
///
/// ```
/// use tchar::*;
///
/// Locale::for_code_page(1252)?.scope(|| {
///     let street = text!("Straße é", cp = 1252);
///     assert_eq!(street.to_uppercase(), "STRASSE É");
///     assert_eq!(street.to_lowercase(), "straße é");
/// });
/// # Ok::<(), UnknownCodePage>(())
/// ```
impl<U: Unit> UnitStr<U> {
    /// The text in upper case, as [`str::to_uppercase`] gives it.
    #[must_use = "this gives a copy; `make_upper` changes a `TString`"]
    pub fn to_uppercase(&self) -> UnitString<U> {
        self.with_case(str::to_uppercase, char::to_uppercase)
    }

    /// The text in lower case, as [`str::to_lowercase`] gives it. A `Σ` that ends a word becomes
    /// `ς`, or `σ` in a page that has only that.
    #[must_use = "this gives a copy; `make_lower` changes a `TString`"]
    pub fn to_lowercase(&self) -> UnitString<U> {
        self.with_case(str::to_lowercase, char::to_lowercase)
    }

    /// The whole text is mapped at once, because the case of `Σ` depends on its neighbours. The
    /// mapping of each character alone then tells how much of the result belongs to it.
    fn with_case<Alone: ExactSizeIterator<Item = char>>(
        &self,
        map_text: fn(&str) -> String,
        map_character: fn(char) -> Alone,
    ) -> UnitString<U> {
        let mapped = map_text(&self.chars_lossy().collect::<String>());
        let mut mapped = mapped.chars();
        let mut result = UnitString::with_capacity(self.len());
        let mut characters = self.chars();
        while let Some((units, character)) = characters.next_with_units() {
            let character = character.unwrap_or(char::REPLACEMENT_CHARACTER);
            let alone = map_character(character);
            let in_context = mapped.clone().take(alone.len());
            mapped.nth(alone.len() - 1);
            let is_replaced = in_context.clone().ne([character])
                && (append_all(&mut result, in_context) || append_all(&mut result, alone));
            if !is_replaced {
                result.append(units);
            }
        }
        result
    }
}

/// Adds all the `characters`, or none if the page lacks one. Returns whether it added them.
fn append_all<U: Unit>(
    string: &mut UnitString<U>,
    mut characters: impl Iterator<Item = char>,
) -> bool {
    let len = string.len();
    let outcome = characters.try_for_each(|character| string.append_char(character));
    outcome.inspect_err(|_| string.truncate(len)).is_ok()
}
