//! How a file's name reaches the system: its separators and its page.

use std::fs;

use tchar::runtime::*;

use crate::Scratch;
use crate::standard::{child, run};

in_every_mode! {
    use std::fs;

    use crate::{Scratch, in_page, units};

    #[test]
    fn a_backslash_separates_in_every_routine_and_a_trail_byte_does_not() {
        let scratch = Scratch::new();
        fs::create_dir(&scratch.0).unwrap();
        in_page(932, || {
            let name = |rest: &str| units::<TCHAR>(&format!("{}\\{rest}", scratch.0.display()));
            _tmkdir(&name("表")).unwrap();
            _tfopen(&name("表\\a.txt"), text!("w")).unwrap();
            _trename(&name("表\\a.txt"), &name("表\\..\\表\\ソ")).unwrap();
            assert!(scratch.0.join("表/ソ").is_file());
            _taccess(&name("表\\ソ"), 4).unwrap();
            assert!(PathFileExists(&name("表\\ソ")) && PathIsDirectory(&name("表\\")));
            let mut full = [0; 1024];
            _tfullpath(&mut full, &name("表\\.\\ソ")).unwrap();
            assert_eq!(TString::from(&full).to_path_buf().unwrap(), scratch.0.join("表").join("ソ"));
            _tremove(&name("表\\ソ")).unwrap();
            _trmdir(&name("表")).unwrap();
        });
        assert_eq!(fs::read_dir(&scratch.0).unwrap().count(), 0);
    }

    #[test]
    fn a_path_may_be_longer_than_max_path() {
        let scratch = Scratch::new();
        let folder = scratch.0.join("d".repeat(200));
        fs::create_dir_all(&folder).unwrap();
        let long = "e".repeat(200);
        let name = |rest: &str| units::<TCHAR>(&format!("{}/{long}{rest}", folder.display()));
        _tmkdir(&name("")).unwrap();
        _tfopen(&name("\\a"), text!("w")).unwrap();
        _tfopen(&name("\\b"), text!("w")).unwrap();
        assert!(_trename(&name("\\a"), &name("\\b")).is_err());
        assert_eq!(_get_errno(), EEXIST);
        _trename(&name("\\a"), &name("\\.\\c")).unwrap();
        _trename(&name(""), &name("2")).unwrap();
        assert!(folder.join(format!("{long}2")).join("c").is_file());
        _taccess(&name("2\\c"), 6).unwrap();
        assert!(PathFileExists(&name("2\\c")) && PathIsDirectory(&name("2")));
        assert!(_tfullpath(&mut [0; 1024], &name("2")).unwrap() > 400);
        _tremove(&name("2\\b")).and(_tremove(&name("2\\c"))).unwrap();
        _trmdir(&name("2")).unwrap();
    }

    #[test]
    #[cfg(unix)]
    fn a_name_that_exists_with_a_backslash_keeps_it() {
        let scratch = Scratch::new();
        fs::create_dir_all(scratch.0.join("a/b")).unwrap();
        fs::create_dir(scratch.0.join("a\\b")).unwrap();
        for rest in ["/a\\b/one", "\\a\\b\\two"] {
            _tfopen(&units(&format!("{}{rest}", scratch.0.display())), text!("w")).unwrap();
        }
        assert!(["a\\b/one", "a\\b/two"].iter().all(|name| scratch.0.join(name).exists()));
    }
}

#[test]
fn a_narrow_name_is_utf8_under_a_utf8_locale_and_else_in_the_active_page() {
    let mut command = child(|| {
        _setmbcp(1252).unwrap();
        setlocale(LC_ALL, b"Japanese").unwrap();
        _mkdir(b"\xe9").unwrap();
        setlocale(LC_ALL, b".UTF8").unwrap();
        _chdir("é".as_bytes()).unwrap();
        fopen("表".as_bytes(), b"w").unwrap();
        let mut here = [0; 1024];
        let len = _getcwd(&mut here).unwrap();
        assert!(here[..len].ends_with("é".as_bytes()));
    });
    let scratch = Scratch::new();
    fs::create_dir(&scratch.0).unwrap();
    run(command.current_dir(&scratch.0), b"");
    assert!(scratch.0.join("é/表").exists());
}

#[test]
#[cfg(target_os = "linux")]
fn wide_text_holds_a_name_that_is_not_utf8() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    use tchar::unicode::text;

    let mut command = child(|| {
        let mut path = [0; 1024];
        _wfullpath(&mut path, &_wgetenv(text!("TCHAR_NAME")).unwrap().unwrap()).unwrap();
        _wfopen(&path, text!("w")).unwrap();
    });
    let (scratch, name) = (Scratch::new(), OsStr::from_bytes(b"caf\xe9 \xc3\xa9\xf0\x9f"));
    let folder = scratch.0.join(name);
    fs::create_dir_all(&folder).unwrap();
    run(command.current_dir(&folder).env("TCHAR_NAME", name), b"");
    assert!(folder.join(name).exists());
}

#[test]
#[cfg(unix)]
fn a_narrow_program_starts_in_a_folder_and_with_a_variable_that_its_page_lacks() {
    use std::os::unix::process::CommandExt;

    use tchar::mbcs::text;
    use tchar::runtime::__private::entry;

    let mut command = child(|| {
        crate::in_page(932, || {
            assert_eq!(entry::arguments::<u8>()[0], text!("/caf?/tool"));
            let variables = entry::environment::<u8>();
            assert!(variables.iter().any(|variable| variable == text!("TCHAR_CHILD=1")));
            assert!(!variables.iter().any(|variable| variable.to_string().contains("TCHAR_PLACE")));
        });
    });
    run(command.arg0("/café/tool").env("TCHAR_PLACE", "café"), b"");
}
