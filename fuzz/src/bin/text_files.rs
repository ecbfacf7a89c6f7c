//! Any wide lines, added to a file in any number of openings, read back as they were written.

#![no_main]

use std::{env, fs, process};

use libfuzzer_sys::fuzz_target;
use tchar::unicode::*;
use tchar_fuzz::in_page;

fuzz_target!(|input: (u8, &str)| {
    let (page, text) = input;
    // Text mode gives these a meaning, and the last is a mark at the start of a file.
    let text = text.replace(['\0', '\r', '\x1a', '\u{feff}'], "");
    let path = env::temp_dir().join(format!("tchar-fuzz-text-{}", process::id()));
    let name = TString::try_from(path.as_path()).expect("a name without NUL");
    in_page(page, |_| {
        fs::write(&path, "").expect("a temporary file");
        for part in text.split_inclusive('\t').take(8) {
            let mut file = _tfopen(&name, text!("a")).expect("the file is there");
            _fputts(&part.parse::<TString>().expect("no NUL"), &mut file).expect("any text fits");
            fclose(file).expect("all is written");
        }
        let mut file = _tfopen(&name, text!("r")).expect("the file is there");
        let mut line = [0; 100];
        let mut read = String::new();
        while _fgetts(&mut line, &mut file).expect("it is well formed").is_some() {
            read += &TString::from(&line).to_string();
        }
        assert_eq!(read, text.split_inclusive('\t').take(8).collect::<String>());
    });
    fs::remove_file(&path).expect("the file is there");
});
