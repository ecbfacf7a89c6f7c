//! Expansions are quiet in a strict crate. Clippy's run over the tests is the other half of this.

#![forbid(unsafe_code)]
#![deny(warnings, unused, unused_qualifications, clippy::pedantic, clippy::nursery)]

in_every_mode! {
    const NAME: &str = "name";

    #[tchar]
    fn describe(out: &mut [TCHAR], count: i32) -> Result<usize, Errno> {
        let mut word = text_buf!(NAME, 16);
        _tcscat_s(&mut word, _countof(&word), _T("s"))?;
        _tcsncat_s(&mut word, text!(NAME), _tcslen(&word) - 5)?;
        let len = _stprintf_s(out, out.len(), _T("%d %s%c"), count, &word, _T('.'))?;
        Ok(len + include_text!("data/empty.txt").len())
    }

    #[tchar(both)]
    const fn First(text: &TStr) -> bool {
        matches!(text.as_slice_with_nul()[0], _T('3'))
    }

    #[tchar(thunk)]
    fn longer(text: &TStr, other: Option<&TStr>, _unused: u8) -> bool {
        other.is_none_or(|other| text.len() > other.len())
    }

    #[tchar(thunk)]
    #[deprecated]
    fn old(text: &TStr) -> usize {
        text.len()
    }

    #[test]
    fn the_strict_code_runs() {
        let mut line = text_buf!("", 32);
        assert_eq!(describe(&mut line, 3), Ok(8));
        let line = TStr::from_buffer(&line).unwrap();
        assert_eq!(text_format!("%s", line) + '!', text!("3 names.!"));
        assert!(First(line) && longer(line, None, 0));
    }
}
