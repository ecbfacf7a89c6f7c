//! Reading environment variables.

use crate::crt::string::{copy_checked, terminate};
use crate::encoding::{Locale, TextError, Unit};
use crate::error::{ERANGE, Errno};
use crate::text::{Text, UnitString, to_os_string};

entry_points! {
    /// A copy of an environment variable, or `None` if it is not set. Case is ignored only on Windows.
    ///
    /// # Errors
    ///
    /// If the name is malformed, or the value is narrow and the active page cannot hold it.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let editor = _tgetenv(text!("NO_SUCH_EDITOR"))?.unwrap_or_else(|| text!("notepad").into());
    /// assert_eq!(editor, text!("notepad"));
    /// # Ok::<(), TextError>(())
    /// ```
    pub fn getenv | _wgetenv(name: &(impl Text<Unit> + ?Sized)) -> Result<Option<UnitString<Unit>>, TextError> {
        variable(name.source().text())
    }

    /// As [`getenv`](crate::getenv), with `EILSEQ` for its error. The copy is the result, not the
    /// first argument.
    pub fn _dupenv_s | _wdupenv_s(name: &(impl Text<Unit> + ?Sized)) -> Result<Option<UnitString<Unit>>, Errno> {
        Ok(variable(name.source().text())?)
    }

    /// Copies an environment variable, and gives its size with the terminator, or 0 if it is not
    /// set. An empty `dest` only asks for the size.
    ///
    /// # Errors
    ///
    /// `ERANGE` if the value does not fit, and `EILSEQ` where [`getenv`](crate::getenv) fails.
    /// `dest` is then left with the empty string.
    pub fn getenv_s | _wgetenv_s(dest: &mut [Unit], name: &(impl Text<Unit> + ?Sized)) -> Result<usize, Errno> {
        copy_variable(dest, name.source().text())
    }
}

pub(crate) fn variable<U: Unit>(name: &[U]) -> Result<Option<UnitString<U>>, TextError> {
    let value = std::env::var_os(to_os_string(name)?);
    let page = Locale::current().code_page();
    value.map(|value| UnitString::from_system(&value, page)).transpose()
}

fn copy_variable<U: Unit>(dest: &mut [U], name: &[U]) -> Result<usize, Errno> {
    terminate(dest, 0);
    let Some(value) = variable(name)? else { return Ok(0) };
    match dest.len() {
        0 => {}
        size if size <= value.len() => return Err(ERANGE),
        _ => copy_checked(dest, value.source())?,
    }
    Ok(value.len() + 1)
}
