//! The Rust of the guide's tables, word for word, with what the C beside it would give.

in_every_mode! {
    use std::ffi::CStr;
    use std::io::{Read, Seek, SeekFrom};
    use std::sync::Arc;

    use tchar::L;

    type Outcome = Result<(), Box<dyn std::error::Error>>;

    /// A file with these bytes, which is removed when this is dropped.
    struct Scratch(TString);

    impl Scratch {
        fn new(name: &str, bytes: &[u8]) -> Self {
            let name = format!("tchar-porting-{name}-{MODE:?}-{}", std::process::id());
            let path = std::env::temp_dir().join(name);
            std::fs::write(&path, bytes).unwrap();
            Self(path.as_path().try_into().unwrap())
        }
    }

    impl Drop for Scratch {
        fn drop(&mut self) {
            _ = _tremove(&self.0);
        }
    }

    #[tchar]
    #[test]
    #[allow(deprecated, reason = "these habits of C get a warning")]
    fn what_compiles_but_differs() -> Outcome {
        let (s, c, len) = (_T("ab"), TCHAR::from(0xe9_u8), _tcslen(_T("")));
        assert_eq!((&s[1..], (s + 1).len()), (_T("b"), 3));
        assert!(c > _T('\x1f') && !(0x20..0x80).contains(&c) && c >= 0x80);
        assert_eq!((s.left(s.find('=').unwrap_or(0)).len(), len.saturating_sub(1)), (0, 0));
        assert_eq!(s.left(-1_i32 as usize), s);

        let (a, b) = (text_buf!("a\0x"), text_buf!("a\0y"));
        assert!(a != b && _tcscmp(&a, &b) == 0);
        let (a, b) = (_T("b"), _T("a"));
        let same = _tcscmp(a, b) == 0;
        assert_eq!((same, !_tcscmp(a, b)), (false, -2));

        let marked = Scratch::new("marked", b"\xff\xfea\0\n\0b\0");
        let (name, mut bytes) = (&marked.0, Vec::new());
        assert_eq!(std::io::read_to_string(_tfopen(name, _T("r"))?)?, "a\nb");
        assert_eq!(_tfopen(name, _T("rb"))?.read_to_end(&mut bytes)?, 8);

        let (mut f, mut line, n, mut lens) = (_tfopen(name, _T("r"))?, [0; 8], 8, Vec::new());
        while let Some(len) = _fgetts(&mut line, n, &mut f)? {
            lens.push(len);
        }
        assert_eq!(lens, [2, 1]);
        Ok(())
    }

    #[tchar]
    #[test]
    fn types() {
        const N: usize = 4;
        fn copy(out: &mut [TCHAR], text: &(impl Text<TCHAR> + ?Sized)) {
            lstrcpy(out, text);
        }
        let mut name: [TCHAR; N] = [0; N];
        let maybe: Option<&TStr> = Some(_T("x"));
        let list: Vec<TString> = maybe.into_iter().map(TString::from).collect();
        copy(&mut name, &list[0]);
        assert_eq!(name, text_buf!("x", N));

        let (unit, text): (WCHAR, &TStrW) = (L!('x'), L!("x"));
        assert_eq!(TStringW::from(unit), text);
    }

    #[tchar]
    #[test]
    fn pointers_become_indices() {
        let (mut s, c) = (text_buf!(".ab=c", 8), _T('='));
        if let Some(i) = _tcschr(&s, c) { s[i] = 0; }
        assert!(s[0] == _T('.'));

        let (mut d, n) = (text_buf!("", 8), 2);
        d[..n].copy_from_slice(&s[..n]);
        assert!(d[..n] == s[..n]);
        _tcscpy(&mut d, &s[n..]);
        let s = s.as_tstr();
        _tcscpy(&mut d, s);
        d.copy_within(n.., 0);
        assert_eq!(d.as_tstr(), "b");
        d.fill(0);

        let (mut buf, len, size, name) = (text_buf!("C:", MAX_PATH), 2, MAX_PATH, _T("b.txt"));
        _tcscpy_s(&mut buf[len..], size - len, _T(r"\a")).unwrap();
        assert!(PathAppend(&mut buf, name));
        assert_eq!(size_of_val(&buf), MAX_PATH * size_of::<TCHAR>());

        let mut p = buf.as_tstr();
        assert_eq!(&p[PathFindFileName(p)..], name);
        while p[0] != 0 { p = &p[_tcsinc(p)..]; }
        assert!(p.is_empty());

        let walk = || {
            let mut i = 2;
            i += CharNext(&s[i..]);
            i = CharPrev(s, i);
            i = _tcsdec(s, i)?;
            Some(i)
        };
        assert_eq!(walk(), Some(1));
    }

    #[tchar]
    #[test]
    fn results() -> Outcome {
        let (a, b, s, x, c) = (_T("a"), _T("a"), _T("12345x"), _T("x"), _T('7'));
        let mut held = Vec::new();
        if _tcscmp(a, b) == 0 { held.push("equal"); }
        if _tcsstr(s, x).is_some() { held.push("found"); }
        if _istdigit(c) { held.push("digit"); }

        let (mut d, n) = (text_buf!("", 8), 8);
        _tcscpy_s(&mut d, n, s)?;
        let n = 4;
        if let Err(ERANGE) = _tcscpy_s(&mut d, n, s) { held.push("too long"); }
        assert_eq!(held, ["equal", "found", "digit", "too long"]);
        _ = _tcsncpy_s(&mut d, n, s, _TRUNCATE);
        assert_eq!(d.as_tstr(), "123");

        let hr = StringCchCopy(&mut d, n, s);
        assert!(FAILED(hr) && hr == Err(STRSAFE_E_INSUFFICIENT_BUFFER));
        assert_eq!(hr.map_err(|error| error.code() as u32), Err(0x8007_007a));

        let max = 99;
        let n = StringCchLength(s, max)?;
        let Parsed { value, end, overflow } = _tcstol(s, 10);
        assert_eq!((n, value, end, overflow), (6, 12345, 5, false));

        let name = _T("TCHAR_NOT_SET");
        let value: Option<TString> = _tgetenv(name)?;
        assert_eq!(value, None);
        let error = std::io::Error::from(std::io::ErrorKind::NotFound);
        assert_eq!(_tcserror(&error).to_string(), "No such file or directory");

        let mut x = text_buf!("", 8);
        assert_eq!(PathCommonPrefix(a, b, Some(&mut x)), PathCommonPrefix(a, b, None));
        Ok(())
    }

    #[tchar]
    #[test]
    fn a_read_goes_past_the_read_ahead() -> Outcome {
        let content = Vec::from_iter((0..3_000_000).map(|index| b'a' + (index % 23) as u8));
        let file = Scratch::new("large", &content);
        for mode in [_T("rb"), _T("r")] {
            let mut f = _tfopen(&file.0, mode)?;
            // This fills the read-ahead, which is all that one `read` would give.
            f.read_exact(&mut [0])?;
            let mut bytes = vec![0; 999_999];
            f.read_exact(&mut bytes)?;
            assert!(bytes == content[1..1_000_000]);

            let n = 1_500_000;
            for wanted in [&content[1_000_000..2_500_000], &content[2_500_000..], &[]] {
                let mut vec = Vec::new();
                let count = (&mut f).take(n).read_to_end(&mut vec)?;
                assert!(count == wanted.len() && vec == wanted);
            }
            assert!(feof(&f));
        }
        Ok(())
    }

    #[tchar]
    #[test]
    fn files() -> Outcome {
        use std::io::Write;

        let file = Scratch::new("plain", b"abc");
        let (name, mode, mut bytes, mut rest) = (&file.0, _T("r+"), [0; 2], TString::new());
        let f = _tfopen_s(name, mode)?;
        let (mut f, n) = (f, 512);
        setvbuf(&mut f, None, _IOFBF, n)?;
        f.read_exact(&mut bytes)?;
        assert_eq!(f.seek(SeekFrom::End(0))?, 3);
        f.write_all(&bytes)?;
        fflush(&mut f)?;
        f.rewind()?;
        while let Some(c) = _fgettc(&mut f)? {
            rest += c;
        }
        assert!(feof(&f) && !ferror(&f));
        clearerr(&mut f);
        assert!(!feof(&f));
        fclose(f)?;
        assert_eq!(rest, "abcab");
        Ok(())
    }

    /// Only compiled: these would use the terminal.
    #[tchar]
    fn _standard_streams(n: i32) {
        _ = _fgettc(&mut std::io::stdin());
        _ = _ftprintf(&mut std::io::stderr(), _T("%d"), n);
    }

    fn f(buffer: &mut [TCHAR]) {
        lstrcpy(buffer, text!("a,b"));
    }

    #[tchar]
    #[test]
    fn cstring() -> Outcome {
        let (mut s, n) = (TString::new(), 7);
        assert_eq!((s.len(), s.as_ptr().is_null()), (0, false));
        s = text_format!("%d", n);
        append_format!(&mut s, "%d", n)?;
        assert_eq!(s, "77");
        s.clear();

        let (n, x, start, first, set, i, mut pos) = (3, ',', 2, 1, _T(","), 1, 0);
        let fill = |buffer: &mut [TCHAR]| _tcscpy_s(buffer, _T("ab"));
        s = TString::from_growing_buffer(fill)?;
        assert_eq!(s, "ab");
        f(&mut s.get_buffer(n));
        assert_eq!((s.find(x), s.find_from(x, start)), (Some(1), None));
        assert_eq!((s.left_whole(n), s.split(',').nth(i)), (s.clone(), Some(s.right(1))));
        let mut tokens = Vec::new();
        while let Some(token) = s.tokenize(set, &mut pos) {
            tokens.push(token);
        }
        assert_eq!(tokens, ["a", "b"]);
        s = s.mid_from(first);
        assert_eq!(*s.trim_matches(set), "b");

        let (wide, narrow, text) = (s.to_wide()?, s.to_narrow()?, s.try_to_string()?);
        assert_eq!(text.parse::<TString>()?, s);
        let s = &*wide;
        assert_eq!(TStr::from_wide(s)?, _T("b"));
        let s = &*narrow;
        assert_eq!(TStr::from_narrow(s)?, _T("b"));
        Ok(())
    }

    #[tchar]
    #[test]
    fn basic_string() -> Outcome {
        let (mut s, i, n, x, set, c) = (TString::new(), 1, 3, _T("b"), _T(",;"), _T('!'));
        f(&mut s.get_buffer_set_length(n));
        assert_eq!((_tcslen(&s), s.is_empty(), s.contains(x)), (3, false, true));
        assert_eq!((s.mid(i, n).as_tstr(), s.find_last_of_from(set, i)), (&s[i..], Some(1)));
        if let Some(i) = s.find(x) { s.set_at(i, c); }
        s.push(c);
        assert_eq!(s, "a,!!");
        assert_eq!(s.delete(i, n), 1);

        let (mut out, name, n) = (TString::new(), _T("4 x\n"), 3);
        append_format!(&mut out, "%s%d", name, n)?;
        let (s, mut n, mut parts) = (out, 0, Vec::new());
        assert_eq!((_stscanf(&s, _T("%d"), &mut n), n, _ttoi(&s)), (1, 4, 4));
        for line in s.lines() { parts.push(line); }
        for word in s.split_whitespace() { parts.push(word); }
        assert_eq!(parts, ["4 x", "3", "4", "x", "3"]);
        Ok(())
    }

    #[tchar]
    #[test]
    fn other_types() -> Outcome {
        let (s, text, path) = (_T("x"), "x", std::path::Path::new("x"));
        assert_eq!((s.to_string(), s.to_path_buf()?, s.to_os_string()?), (text.into(), path.into(), text.into()));
        let (shared, wide) = (Arc::<TStr>::from(s), s.to_wchar()?);
        let ours = [TString::from_str_lossy(text), TString::try_from(path)?, TString::from(&*shared), TString::from_wchar(&wide)?];
        assert_eq!(ours, [s; 4]);

        let narrow = <&TStrA>::from(c"x");
        assert_eq!(<&CStr>::from(narrow).to_bytes(), b"x");
        let buffer = text_buf!("a\0b\0");
        assert!(TStr::list_from_buffer(&buffer)?.eq(["a", "b"]));
        Ok(())
    }

    #[cfg(feature = "serde")]
    #[test]
    fn json() -> Outcome {
        let s = text!("x");
        let json = serde_json::to_string(s)?;
        assert_eq!(serde_json::from_str::<TString>(&json)?, s);

        #[derive(serde::Serialize)]
        struct Font(#[serde(with = "tchar::serde_buffer")] [TCHAR; 8]);
        assert_eq!(serde_json::to_string(&Font(text_buf!("Arial", 8)))?, r#""Arial""#);
        Ok(())
    }

    #[cfg(feature = "windows")]
    #[test]
    fn the_windows_crates_types() -> Outcome {
        use windows_strings::HSTRING;

        let s = text!("x");
        let (p, theirs) = (s.as_pctstr(), HSTRING::try_from(s)?);
        // SAFETY: `p` points to a literal.
        assert_eq!(unsafe { TStr::from_ptr(p.as_ptr()) }, TString::try_from(&theirs)?);
        #[cfg(windows)]
        assert_eq!(s.alloc_sys_string()?, "x");
        Ok(())
    }

    #[cfg(windows)]
    #[test]
    fn resources() {
        const ID: u32 = 1;
        if let Ok(s) = TString::load_string(ID) {
            panic!("this program has no string table, but found {s}");
        }
    }

    #[tchar]
    #[test]
    fn the_preprocessor() {
        const TITLE: &TStr = text!("x");
        const NAME: &str = "x";
        let size = if MODE == Mode::Unicode { 2 } else { 1 };
        assert_eq!(match_mode! { unicode => { 2 } _ => { 1 } }, size);
        assert_eq!((_T!("a" "b"), _T(NAME)), (_T("ab"), TITLE));
        assert_eq!(_T(file!()), file!());
        let is_a = |unit| match unit {
            _T('a') => "yes",
            _ => "no",
        };
        assert_eq!(is_a(97), "yes");
    }

    mod generic_program {
        use tchar::tchar;

        #[tchar] fn _tmain(argv: &[&TStr]) -> i32 { argv.len() as i32 }
    }

    mod wide_program {
        use tchar::tchar;

        #[tchar(unicode)] fn _tmain(argv: &[&TStr]) -> i32 { wcslen(argv[0]) as i32 }
    }
}
