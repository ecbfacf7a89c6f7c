//! Prints a value from an INI file, however the file was saved.
//!
//! ```sh
//! cargo run --example ini -- examples/ini/sample.ini window title
//! ```
//!
//! A fourth argument is the code page of a file that is not Unicode, such as 932.

mod profile;

use std::io::{self, Write};

use tchar::*;

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    let &[_, file, section, key, ref page @ ..] = argv else {
        eprintln!("usage: ini FILE SECTION KEY [CODE-PAGE]");
        return 2;
    };
    match print_value(file, section, key, page.first().copied()) {
        Ok(()) => 0,
        Err(error) => {
            eprintln!("{file}: {error}");
            if page.is_empty() && profile::is_malformed(&error) {
                eprintln!("If it is not Unicode, give its code page after the key: 1252, 932, ...");
            }
            1
        }
    }
}

fn print_value(file: &TStr, section: &TStr, key: &TStr, page: Option<&TStr>) -> io::Result<()> {
    let locale = match page {
        Some(page) => {
            let number = page.to_string().parse().map_err(|_| {
                io::Error::other(format!("the code page must be a number, such as 932, not {page}"))
            })?;
            Locale::for_code_page(number).map_err(io::Error::other)?
        }
        None => Locale::current(),
    };
    match profile::find_value(file, locale, &section.try_to_string()?, &key.try_to_string()?)? {
        Some(value) => writeln!(io::stdout(), "{value}"),
        None => Err(io::Error::other(format!("[{section}] has no key {key}"))),
    }
}
