//! Modules, their resources and their versions.

use super::*;
use crate::common::resources::*;

#[test]
fn a_module_is_loaded_until_its_last_owner_is_dropped() {
    let dll = Dll::with(word());
    let folder = Folder::ending_in(word());
    let name = format!("{}{}.dll", word(), unique_name());
    let path = t(&folder.file(&name, &std::fs::read(&dll.path).unwrap()));
    // SAFETY: the DLL has no code of its own.
    let loaded = unsafe { LoadLibrary(&path) }.unwrap();
    let found = GetModuleHandle(&t(&name)).unwrap();
    assert_eq!(found, loaded);
    assert!(FreeLibrary(loaded));
    assert_eq!(written(|text| LoadString(Some(&found), ID.into(), text)), t(word()));
    drop_keeping_error(found);
    assert_eq!(GetModuleHandle(&t(&name)), Err(ERROR_MOD_NOT_FOUND));

    // SAFETY: its resources are well formed.
    let data = unsafe { LoadLibraryEx(&path, None, LOAD_LIBRARY_AS_DATAFILE) }.unwrap();
    assert_eq!(written(|text| LoadString(Some(&data), ID.into(), text)), t(word()));
    assert_eq!(GetModuleHandle(&t(&name)), Err(ERROR_MOD_NOT_FOUND));
}

#[test]
fn none_is_the_program() {
    assert_eq!(&GetModuleHandle(None).unwrap(), HMODULE::current());
    let program = t(std::env::current_exe().unwrap().to_str().unwrap());
    assert_eq!(written(|path| GetModuleFileName(Some(HMODULE::current()), path)), program);
}

#[test]
fn a_system_library_is_a_known_one_and_stays_loaded() {
    drop(LoadSystemLibrary(text!("RichEd32.DLL")).unwrap());
    assert!(GetModuleHandle(text!("riched32.dll")).is_ok());
    for name in
        [r"..\kernel32.dll", "./kernel32.dll", "C:kernel32.dll", "kernel32.exe", "lz32", ".dll", ""]
    {
        assert_eq!(LoadSystemLibrary(&t(name)), Err(ERROR_INVALID_PARAMETER), "{name}");
    }
}

#[test]
fn an_export_is_found_by_name_or_ordinal() {
    let kernel = LoadSystemLibrary(text!("kernel32")).unwrap();
    // SAFETY: that is its type, and the library stays loaded.
    let get_id: Option<extern "system" fn() -> u32> =
        unsafe { GetProcAddress(&kernel, c"GetCurrentProcessId") };
    assert_eq!(get_id.unwrap()(), std::process::id());
    assert_eq!(with_error(|| kernel.exports(c"Wake")), (false, ERROR_PROC_NOT_FOUND));
    const SYS_ALLOC_STRING: u16 = 2;
    let automation = LoadSystemLibrary(text!("oleaut32")).unwrap();
    assert!(automation.exports(SYS_ALLOC_STRING) && !automation.exports(0xfff0));
}

#[test]
fn a_resource_is_its_bytes() {
    let (dll, name) = (Dll::with(word()), t(word()));
    let module = Some(&dll.module);
    for found in [
        FindResource(module, &name, RT_RCDATA),
        FindResourceEx(module, text!("#10"), &name, LANGUAGE.into()),
    ] {
        let resource = found.unwrap();
        assert_eq!(
            (LoadResource(module, resource), SizeofResource(module, resource) as usize),
            (Some(DATA), DATA.len())
        );
    }
    assert_eq!(
        with_error(|| FindResource(module, 9, RT_RCDATA).is_some()),
        (false, ERROR_RESOURCE_NAME_NOT_FOUND)
    );
}

#[test]
fn a_sort_order_and_another_module_are_refused() {
    let dll = Dll::with(word());
    let resource = FindResource(Some(&dll.module), ID, RT_MENU).unwrap();
    assert_refused(|| FindResourceEx(Some(&dll.module), RT_MENU, ID, 0x1_0411).is_some());
    assert_refused(|| SizeofResource(None, resource));
    assert_refused(|| LoadResource(None, resource));
}

#[test]
fn a_name_may_be_a_number_but_no_pointer() {
    let arrow = LoadCursor(None, IDC_ARROW).unwrap();
    assert_eq!(
        [LoadCursor(None, MAKEINTRESOURCE(32512)), LoadCursor(None, NameOrId::Id(32512))],
        [Some(arrow); 2]
    );
    assert_refused(|| LoadCursor(None, text!("#32512").as_ptr()));
}

#[test]
fn images_are_owned_unless_they_are_shared() {
    let dll = Dll::with(word());
    let load = |kind, flags| {
        let image = LoadImage(Some(&dll.module), ID, kind, 0, 0, flags);
        image.unwrap_or_else(|error| panic!("{error:?} for the kind {kind} with {flags:#x}"))
    };
    let (icon, bitmap) = (load(IMAGE_ICON, 0), load(IMAGE_BITMAP, 0));
    assert!(matches!((&icon, &bitmap), (Image::Icon(_), Image::Bitmap(_))));
    assert_eq!(
        [icon.icon().is_some(), icon.bitmap().is_some(), bitmap.icon().is_some()],
        [true, false, false]
    );
    assert!(matches!(load(IMAGE_BITMAP, LR_SHARED), Image::SharedBitmap(_)));
    let shared = load(IMAGE_ICON, LR_SHARED | LR_DEFAULTSIZE).icon().unwrap();
    assert_eq!(LoadIcon(Some(&dll.module), ID), Some(shared));
    assert!(is_icon(shared));
    let leaked = load(IMAGE_ICON, 0).leak().icon().unwrap();
    assert!(is_icon(leaked));

    let handle = icon.icon().unwrap();
    assert!(is_icon(handle));
    drop_keeping_error(icon);
    assert!(!is_icon(handle));
    let Image::Icon(icon) = load(IMAGE_ICON, 0) else { panic!("not an owned icon") };
    let handle = *icon;
    assert!(DestroyIcon(icon) && !is_icon(handle));
}

fn is_icon(icon: HICON) -> bool {
    // SAFETY: Windows checks the handle, and the copy is ours.
    let copy = HICON::from_raw(unsafe {
        windows_sys::Win32::UI::WindowsAndMessaging::CopyIcon(icon.as_raw())
    });
    // SAFETY: as above.
    copy.map(|copy| unsafe { Owned::from_handle(copy) }).is_some()
}

#[test]
fn an_image_comes_from_a_file_by_its_path_only() {
    let folder = Folder::ending_in(word());
    let path = t(&folder.file(word(), &bitmap_file()));
    assert!(
        LoadImage(None, &path, IMAGE_BITMAP, 0, 0, LR_LOADFROMFILE).unwrap().bitmap().is_some()
    );
    assert_eq!(
        LoadImage(None, ID, IMAGE_BITMAP, 0, 0, LR_LOADFROMFILE).err(),
        Some(ERROR_INVALID_PARAMETER)
    );
    assert_eq!(
        LoadImage(None, &path, 3, 0, 0, LR_LOADFROMFILE).err(),
        Some(ERROR_INVALID_PARAMETER)
    );
}

#[test]
fn a_version_has_numbers_and_text() {
    let dll = Dll::with(word());
    let info = VersionInfo::of(&t(&dll.path)).unwrap();
    assert_eq!(
        info.fixed().map(|fixed| [fixed.dwFileVersionMS, fixed.dwFileVersionLS]),
        Ok(FILE_VERSION)
    );
    assert_eq!(info.translations(), Ok(vec![(0x407, 1252), (LANGUAGE, 1200)]));
    assert_eq!(info.text(text!(r"\StringFileInfo\041104b0\ProductName")), Ok(t(word())));
    assert_eq!(
        [info.string(text!("ProductName")), info.string(text!("PrivateBuild"))],
        [Ok(t(word())), Ok(t(""))]
    );
    assert_eq!(info.string(text!("CompanyName")), Err(ERROR_RESOURCE_TYPE_NOT_FOUND));
    let comments = if IS_WIDE { Ok(t(IN_NO_PAGE)) } else { Err(ERROR_NO_UNICODE_TRANSLATION) };
    assert_eq!(info.string(text!("Comments")), comments);
}

#[test]
fn a_missing_file_has_no_version() {
    let folder = Folder::ending_in(word());
    let path = t(&folder.join("missing.dll"));
    assert_eq!(VersionInfo::of(&path).err(), Some(ERROR_FILE_NOT_FOUND));
    assert_eq!(
        with_error(|| GetFileVersionInfo(&path, 0, &mut [0; 64])),
        (false, ERROR_FILE_NOT_FOUND)
    );
}

#[test]
fn damaged_lengths_in_a_version_lead_nowhere_else() {
    let dll = Dll::with(word());
    let file = std::fs::read(&dll.path).unwrap();
    let folder = Folder::ending_in("");
    let key = utf16_bytes("ProductName");
    let node = file.windows(key.len()).position(|bytes| bytes == key).unwrap() - 6;
    let read_with = |offset: usize, length: u16| {
        let mut damaged = file.clone();
        damaged[node + offset..][..2].copy_from_slice(&length.to_le_bytes());
        VersionInfo::of(&t(&folder.file("damaged.dll", &damaged)))
            .unwrap()
            .string(text!("ProductName"))
    };
    assert_eq!([read_with(0, 0xffff), read_with(2, 0xffff)], [Ok(t(word())), Ok(t(word()))]);
    assert_eq!(
        [read_with(0, 0), read_with(0, 7)].map(Result::err),
        [Some(ERROR_RESOURCE_TYPE_NOT_FOUND); 2]
    );
}
