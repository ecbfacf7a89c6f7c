//! What the documentation asks of `PathCanonicalize`, the slow way.

use tchar::runtime::Unit;

use crate::prelude::*;

pub const WHOLE_NAMES: Difference =
    "only the whole names `.` and `..` are resolved, everywhere, and never out of a root";

/// The names of `path`, whose characters of several units are among `alphabet`.
fn names<U: Unit>(mut path: &[U], alphabet: &[Vec<U>]) -> Vec<Vec<U>> {
    let mut names = vec![Vec::new()];
    while !path.is_empty() {
        let len = alphabet.iter().find(|units| path.starts_with(units)).map_or(1, Vec::len);
        let character = path.split_off(..len).expect("the path starts with it");
        match character == [b'\\'.into()] {
            true => names.push(Vec::new()),
            false => names.last_mut().expect("there is always a name").extend(character),
        }
    }
    names
}

pub fn canonical<U: Unit>(path: &[U], alphabet: &[Vec<U>]) -> Vec<U> {
    let is = |name: &[U], text: &str| name == content(&ascii::<U>(text));
    let backslash = U::from(b'\\');
    let has_drive = path.get(1) == Some(&b':'.into()) && path[0] != backslash;
    let (drive, path) = path.split_at(if has_drive { 2 } else { 0 });
    let is_unc = !has_drive && path.starts_with(&[backslash; 2]);

    let mut kept: Vec<Vec<U>> = Vec::new();
    for name in names(path, alphabet) {
        // Two empty names, the server and the share.
        let in_root = is_unc && kept.len() <= 4;
        match name {
            _ if is_unc && kept.len() < 3 => kept.push(name),
            _ if is(&name, ".") => {}
            _ if is(&name, "..") && in_root => {}
            _ if is(&name, "..") && kept.len() <= 1 => kept = vec![Vec::new()],
            _ if is(&name, "..") => drop(kept.pop()),
            _ => kept.push(name),
        }
    }
    let rest = kept.join(&backslash);
    [drive, if rest.is_empty() { core::slice::from_ref(&backslash) } else { &rest }].concat()
}
