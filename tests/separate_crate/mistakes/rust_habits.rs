#![allow(dead_code)]

use std::ffi::OsString;
use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;

use tchar::*;

fn main() {}

fn text_as_a_path(name: &TStr, owned: TString, argv: &[&TStr]) {
    _ = fs::read(name);
    //~ error: write `os_path(&text)?`
    _ = File::open(&owned);
    //~ error: write `os_path(&text)?`
    _ = Command::new(name);
    //~ error: write `os_path(&text)?`
    _ = Command::new("git").arg(&owned);
    //~ error: `text.to_os_string()?` for an argument
    _ = Command::new("git").args(argv);
    //~ error: `os_strings(&texts)?` for several
    _ = File::create(owned);
    //~ error: write `os_path(&text)?`
}

fn what_still_infers(name: &TStr, owned: TString) -> Result<(PathBuf, OsString), TextError> {
    let _: &[_] = name.as_ref();
    let _: &runtime::UnitStr<_> = owned.as_ref();
    Ok((PathBuf::try_from(name)?, name.try_into()?))
}

fn parsing_what_takes_any_text(name: &TStr) {
    _ = name.parse::<String>();
    //~ error: write `s.try_to_string()?.parse()`
    _ = name.parse::<char>();
    //~ error: write `s.try_to_string()?.parse()`
    _ = name.parse::<PathBuf>();
    //~ error: write `s.try_to_string()?.parse()`
}

fn a_forgotten_star(p: &TStr) {
    _ = p == 'a';
    //~ error: can't compare
}
