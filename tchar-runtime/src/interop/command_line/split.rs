//! From a command line to its arguments.

use alloc::vec::Vec;
use core::iter;

use super::{Characters, Role};
use crate::encoding::Unit;
use crate::text::{Text, UnitString};

/// The `argv` that Microsoft's C runtime makes of a whole command line: the program's name, then
/// the arguments as [`split_arguments`] finds them.
///
/// In the name, quotes only group and a backslash escapes nothing. A line that starts with a blank
/// has an empty name. An empty line gives nothing, where C would put the program's own path.
///
/// ```
/// use tchar::*;
///
/// let argv = split_command_line(text!(r#""C:\My Tools\run.exe" -o "a b""#));
/// assert_eq!(argv, [text!(r"C:\My Tools\run.exe"), text!("-o"), text!("a b")]);
/// ```
#[doc(alias = "CommandLineToArgvW", alias = "__targv")]
pub fn split_command_line<U: Unit>(line: &(impl Text<U> + ?Sized)) -> Vec<UnitString<U>> {
    let mut line = Characters::new(line.source().text());
    let name = program_name(&mut line);
    name.into_iter().chain(iter::from_fn(|| next_argument(&mut line))).collect()
}

/// The arguments in a command line that has no program name, such as the one `_tWinMain` gets.
///
/// Spaces and tabs separate arguments, except between quotes. Backslashes are literal unless a
/// quote follows them: then each pair is one backslash, and an odd one makes the quote literal.
/// Between quotes, `""` is a literal quote. A quote that is never closed runs to the end.
/// Wildcards are not expanded.
///
/// ```
/// use tchar::*;
///
/// // The backslash escapes the quote that was meant to close the path.
/// let arguments = split_arguments(text!(r#"--cwd "C:\tmp\" -- foo"#));
/// assert_eq!(arguments, [text!("--cwd"), text!(r#"C:\tmp" -- foo"#)]);
/// ```
pub fn split_arguments<U: Unit>(line: &(impl Text<U> + ?Sized)) -> Vec<UnitString<U>> {
    let mut line = Characters::new(line.source().text());
    iter::from_fn(|| next_argument(&mut line)).collect()
}

fn program_name<U: Unit>(line: &mut Characters<'_, U>) -> Option<UnitString<U>> {
    line.rest.first()?;
    let mut name = Vec::new();
    let mut quoted = false;
    for (role, units) in line {
        match role {
            Role::Quote => quoted = !quoted,
            Role::Blank if !quoted => break,
            _ => name.extend_from_slice(units),
        }
    }
    Some(UnitString::from_units(&name))
}

fn next_argument<U: Unit>(line: &mut Characters<'_, U>) -> Option<UnitString<U>> {
    line.take_run(Role::Blank);
    line.rest.first()?;
    let mut argument = Vec::new();
    let mut quoted = false;
    loop {
        let backslashes = line.take_run(Role::Backslash);
        let next = line.next();
        let kept = if let Some((Role::Quote, _)) = next { backslashes / 2 } else { backslashes };
        argument.extend(iter::repeat_n(U::from(b'\\'), kept));
        let Some((role, units)) = next else { break };
        match role {
            Role::Blank if !quoted => break,
            Role::Quote => {
                let literal = backslashes % 2 == 1 || quoted && line.take_one(Role::Quote);
                if literal { argument.extend_from_slice(units) } else { quoted = !quoted }
            }
            _ => argument.extend_from_slice(units),
        }
    }
    Some(UnitString::from_units(&argument))
}
