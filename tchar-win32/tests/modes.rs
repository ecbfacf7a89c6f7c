//! The plain names in items that have a mode of their own. Each case has to hold in every build.
//!
//! Each module has its own imports, so one that the compiler took for unused would be an error.
#![cfg(windows)]
#![deny(warnings)]
#![deny(unsafe_code)]

use tchar::runtime::{Unit, UnitStr};

/// The bytes in a unit of `text`.
fn width<U: Unit>(_: &UnitStr<U>) -> usize {
    size_of::<U>()
}

mod pinned {
    use tchar::*;
    use tchar_win32::*;

    use crate::width;

    #[tchar(sbcs)]
    #[test]
    fn sbcs_is_narrow() {
        assert_eq!(width(GetCommandLine()), 1);
        assert!(!DeleteFile(_T("no such file")));
    }

    #[tchar(mbcs)]
    #[test]
    fn mbcs_is_narrow() {
        let mut path = [0_u8; MAX_PATH];
        assert_eq!(GetTempPath(&mut path) as usize, _tcslen(&path));
    }

    #[tchar(unicode)]
    #[test]
    fn unicode_is_wide() {
        let mut path = [0_u16; MAX_PATH];
        assert_eq!(GetTempPath(&mut path) as usize, _tcslen(&path));
    }

    #[tchar(unicode)]
    #[test]
    fn an_inner_item_keeps_the_width() {
        #[tchar]
        fn inner() -> usize {
            width(GetCommandLine())
        }
        assert_eq!(inner(), 2);
    }

    #[tchar]
    #[test]
    fn a_plain_item_has_the_builds_width() {
        assert_eq!(width(GetCommandLine()), size_of::<TCHAR>());
    }
}

mod both {
    use tchar::*;
    use tchar_win32::*;

    #[tchar(both)]
    fn Width() -> usize {
        crate::width(GetCommandLine())
    }

    #[tchar(both)]
    fn WidthByValue() -> usize {
        let function = GetCommandLine;
        crate::width(function())
    }

    #[test]
    fn a_call_that_passes_no_text() {
        assert_eq!([WidthA(), WidthW(), Width()], [1, 2, size_of::<TCHAR>()]);
        assert_eq!([WidthByValueA(), WidthByValueW()], [1, 2]);
    }

    #[tchar(both)]
    fn Renamed(mut found: WIN32_FIND_DATA, name: &TStr) -> [TCHAR; MAX_PATH] {
        found = WIN32_FIND_DATA { dwFileAttributes: FILE_ATTRIBUTE_DIRECTORY, ..found };
        let WIN32_FIND_DATA { mut cFileName, .. } = found;
        _tcscpy(&mut cFileName, name);
        cFileName
    }

    #[test]
    fn a_struct_as_a_type_a_literal_and_a_pattern() {
        assert_eq!(RenamedA(WIN32_FIND_DATAA::default(), mbcs::text!("a")).as_tstr(), "a");
        assert_eq!(RenamedW(WIN32_FIND_DATAW::default(), unicode::text!("a")).as_tstr(), "a");
    }

    struct Folder;

    impl Folder {
        #[tchar(both)]
        fn Find(&self, found: &mut WIN32_FIND_DATA) -> bool {
            FindFirstFile(_T("C:\\windows"), found).is_ok()
        }
    }

    #[test]
    fn a_method() {
        assert!(Folder.FindA(&mut WIN32_FIND_DATAA::default()));
        assert!(Folder.FindW(&mut WIN32_FIND_DATAW::default()));
        assert!(Folder.Find(&mut Default::default()));
    }
}

mod exported {
    use tchar::*;
    use tchar_win32::{FindFirstFile, WIN32_FIND_DATA};

    #[tchar(both, export)]
    fn FindOne(path: &TStr, found: &mut WIN32_FIND_DATA) -> bool {
        FindFirstFile(path, found).is_ok()
    }

    #[test]
    #[allow(unsafe_code)]
    fn c_passes_the_struct_of_each_width() {
        use tchar_win32::{WIN32_FIND_DATAA, WIN32_FIND_DATAW};

        unsafe extern "system" {
            fn FindOneA(path: *const u8, found: *mut WIN32_FIND_DATAA) -> i32;
            fn FindOneW(path: *const u16, found: *mut WIN32_FIND_DATAW) -> i32;
        }
        let mut narrow = WIN32_FIND_DATAA::default();
        let mut wide = WIN32_FIND_DATAW::default();
        // SAFETY: Each path is terminated, and each struct has its function's width.
        unsafe {
            assert_eq!(FindOneA(mbcs::text!("C:\\windows").as_ptr(), &mut narrow), 1);
            assert_eq!(FindOneW(unicode::text!("C:\\windows").as_ptr(), &mut wide), 1);
        }
        assert_eq!(mbcs::_tcsicmp(&narrow.cFileName, mbcs::text!("windows")), 0);
        assert_eq!(unicode::_tcsicmp(&wide.cFileName, unicode::text!("windows")), 0);
    }
}

mod thunk {
    use tchar::*;
    use tchar_win32::{GetCommandLine, GetFileAttributes};

    #[tchar(thunk)]
    fn Look(path: &TStr) -> (u32, usize) {
        (GetFileAttributes(path), crate::width(GetCommandLine()))
    }

    #[test]
    fn the_body_is_wide() {
        let (attributes, width) = LookA(mbcs::text!("C:\\windows"));
        assert_ne!(attributes & tchar_win32::FILE_ATTRIBUTE_DIRECTORY, 0);
        assert_eq!(width, 2);
    }
}

mod fields {
    use tchar::*;
    use tchar_win32::{STARTUPINFO, WIN32_FIND_DATA};

    #[tchar(both)]
    #[derive(Default)]
    struct ENTRY {
        found: WIN32_FIND_DATA,
    }

    #[tchar(both)]
    type START<'a> = STARTUPINFO<'a>;

    #[test]
    fn a_field_and_an_alias_have_their_halfs_width() {
        assert_eq!(size_of_val(&ENTRYA::default().found.cFileName), MAX_PATH);
        assert_eq!(size_of_val(&ENTRYW::default().found.cFileName), 2 * MAX_PATH);
        let _: STARTA = tchar_win32::ansi::STARTUPINFO::default();
        let _: STARTW = tchar_win32::wide::STARTUPINFO::default();
    }
}

mod all {
    use tchar::*;
    use tchar_win32::*;

    #[tchar(all)]
    mod through_the_parent {
        use super::*;

        #[test]
        fn follows() {
            assert_eq!(crate::width(GetCommandLine()), size_of::<TCHAR>());
        }
    }

    #[tchar(all)]
    #[test]
    fn a_test() {
        let mut found = WIN32_FIND_DATA::default();
        assert!(FindFirstFile(_T("C:\\windows"), &mut found).is_ok());
        assert_eq!(_tcsicmp(&found.cFileName, _T("windows")), 0);
    }

    #[tchar(all)]
    mod with_no_import {
        #[test]
        fn follows() {
            assert_eq!(crate::width(GetCommandLine()), size_of::<TCHAR>());
        }
    }
}

mod imports {
    use tchar::*;
    use tchar_win32::*;

    use crate::width;

    macro_rules! command_line {
        () => {
            GetCommandLine()
        };
    }

    #[tchar(all)]
    mod by_glob {
        use super::*;
        use tchar_win32::*;

        #[test]
        fn follows() {
            assert_eq!(width(GetCommandLine()), size_of::<TCHAR>());
        }
    }

    #[tchar(all)]
    mod by_name {
        use super::*;
        use tchar_win32::{FILE_ATTRIBUTE_DIRECTORY, FindFirstFile, WIN32_FIND_DATA as Found};

        #[test]
        fn follows() {
            let mut found = Found::default();
            assert!(FindFirstFile(_T("C:\\windows"), &mut found).is_ok());
            assert_ne!(found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY, 0);
        }
    }

    #[tchar(all)]
    mod around_a_pinned_item {
        use super::*;
        use tchar_win32::GetCommandLine;

        #[tchar(unicode)]
        fn wide() -> usize {
            width(GetCommandLine())
        }

        #[test]
        fn each_has_its_width() {
            assert_eq!([wide(), width(GetCommandLine())], [2, size_of::<TCHAR>()]);
        }
    }

    #[tchar(all)]
    mod passed_on {
        pub use tchar_win32::*;
    }

    #[test]
    fn a_module_passes_on_its_own_width() {
        assert_eq!(width(passed_on::mbcs::GetCommandLine()), 1);
        assert_eq!(width(passed_on::unicode::GetCommandLine()), 2);
    }

    #[tchar(both)]
    fn ByGlob(_: WIN32_FIND_DATA) -> [usize; 2] {
        use tchar_win32::*;
        [width(GetCommandLine()), width(command_line!())]
    }

    #[tchar(both)]
    fn ByName() -> [usize; 2] {
        use ::tchar_win32::GetCommandLine as line;
        #[tchar]
        use tchar_win32::GetCommandLine;
        [width(line()), width(GetCommandLine())]
    }

    #[test]
    fn in_a_function() {
        assert_eq!([ByGlobA(Default::default()), ByNameA()], [[1; 2]; 2]);
        assert_eq!([ByGlobW(Default::default()), ByNameW()], [[2; 2]; 2]);
    }

    #[tchar]
    mod around_a_pair {
        use tchar_win32::GetCommandLine;

        #[tchar(both)]
        fn Width() -> usize {
            crate::width(GetCommandLine())
        }

        #[test]
        fn each_half_has_its_width() {
            assert_eq!([WidthA(), WidthW()], [1, 2]);
        }
    }

    #[tchar(all)]
    #[test]
    fn a_path_follows() {
        assert_eq!(width(tchar_win32::GetCommandLine()), size_of::<TCHAR>());
        let found = ::tchar_win32::WIN32_FIND_DATA::default();
        assert_eq!(width(found.cFileName.as_tstr()), size_of::<TCHAR>());
    }

    #[tchar(all)]
    #[test]
    fn a_width_that_is_written_stays() {
        assert_eq!([width(GetCommandLineA()), width(tchar_win32::GetCommandLineW())], [1, 2]);
        assert_eq!(width(tchar_win32::wide::GetCommandLine()), 2);
        {
            use tchar_win32::ansi::GetCommandLine;
            assert_eq!(width(GetCommandLine()), 1);
        }
        {
            use tchar_win32::wide::*;
            assert_eq!(width(GetCommandLine()), 2);
        }
    }

    #[test]
    fn the_attribute_on_an_import() {
        #[tchar(mbcs)]
        use tchar_win32::GetCommandLine as narrow;
        #[tchar(unicode)]
        use tchar_win32::GetCommandLine as wide;
        #[tchar]
        use tchar_win32::{FILE_ATTRIBUTE_DIRECTORY, GetCommandLine};

        assert_eq!([width(narrow()), width(wide())], [1, 2]);
        assert_eq!(width(GetCommandLine()), size_of::<TCHAR>());
        assert_eq!(FILE_ATTRIBUTE_DIRECTORY, 16);
    }
}

/// The attribute cannot see into a macro from outside its item, so it warns.
mod outer_macros {
    use tchar::*;
    use tchar_win32::*;

    macro_rules! unit {
        () => {
            crate::width(GetCommandLine())
        };
    }

    #[test]
    #[expect(deprecated)]
    fn in_a_pair() {
        #[tchar(both)]
        fn Width() -> usize {
            unit!()
        }
        assert_eq!([WidthA(), WidthW()], [size_of::<TCHAR>(); 2]);
    }

    #[expect(deprecated)]
    #[tchar(all)]
    mod in_every_mode {
        use super::*;

        #[test]
        fn has_the_builds_width() {
            assert_eq!(unit!(), UNIT_OF_THE_BUILD);
        }
    }

    const UNIT_OF_THE_BUILD: usize = size_of::<TCHAR>();
}

/// A program that names its mode, and has pairs too.
mod named_mode {
    use tchar::unicode::*;
    use tchar_win32::wide::*;

    #[tchar(both)]
    fn Width() -> usize {
        crate::width(GetCommandLine())
    }

    #[test]
    fn each_half_has_its_width() {
        assert_eq!([WidthA(), WidthW(), Width()], [1, 2, 2]);
    }
}

/// No call here would compile if it went to Windows' function.
#[allow(non_snake_case)]
mod own_names {
    use tchar::*;
    use tchar_win32::*;

    use self::elsewhere::GetWindowsDirectory;

    mod elsewhere {
        pub fn GetWindowsDirectory() -> u8 {
            1
        }

        pub fn GetCurrentDirectory() -> u8 {
            2
        }
    }

    fn LoadString() -> u8 {
        3
    }

    #[allow(unsafe_code)]
    unsafe extern "C" {
        #[link_name = "abs"]
        safe fn GetSystemDirectory(number: i32) -> i32;
    }

    #[tchar(all)]
    #[test]
    fn those_of_the_module() {
        assert_eq!([GetWindowsDirectory(), LoadString()], [1, 3]);
        assert_eq!(GetSystemDirectory(-4), 4);
        assert_eq!(crate::width(GetCommandLine()), size_of::<TCHAR>());
    }

    #[tchar(all)]
    mod by_glob {
        use crate::own_names::elsewhere::*;

        #[test]
        fn those_of_another_module() {
            assert_eq!(GetCurrentDirectory(), 2);
        }
    }

    #[tchar(all)]
    #[test]
    fn those_of_the_item() {
        fn DeleteFile() -> u8 {
            5
        }
        let CopyFile: fn() -> u8 = || 6;
        assert_eq!([DeleteFile(), CopyFile()], [5, 6]);
    }

    struct Window {
        GetTempPath: u8,
    }

    impl Window {
        fn GetCommandLine(&self) -> u8 {
            self.GetTempPath
        }
    }

    #[tchar(all)]
    #[test]
    fn members() {
        let window = Window { GetTempPath: 7 };
        assert_eq!([window.GetCommandLine(), Window::GetCommandLine(&window)], [7, 7]);
    }

    #[tchar(both)]
    fn MoveFile(steps: u8) -> usize {
        if steps == 0 { size_of::<TCHAR>() } else { MoveFile(steps - 1) }
    }

    #[tchar(both(MoveFile))]
    fn Move() -> usize {
        MoveFile(1)
    }

    #[test]
    fn pairs() {
        assert_eq!([MoveA(), MoveW()], [1, 2]);

        #[tchar(thunk)]
        fn SetCurrentDirectory() -> u8 {
            8
        }
        assert_eq!(SetCurrentDirectory(), 8);
    }
}
