//! Any mode string on a file of any bytes: both widths accept the same modes, a refused mode leaves
//! the file alone, and reading gives terminated lines until it ends or fails.

#![no_main]

use std::{env, fs, io, process};

use libfuzzer_sys::fuzz_target;
use tchar_fuzz::{in_both_widths, in_page};

fuzz_target!(|input: (u8, u8, &[u8], &[u8])| {
    let (page, size, mode, contents) = input;
    let path = env::temp_dir().join(format!("tchar-fuzz-{}", process::id()));
    let mut refusals = Vec::new();
    in_page(page, |_| {
        in_both_widths!(|units| {
            fs::write(&path, contents).expect("a temporary file");
            let name = TString::try_from(path.as_path()).expect("a name that every page holds");
            match _tfopen(&name, &units(mode)) {
                Ok(mut file) => {
                    let mut line = vec![1; usize::from(size) + 5];
                    let mut total = 0;
                    while let Ok(Some(len)) = _fgetts(&mut line, &mut file) {
                        total += len;
                        assert!(len > 0 && line[len] == 0 && total <= 3 * contents.len());
                    }
                    refusals.push(None);
                }
                Err(error) => {
                    if error.kind() == io::ErrorKind::InvalidInput {
                        assert_eq!(fs::read(&path).expect("the file is still there"), contents);
                    }
                    refusals.push(Some(error.kind()));
                }
            }
        });
    });
    // A mode with `D` has removed it already.
    let _ = fs::remove_file(&path);
    assert_eq!(refusals[0], refusals[1]);
});
