//! C's `p < end` and `*p == *q`, where `p` is a `&TStr` that is moved along by `p = &p[1..]`.
//!
//! Both compile, and compare the whole texts where C compares two places or two units. To compare texts is
//! ordinary too, so there is a warning only if the function shows a walk.

use super::{Binary, Cursor, Kind, Token, Variables, advise, cursors, function_body};
use crate::attribute::tokens::{texts, up_to};

pub fn check(here: Cursor, Binary { left, operator, right }: &Binary, variables: &Variables) {
    let is_order = !matches!(*operator, "==" | "!=");
    let (names, are_starred) = match (left, right) {
        ([one], [other]) if is_order => ([one, other], false),
        ([star, one], [again, other]) if star.text == "*" && again.text == "*" => {
            ([one, other], true)
        }
        _ => return,
    };
    let names = names.map(|name| name.text.as_str());
    let is_tail =
        |name| matches!(variables.kind(name), Some(Kind::Borrowed | Kind::Slice | Kind::SliceMut));
    let Some(body) = function_body(here).filter(|_| names.into_iter().all(is_tail)) else { return };
    let mut links = Vec::new();
    add_links(&body.inside, &mut links);
    if !names.iter().any(|&name| links.contains(&(name, name))) {
        return;
    }
    if are_starred {
        advise(here, "this compares the whole texts; for C's `*p == *q` write `p[0] == q[0]`");
    } else if origin(names[0], &links) == origin(names[1], &links) {
        let advice = "this compares the texts, not their places; for C's `p < end` write \
            `p.len() > end.len()`, or make both a `TextPtr::new(text)`, which compares as in C";
        advise(here, advice);
    }
}

/// Adds `(p, s)` for each `p = s` and `p = &s[n..]`.
fn add_links<'a>(tokens: &'a [Token], links: &mut Vec<(&'a str, &'a str)>) {
    for here in cursors(tokens) {
        add_links(&here.token.inside, links);
        if here.at(0) == "="
            && let [source] | ["&", source, "[]"] | ["&", "mut", source, "[]"] =
                texts(up_to(here.after, &[";", ","]))[..]
            && let Some(target) = up_to(here.phrase(), &[":"]).last()
        {
            links.push((&target.text, source));
        }
    }
}

/// The variable that `name` was first taken from.
fn origin<'a>(name: &'a str, links: &[(&'a str, &'a str)]) -> &'a str {
    match links.iter().position(|&(target, source)| target == name && source != name) {
        Some(index) => origin(links[index].1, &links[..index]),
        None => name,
    }
}
