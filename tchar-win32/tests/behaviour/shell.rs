//! The shell, and a certificate's names.

use super::*;

#[test]
fn a_special_folder_has_an_item_list() {
    let _com = Com::start();
    let list = SHGetSpecialFolderLocation(None, CSIDL_WINDOWS).unwrap();
    let path = written(|path| SHGetPathFromIDList(&list, path));
    assert_eq!(_tcsicmp(&path, &t(&std::env::var("SystemRoot").unwrap())), 0);
    drop_keeping_error(list);
    assert!(SHGetSpecialFolderLocation(None, 0xfe).is_err());
}

#[test]
fn a_virtual_folder_has_no_path() {
    let _com = Com::start();
    let computer = SHGetSpecialFolderLocation(None, CSIDL_DRIVES).unwrap();
    assert!(!SHGetPathFromIDList(&computer, &mut [0; MAX_PATH]));
    assert!(!SHGetSpecialFolderPath(None, &mut [0; MAX_PATH], CSIDL_DRIVES, false));
}

#[test]
fn an_icon_is_there_only_if_it_was_asked_for() {
    let _com = Com::start();
    let mut info = SHFILEINFO::default();
    for (flags, has_icon) in [(SHGFI_ICON, true), (SHGFI_SYSICONINDEX, false)] {
        assert_ne!(
            SHGetFileInfo(
                text!("a.txt"),
                FILE_ATTRIBUTE_NORMAL,
                &mut info,
                SHGFI_USEFILEATTRIBUTES | flags
            ),
            0
        );
        assert_eq!(info.hIcon.is_some(), has_icon);
    }
}

#[test]
fn a_path_is_no_item_list_and_has_a_limit() {
    let mut info = SHFILEINFO::default();
    assert_refused(|| SHGetFileInfo(text!("a.txt"), 0, &mut info, SHGFI_PIDL | SHGFI_TYPENAME));
    let long = t(&"a".repeat(MAX_PATH));
    assert_eq!(
        with_error(|| SHGetFileInfo(&long, 0, &mut info, SHGFI_TYPENAME)),
        (0, ERROR_FILENAME_EXCED_RANGE)
    );
}

#[test]
fn a_program_is_run() {
    let _com = Com::start();
    let folder = Folder::ending_in(word());
    let watch =
        FindFirstChangeNotification(&t(&folder.path), false, FILE_NOTIFY_CHANGE_DIR_NAME).unwrap();
    let (program, made) = (t(&(system_folder() + r"\cmd.exe")), folder.join(word()));
    // Wine changes the current folder during the call.
    let _state = lock_process_state();
    let parameters = t(&format!(r#"/d /c mkdir "{made}""#));
    assert!(
        ShellExecute(None, text!("open"), &program, &parameters, &t(&system_folder()), SW_HIDE)
            > 32
    );
    assert_eq!(WaitForSingleObject(&watch, 60_000), WAIT_OBJECT_0);
    assert!(std::path::Path::new(&made).is_dir());
}

#[test]
fn a_parameter_must_suit_the_type_of_name() {
    let certificate = CertCreateCertificateContext(X509_ASN_ENCODING, CERTIFICATE).unwrap();
    let (spelling, oid) = (
        Some(NameParameter::StringType(CERT_X500_NAME_STR)),
        Some(NameParameter::Attribute(c"2.5.4.3")),
    );
    let misfits = [
        (CERT_NAME_RDN_TYPE, None),
        (CERT_NAME_RDN_TYPE, oid),
        (CERT_NAME_ATTR_TYPE, None),
        (CERT_NAME_ATTR_TYPE, spelling),
    ];
    for (kind, parameter) in misfits {
        assert_refused(|| CertGetNameString(&certificate, kind, 0, parameter, &mut [0; 64]));
    }
}
