//! C++'s `out << c`, ported as `write!(out, "{c}")`, which prints the unit's number.

use super::{Cursor, Kind, Role, Token, Variables, advise_at};

const ADVICE: &str = "a `TCHAR` is a number, and `{}` prints 97 for `a`; write \
    `append_format!(&mut out, \"%c\", c)?` or `_ftprintf`, where `%g` and `%d` also print a float and a \
    `bool` as `<<` does; for the number itself write `{:?}`";

/// `input` follows the `!` of `write` or `writeln`.
pub fn check(input: Cursor, variables: &Variables) {
    let parts = Vec::from_iter(input.token.parts());
    let [_, [format], values @ ..] = &parts[..] else { return };
    if !matches!(format.role, Role::Literal) {
        return;
    }
    let named = |name: &str| {
        let given = values.iter().find_map(|value| match value {
            [key, sign, value @ ..] if key.text == name && sign.text == "=" => Some(value),
            _ => None,
        });
        given.map_or(variables.kind(name), |value| Some(variables.kind_of(value)))
    };
    let at = |index: usize| values.get(index).map(|value: &&[Token]| variables.kind_of(value));
    let mut next = 0..;
    let text = format.text.replace("{{", "").replace("\\u{", "");
    for (placeholder, _) in text.split('{').skip(1).filter_map(|rest| rest.split_once('}')) {
        let (name, options) = placeholder.split_once(':').unwrap_or((placeholder, ""));
        // A `.*` takes an argument of its own first.
        let kind = match name.parse() {
            _ if name.is_empty() => next.nth(options.matches(".*").count()).and_then(at),
            Ok(index) => at(index),
            Err(_) => named(name),
        };
        if kind == Some(Kind::Unit) && options.is_empty() {
            return advise_at(input, format, ADVICE);
        }
    }
}
