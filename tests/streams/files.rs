//! Opening files, and files and directories by name.

in_every_mode! {
    use std::{env, fs, io};

    use crate::{Scratch, UTF8, in_page};

    fn errno<T>(outcome: io::Result<T>) -> Option<Errno> {
        let errno = outcome.err().map(Errno::from)?;
        assert_eq!(_get_errno(), errno);
        Some(errno)
    }

    #[test]
    fn a_wrong_mode_is_named_and_touches_nothing() {
        let scratch = Scratch::holding("kept");
        for (mode, problem) in [
            (text!("bw"), "must start with"),
            (text!("wr"), "`r` is none of"),
            (text!("w++"), "`+` cannot follow `+`"),
            (text!("ax"), "only with `w`"),
            (text!("w,UTF-8"), "`ccs=` must follow"),
            (text!("w, ccs=UTF-16"), "`UTF-16LE`"),
        ] {
            let error = _tfopen(&scratch.name(), mode).unwrap_err();
            assert!(error.to_string().contains(problem), "{error}");
        }
        assert_eq!(errno(_tfopen(&scratch.name(), text!("wx"))), Some(EEXIST));
        assert_eq!(errno(_tfsopen(&scratch.name(), text!("w"), 0)), Some(EINVAL));
        assert_eq!(scratch.bytes(), b"kept");
    }

    #[test]
    fn a_directory_or_no_name_does_not_open() {
        assert_eq!(errno(_tfopen(text!("."), text!("r"))), Some(EACCES));
        assert_eq!(errno(_tfopen(text!(""), text!("r"))), Some(EINVAL));
    }

    #[test]
    fn a_temporary_file_goes_when_it_is_closed() {
        let scratch = Scratch::new();
        let mut file = scratch.open("w+TD");
        _fputts(text!("a"), &mut file).unwrap();
        assert!(scratch.0.exists());
        drop(file);
        assert!(!scratch.0.exists());
    }

    #[test]
    fn a_file_that_is_not_shared_is_refused_and_keeps_its_contents() {
        let scratch = Scratch::holding("kept");
        let name = scratch.name();
        let readers = [_tfopen_s(&name, text!("r")).unwrap(), _tfsopen(&name, text!("r"), _SH_DENYWR).unwrap()];
        assert_eq!(errno(_tfopen_s(&name, text!("w"))), Some(EACCES));
        drop(readers);
        let writer = _tfsopen(&name, text!("a"), _SH_DENYWR).unwrap();
        assert_eq!(errno(_tfsopen(&name, text!("a"), _SH_DENYWR)), Some(EACCES));
        assert_eq!(io::read_to_string(scratch.open("r")).unwrap(), "kept");
        drop(writer);
        assert_eq!(errno(_tfsopen(&name, text!("r"), _SH_DENYRW)), None);
    }

    #[test]
    fn names_beyond_ascii_reach_the_system_whole() {
        let scratch = Scratch::new();
        let (old, new) = (scratch.0.join("表.txt"), scratch.0.join("ソフト.txt"));
        for page in [932, UTF8] {
            in_page(page, || {
                let [from, to] = [&old, &new].map(|path| TString::try_from(path).unwrap());
                _tmkdir(&scratch.name()).unwrap();
                _tfopen(&from, text!("w")).unwrap();
                _trename(&from, &to).unwrap();
                assert!(new.exists());
                assert_eq!(errno(_taccess(&from, 0)), Some(ENOENT));
                assert_eq!(errno(_trmdir(&scratch.name())), Some(ENOTEMPTY));
                _tunlink(&to).unwrap();
                _trmdir(&scratch.name()).unwrap();
            });
        }
    }

    #[test]
    fn renaming_replaces_nothing() {
        let (old, new) = (Scratch::holding("old"), Scratch::holding("new"));
        assert_eq!(errno(_trename(&old.name(), &new.name())), Some(EEXIST));
        assert_eq!([old.bytes(), new.bytes()], [b"old", b"new"]);
    }

    #[test]
    fn a_read_only_file_is_neither_writable_nor_removed() {
        let scratch = Scratch::holding("a");
        let writable = scratch.0.metadata().unwrap().permissions();
        let mut read_only = writable.clone();
        read_only.set_readonly(true);
        fs::set_permissions(&scratch.0, read_only).unwrap();
        assert_eq!([4, 2, 6].map(|mode| errno(_taccess(&scratch.name(), mode))), [None, Some(EACCES), Some(EACCES)]);
        assert_eq!(errno(_tremove(&scratch.name())), Some(EACCES));
        fs::set_permissions(&scratch.0, writable).unwrap();
    }

    #[test]
    fn full_paths_start_at_the_working_directory() {
        let here = env::current_dir().unwrap();
        let mut path = [0; 2048];
        let as_path = |path: &[TCHAR]| TString::from(path).to_path_buf().unwrap();
        let len = _tgetcwd(&mut path).unwrap();
        assert_eq!((len, as_path(&path)), (_tcslen(&path), here.clone()));
        assert_eq!((errno(_tgetcwd(&mut path[..len])), path[0]), (Some(ERANGE), 0));
        assert_eq!(_tfullpath(&mut path, text!("")).unwrap(), len);
        assert_eq!(_tfullpath(&mut path, text!("a/./b/../../c/")).unwrap(), len + 3);
        assert_eq!(as_path(&path), here.join("c"));
    }

    #[test]
    #[tchar]
    fn c_sizes_are_checked() {
        let mut path = [0; 2048];
        assert!(_tfullpath(&mut path, _T("a"), _countof(&path)).is_ok());
        assert_eq!(_tfullpath(&mut path, _T("a"), 2).map_err(Errno::from), Err(ERANGE));
        assert_eq!(_tgetcwd(&mut path, 4096).map_err(Errno::from), Err(EINVAL));
    }
}
