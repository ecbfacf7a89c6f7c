//! The routines, by what they promise.

/// A table of calls, each made of the same arguments.
macro_rules! routines {
    (|$dest:ident, $a:ident, $b:ident, $c:ident, $count:ident, $number:ident| $($call:expr;)+) => {
        &[$(Routine {
            spelling: stringify!($call),
            #[allow(unused_variables, reason = "a routine takes the arguments that it has")]
            call: |$dest, $a, $b, $c, $count, $number| _ = $call,
        }),+]
    };
}

macro_rules! tables {
    ($($item:item)*) => {
        pub mod sbcs { use tchar::sbcs::*; $($item)* }
        pub mod mbcs { use tchar::mbcs::*; $($item)* }
        pub mod unicode { use tchar::unicode::*; $($item)* }
    };
}

tables! {
    use crate::calls::Routine;

    /// Any text, narrow: the low byte of each unit.
    fn bytes(units: &[TCHAR]) -> Vec<u8> {
        units.iter().map(|unit| unit.to_le_bytes()[0]).collect()
    }

    /// Any text, wide: each unit as it is.
    fn words(units: &[TCHAR]) -> Vec<u16> {
        units.iter().map(|&unit| u32::from(unit) as u16).collect()
    }

    /// Routines that have no destination, or do not promise to terminate it.
    pub const READERS: &[Routine<TCHAR>] = routines! { |d, a, b, c, n, i|
        (_tcslen(a), _tcsnlen(a, n), _tcsclen(a), _tcscnlen(a, n), lstrlen(a), _tcsdup(a));
        (_tcsnbcnt(a, n), _tcsnccnt(a, n), StringCchLength(a, n), StringCbLength(a, n));
        (_tcsinc(a), _tcsninc(a, n), _tcsnextc(a), _tclen(a), CharNext(a));
        _tcsdec(a, n);
        CharPrev(a, n);
        (CharNextExA(i as u32, &bytes(d), c), CharPrevExA(932, &bytes(d), n, c));
        (_tcschr(a, c), _tcsrchr(a, c), _tcschr(a, i), _tcsrchr(a, '表'), _tcsstr(a, b));
        (_tcsspn(a, b), _tcscspn(a, b), _tcspbrk(a, b), _tcsspnp(a, b));
        (_tcscmp(a, b), _tcsncmp(a, b, n), _tcsnccmp(a, b, n), _tccmp(a, b));
        (_tcsicmp(a, b), _tcsnicmp(a, b, n), _tcsncicmp(a, b, n));
        (StrStr(a, b), StrChr(a, c), StrRChr(a, Some(n), c), StrSpn(a, b), StrCSpn(a, b), StrPBrk(a, b));
        (StrStrI(a, b), StrChrI(a, c), StrRChrI(a, Some(n), c));
        (StrCmpC(a, b), StrCmpIC(a, b), StrCmpNC(a, b, n), StrCmpNIC(a, b, n));
        (lstrcmp(a, b), lstrcmpi(a, b), StrCmpN(a, b, n), StrCmpNI(a, b, n));
        StrCmpLogicalW(&words(d), &words(d)[d.len() / 2..]);
        // A named locale may need the `collation` feature.
        Locale::for_code_page(Locale::current().code_page().number()).unwrap().scope(|| {
            (_tcscoll(a, b), _tcsicoll(a, b), _tcsnicoll(a, b, n), _tcsnccoll(a, b, n))
        });
        [_istalpha(c), _istupper(c), _istdigit(c), _istspace(c), _istprint(c), _istcntrl(c), _istblank(i)];
        [_istlead(c), _istleadbyte(c), _istlegal(c), _ismbbtrail(c), _ismbbkana(c), _ismbcl1(c)];
        [IsCharAlpha(c), IsCharUpper(i), IsDBCSLeadByte(c), IsDBCSLeadByteEx(i as u32, c)];
        (_totupper(c), _totlower(c), _totupper(i), _totlower(c as i8), _mbctohira(c), _mbctokata(c));
        (_ismbslead(&bytes(d), n), _ismbstrail(&bytes(d), n), _mbsbtype(&bytes(d), n), _mbbtype(c, i));
        GetStringTypeW(i as u32, &words(d), &mut [0; 4]);
        (_tcstol(a, i), _tcstoul(a, i), _tcstoi64(a, i), _tcstoui64(a, i), _ttoi(a), _ttoi64(a));
        (_tcstod(a), _tcstof(a), StrToInt(a), StrToIntEx(a, c), StrToInt64Ex(a, i as u32));
        (PathFindFileName(a), PathFindExtension(a), PathFindNextComponent(a), PathGetArgs(a));
        (PathSkipRoot(a), PathGetDriveNumber(a), PathIsRelative(a), PathIsRoot(a), PathIsUNC(a));
        (PathIsUNCServer(a), PathIsUNCServerShare(a), PathIsFileSpec(a), PathIsURL(a));
        (PathIsPrefix(a, b), PathIsSameRoot(a, b), PathCommonPrefix(a, b, None));
        PathMatchSpec(a, b);
        (split_command_line(a), split_arguments(a), join_command_line([a, b]));
        _sctprintf!("%*.*s %c %hc %lc", i, i, a, c, c, c);
        _sctprintf!("%.*hs", i, &bytes(d));
        _sctprintf!("%.*ls", i, &words(d));
        _sctprintf!(a, i, b);
        _stscanf!(a, b, &mut 0, &mut *d);
        _stscanf!(a, b, &mut *d, &mut 0);
        _sntscanf!(a, n, "%2c%hs%ls", &mut *d, &mut [0_u8; 3], &mut [0_u16; 3]);
        _tccpy_s(d, None, a);
        MultiByteToWideChar(CP_ACP, i as u32, &bytes(d), &mut vec![0; n % 8]);
        MultiByteToWideChar(i as u32, 0, &bytes(d), &mut vec![0; n % 8]);
        WideCharToMultiByte(CP_ACP, i as u32, &words(d), &mut vec![0; n % 8], None, None);
        WideCharToMultiByte(932, 0x200, &words(d), &mut vec![0; n % 8], Some(&bytes(d)), None);
        (mbstowcs(None, &bytes(d), n), wcstombs(None, &words(d), n));
        mbstowcs_s(None, Some(&mut vec![0; c as usize % 8]), &bytes(d), n);
        wcstombs_s(None, Some(&mut vec![0; c as usize % 8]), &words(d), n);
        _tcsnset(d, '*', n);
        _tcsncset(d, c % 0x1_0000, n);
        _tcsset(d, c % 0x1_0000);
    };

    /// Routines that terminate any buffer that is not empty.
    pub const CHECKED: &[Routine<TCHAR>] = routines! { |d, a, b, c, n, i|
        _tcscpy_s(d, a);
        _tcscat_s(d, a);
        _tcsncpy_s(d, a, n);
        _tcsncat_s(d, a, n);
        _tcsnccpy_s(d, a, n);
        _tcsnccat_s(d, a, n);
        _tcsset_s(d, c);
        _tcsncset_s(d, c, n);
        _tcsnset_s(d, c, n);
        _tcsupr_s(d);
        _tcslwr_s(d);
        StringCchCopy(d, a);
        StringCbCopyN(d, a, n);
        StringCchCopyNEx(d, a, n, Some(&mut 0), Some(&mut 0), i as u32);
        StringCchPrintf!(d, "%*.*s", i, i, a);
        StringCchPrintfEx!(d, Some(&mut 0), Some(&mut 0), i as u32, a, i, b);
        _stprintf_s!(d, a, i, b);
        _stprintf_s!(d, "%*.*d %#.*f %.*e %.*g %.*a", i, i, i, i, 0.1, i, 1e300, i, 1e-300, i, 0.1);
        _sntprintf_s!(d, n, "%s%c", a, c);
        wnsprintf!(d, "%s%#*.*x", a, i, i, c);
        _itot_s(i, d, i);
        _i64tot_s(i64::MIN, d, i);
        _ui64tot_s(n as u64, d, i);
        StrFormatByteSize(n as i64, d);
        StrFormatKBSize(i64::from(i) << 32, d);
        _tmakepath_s(d, a, b, a, b);
        _tsplitpath_s(a, Some(&mut [0; 3]), Some(d), None, Some(&mut [0; 4]));
        _tsplitpath_s(a, None, None, Some(d), None);
        _tcserror_s(d, i);
        _tcsftime(d, a, &tm { tm_year: i, tm_mday: i, tm_yday: i, tm_wday: i, ..tm::default() });
        _tcsftime(d, text!("%G%V%U%#c"), &tm { tm_year: i, tm_mday: 1, tm_yday: i, ..tm::default() });
        _tgetenv_s(d, a);
        _tgetcwd(d);
        _tfullpath(d, a);
    };

    /// Routines that change a string in place, and leave it one.
    pub const EDITORS: &[Routine<TCHAR>] = routines! { |d, a, b, c, n, i|
        StringCchCat(d, a);
        StringCbCatN(d, a, n);
        StringCbCatNEx(d, a, n, Some(&mut 0), Some(&mut 0), i as u32);
        StrCatBuff(d, a);
        _tcsrev(d);
        _tcsupr(d);
        _tcslwr(d);
        CharUpper(d);
        CharLower(d);
        StrTrim(d, a);
        d.contains(&0).then(|| _tcstok(d, a).count());
        d.contains(&0).then(|| _tcstok_s(d, a).next_with(b).is_some());
        PathRemoveFileSpec(d);
        PathStripPath(d);
        PathStripToRoot(d);
        PathRemoveBackslash(d);
        PathRemoveExtension(d);
        PathMakePretty(d);
        PathUnquoteSpaces(d);
        PathRemoveBlanks(d);
        PathRemoveArgs(d);
        PathParseIconLocation(d);
    };

    /// Routines that C lets overflow.
    pub const UNCHECKED: &[Routine<TCHAR>] = routines! { |d, a, b, c, n, i|
        _tcscpy(d, a);
        _tcscat(d, a);
        _tcsncpy(d, a, n);
        _tcsncat(d, a, n);
        _tcsnccpy(d, a, n);
        _tcsnccat(d, a, n);
        _tccpy(d, a);
        lstrcpy(d, a);
        lstrcat(d, a);
        lstrcpyn(d, a, n);
        CharUpperBuff(d, n);
        CharLowerBuff(d, n);
        _stprintf!(d, "%*s", i, a);
        _stprintf!(d, a, i, b);
        _sntprintf!(d, n, "%s%s", a, b);
        wsprintf!(d, "%*s", i, a);
        _itot(i, d, 10);
        _ui64tot(n as u64, d, 2);
        _tmakepath(d, a, b, a, b);
        _tsplitpath(a, None, Some(d), None, None);
        PathAddBackslash(d);
        PathAddExtension(d, a);
        PathRenameExtension(d, a);
        PathAppend(d, a);
        PathBuildRoot(d, i);
        PathCanonicalize(d, a);
        PathCombine(d, a, b);
        PathCommonPrefix(a, b, Some(d));
        PathCompactPathEx(d, a, n, c);
        PathQuoteSpaces(d);
        PathRelativePathTo(d, a, c, b, i as u32);
    };
}
