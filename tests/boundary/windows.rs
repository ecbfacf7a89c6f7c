//! Windows' own functions, declared with the types of the boundary.

in_every_mode! {
    const HKEY_CURRENT_USER: isize = 0x8000_0001_u32 as i32 as isize;

    #[tchar]
    #[link(name = "kernel32")]
    unsafe extern "system" {
        safe fn GetModuleFileName(module: usize, path: &mut [TCHAR], #[len(path)] _: u32) -> u32;
        safe fn GetTempPath(#[len(path)] _: u32, path: &mut [TCHAR]) -> u32;
        safe fn GetComputerName(name: &mut [TCHAR], #[len(name)] size: &mut u32) -> bool;
        safe fn SetEnvironmentVariable(name: impl Text<TCHAR>, value: impl OptionalText<TCHAR>) -> bool;
        safe fn GetEnvironmentVariable(name: &TStr, value: &mut [TCHAR], #[len(value)] _: u32) -> u32;
        safe fn ExpandEnvironmentStrings(text: &TStr, out: &mut [TCHAR], #[len(out)] _: u32) -> u32;
        safe fn WritePrivateProfileSection(section: &TStr, pairs: &MultiStr<TCHAR>, file: &TStr) -> bool;
        safe fn GetPrivateProfileSection(section: &TStr, out: &mut [TCHAR], #[len(out)] _: u32, file: &TStr) -> u32;
        safe fn GetPrivateProfileString(
            section: &TStr, key: &TStr, default: impl OptionalText<TCHAR>,
            out: &mut [TCHAR], #[len(out)] _: u32, file: &TStr,
        ) -> u32;
        safe fn DeleteFile(path: impl Text<TCHAR>) -> bool;
        safe fn AddAtom(name: NameOrId<TCHAR>) -> u16;
        fn FormatMessage(
            flags: u32, source: usize, code: u32, language: u32,
            message: &mut LocalString<TCHAR>, least: u32, inserts: usize,
        ) -> u32;
        fn CreateProcess(
            program: Option<&TStr>, #[in_out] line: Option<&mut [TCHAR]>, process: usize, thread: usize,
            inherit: bool, flags: u32, environment: usize, folder: Option<&TStr>,
            startup: &[usize; 20], child: &mut [usize; 4],
        ) -> bool;
    }

    #[tchar(one_form)]
    #[link(name = "kernel32")]
    unsafe extern "system" {
        safe fn WaitForSingleObject(handle: usize, milliseconds: u32) -> u32;
        safe fn GetExitCodeProcess(process: usize, code: &mut u32) -> WinBool;
    }

    #[tchar]
    #[link(name = "user32")]
    unsafe extern "system" {
        safe fn CharToOemBuff(from: &[TCHAR], to: &mut [u8], #[len(from, to)] _: u32) -> bool;
    }

    #[tchar]
    #[link(name = "advapi32")]
    unsafe extern "system" {
        #[link_names("RegSetKeyValueA", "RegSetKeyValueW")]
        safe fn set_list(
            root: isize, key: &TStr, name: &TStr, kind: u32, list: &MultiStr<TCHAR>, #[bytes(list)] _: u32,
        ) -> Result<(), Win32Error>;
        #[link_names("RegSetKeyValueA", "RegSetKeyValueW")]
        safe fn set_string(
            root: isize, key: &TStr, name: &TStr, kind: u32, text: &TStr, #[bytes(text)] _: WithNul<u32>,
        ) -> Result<(), Win32Error>;
        safe fn RegGetValue(
            root: isize, key: &TStr, name: &TStr, flags: u32, kind: Option<&mut u32>,
            data: &mut [TCHAR], #[bytes(data)] size: &mut u32,
        ) -> Result<(), Win32Error>;
        safe fn RegDeleteKey(root: isize, key: &TStr) -> Result<(), Win32Error>;
    }

    #[tchar(one_form)]
    #[link(name = "ole32")]
    unsafe extern "system" {
        safe fn StringFromCLSID(id: &[u32; 4], text: &mut CoTaskString<WCHAR>) -> Result<(), HResult>;
    }

    /// A name that no other test has, in this process or another.
    fn own(name: &str) -> TString {
        format!("tchar-{name}-{MODE:?}-{}", std::process::id()).parse().unwrap()
    }

    fn long_text() -> TString {
        "x".repeat(3000).parse().unwrap()
    }

    #[test]
    fn a_buffer_grows_for_each_kind_of_function() {
        let program = TString::from_growing_buffer(|path| GetModuleFileName(0, path)).unwrap();
        assert_eq!(program.to_path_buf().unwrap(), std::env::current_exe().unwrap());
        assert!(!TString::from_growing_buffer(|name| GetComputerName(name, &mut 0)).unwrap().is_empty());

        let name = own("variable");
        let value = || TString::from_growing_buffer(|value| GetEnvironmentVariable(&name, value));
        assert!(SetEnvironmentVariable(&name, &long_text()));
        assert_eq!(value(), Ok(long_text()));
        let text = text_format!("%%%s%%", &name);
        assert_eq!(TString::from_growing_buffer(|out| ExpandEnvironmentStrings(&text, out)), Ok(long_text()));
        assert!(SetEnvironmentVariable(&name[..name.len()], None));
        assert_eq!(value(), Err(Win32Error::from_code(203)));
    }

    #[test]
    fn a_section_is_a_list() {
        let file = TString::from_growing_buffer(|path| GetTempPath(path)).unwrap() + &own("list.ini");
        let pairs = MultiString::from_iter([text!("a=1").into(), TString::from(text!("b=")) + &long_text()]);
        assert!(WritePrivateProfileSection(text!("main"), &pairs, &file));
        let read = MultiString::from_growing_buffer(|out| GetPrivateProfileSection(text!("main"), out, &file));
        let value = TString::from_growing_buffer(|out| GetPrivateProfileString(text!("main"), text!("b"), None, out, &file));
        assert!(DeleteFile(&file));
        assert_eq!((read, value), (Ok(pairs), Ok(long_text())));
    }

    #[test]
    fn the_registry_keeps_empty_members_and_a_strings_terminator() {
        const RRF_RT_ANY: u32 = 0xffff;
        let key = TString::from(text!("Software\\")) + &own("key");
        let list = MultiString::from_iter([text!("a"), text!(""), text!("b")]);
        set_list(HKEY_CURRENT_USER, &key, text!("list"), 7, &list).unwrap();
        set_string(HKEY_CURRENT_USER, &key, text!("long"), 1, &long_text()).unwrap();
        let get = |name, data: &mut [TCHAR], size: &mut u32| RegGetValue(HKEY_CURRENT_USER, &key, name, RRF_RT_ANY, None, data, size);
        let mut data = [1; 16];
        let mut size = 0;
        get(text!("list"), &mut data, &mut size).unwrap();
        let long = TString::from_growing_buffer(|data| get(text!("long"), data, &mut 0));
        RegDeleteKey(HKEY_CURRENT_USER, &key).unwrap();
        assert_eq!(MultiString::from_units(&data[..size as usize / size_of::<TCHAR>()]), list);
        assert_eq!(long, Ok(long_text()));
    }

    #[test]
    fn an_atom_is_a_name_or_a_number() {
        assert_eq!([AddAtom(101.into()), AddAtom(text!("#101").into())], [101; 2]);
        assert!(AddAtom(text!("tchar").into()) >= 0xc000);
    }

    #[test]
    fn the_system_allocates_text() {
        const ALLOCATED_FROM_SYSTEM: u32 = 0x1300;
        let mut message = LocalString::default();
        let len = unsafe { FormatMessage(ALLOCATED_FROM_SYSTEM, 0, 2, 0, &mut message, 0, 0) };
        assert_eq!(len as usize, message.len());
        assert_eq!(format!("{} (error 2)", message.to_string().trim_end()), Win32Error::from_code(2).to_string());

        let mut id = CoTaskString::default();
        assert_eq!(StringFromCLSID(&[0xabc, 0, 0, 0], &mut id), Ok(()));
        assert_eq!(id.to_string(), "{00000ABC-0000-0000-0000-000000000000}");
    }

    #[test]
    fn a_command_line_is_writable() {
        let mut line = TString::from(text!("cmd /c exit 7"));
        let mut startup = [0; 20];
        startup[0] = size_of_val(&startup);
        let mut child = [0; 4];
        let line = Some(&mut line.lock_buffer()[..]);
        assert!(unsafe { CreateProcess(None, line, 0, 0, false, 0, 0, None, &startup, &mut child) });
        let mut code = 0;
        assert_eq!(WaitForSingleObject(child[0], 60_000), 0);
        assert_eq!((GetExitCodeProcess(child[0], &mut code), code), (WinBool::TRUE, 7));
    }

    #[test]
    fn one_size_serves_two_buffers() {
        let mut oem = [1; 4];
        assert!(CharToOemBuff(&text!("abc")[..2], &mut oem));
        assert_eq!(&oem, b"ab\x01\x01");
    }
}
