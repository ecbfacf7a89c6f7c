//! A DLL with a resource of each kind, made at test time in the formats that Microsoft documents.

use std::{fs, ptr};

use tchar_win32::*;
use windows_sys::Win32::System::LibraryLoader::{
    BeginUpdateResourceW, EndUpdateResourceW, UpdateResourceW,
};

use super::{Folder, system_folder, utf16, utf16_bytes};

/// The number of the string, the message, the menu and its item, the dialog and its edit box, and the images.
pub const ID: u16 = 1;
pub const LANGUAGE: u16 = 0x411;
/// What the `RT_RCDATA` holds. Its name is the word.
pub const DATA: &[u8] = b"\x01\0\xff data";
pub const ICON_COUNT: usize = 2;
/// 1.2.3.4
pub const FILE_VERSION: [u32; 2] = [0x1_0002, 0x3_0004];
/// The version's `Comments`, which no ANSI page has.
pub const IN_NO_PAGE: &str = "\u{10a0}\u{905}";

/// The DLL's name, and the text in each resource, is `word`.
pub struct Dll {
    pub module: HMODULE,
    pub path: String,
    _folder: Folder,
}

impl Dll {
    pub fn with(word: &str) -> Self {
        let folder = Folder::ending_in("");
        let smallest = fs::read(system_folder() + r"\lz32.dll").unwrap();
        let path = folder.file(&format!("{word}.dll"), &smallest);
        replace_resources(&path, word);
        // SAFETY: the DLL has no code of its own, and its resources are well formed.
        let module = unsafe { LoadLibraryW(&utf16(&path)) }.unwrap();
        Self { module, path, _folder: folder }
    }
}

fn replace_resources(path: &str, word: &str) {
    let number = |id: u16| ptr::without_provenance::<u16>(id.into());
    // Names are stored in capitals, and to Windows ß has none.
    let name = utf16(&word.to_uppercase().replace("SS", "ß"));
    let resources = [
        (RT_STRING, number(1), string_table(word)),
        (RT_MESSAGETABLE, number(1), message_table(word)),
        (RT_MENU, number(ID), menu(word)),
        (RT_DIALOG, number(ID), dialog(word)),
        (RT_VERSION, number(1), version(word)),
        (RT_BITMAP, number(ID), bitmap(16)),
        (RT_ICON, number(1), icon()),
        (RT_GROUP_ICON, number(ID), icon_group()),
        (RT_GROUP_ICON, number(ID + 1), icon_group()),
        (RT_RCDATA, name.as_ptr(), DATA.into()),
    ];
    // SAFETY: each name is a number or terminated, and each size is that of its data.
    unsafe {
        let update = BeginUpdateResourceW(utf16(path).as_ptr(), 1);
        assert!(!update.is_null());
        for (kind, name, data) in &resources {
            let (start, size) = (data.as_ptr().cast(), data.len() as u32);
            assert_ne!(UpdateResourceW(update, number(*kind), *name, LANGUAGE, start, size), 0);
        }
        assert_ne!(EndUpdateResourceW(update, 0), 0);
    }
}

fn words(numbers: &[u16]) -> Vec<u8> {
    numbers.iter().copied().flat_map(u16::to_le_bytes).collect()
}

fn dwords(numbers: &[u32]) -> Vec<u8> {
    numbers.iter().copied().flat_map(u32::to_le_bytes).collect()
}

fn terminated(text: &str) -> Vec<u8> {
    words(&utf16(text))
}

fn aligned(mut bytes: Vec<u8>) -> Vec<u8> {
    bytes.resize(bytes.len().next_multiple_of(4), 0);
    bytes
}

/// Sixteen counted strings, of which only the second has text.
fn string_table(word: &str) -> Vec<u8> {
    [words(&[0, word.encode_utf16().count() as u16]), utf16_bytes(word), words(&[0; 14])].concat()
}

/// One message, which ends in an insert.
fn message_table(word: &str) -> Vec<u8> {
    const IS_UNICODE: u16 = 1;
    let text = aligned(terminated(&format!("{word} %1")));
    [dwords(&[1, ID.into(), ID.into(), 16]), words(&[4 + text.len() as u16, IS_UNICODE]), text]
        .concat()
}

fn menu(word: &str) -> Vec<u8> {
    const MF_END: u16 = 0x80;
    [words(&[0, 0, MF_END, ID]), terminated(word)].concat()
}

fn dialog(word: &str) -> Vec<u8> {
    const EDIT_CLASS: u16 = 0x81;
    let frame =
        [dwords(&[WS_POPUP | WS_CAPTION, 0]), words(&[1, 0, 0, 80, 40, 0, 0]), terminated(word)];
    let edit = [
        dwords(&[WS_CHILD | WS_VISIBLE | ES_AUTOHSCROLL, 0]),
        words(&[2, 2, 70, 12, ID, 0xffff, EDIT_CLASS]),
        terminated(word),
        words(&[0]),
    ];
    [aligned(frame.concat()), edit.concat()].concat()
}

/// A monochrome image that is 16 pixels wide. Each row has four bytes.
fn bitmap(height: u32) -> Vec<u8> {
    let header =
        [dwords(&[40, 16, height]), words(&[1, 1]), dwords(&[0; 6]), dwords(&[0, 0xff_ffff])];
    [header.concat(), vec![0x55; 4 * height as usize]].concat()
}

/// A `.bmp` file.
pub fn bitmap_file() -> Vec<u8> {
    let image = bitmap(16);
    [b"BM".into(), dwords(&[14 + image.len() as u32, 0, 14 + 48]), image].concat()
}

/// The image and its mask.
fn icon() -> Vec<u8> {
    bitmap(32)
}

fn icon_group() -> Vec<u8> {
    [
        words(&[0, 1, 1]),
        vec![16, 16, 2, 0],
        words(&[1, 1]),
        dwords(&[icon().len() as u32]),
        words(&[1]),
    ]
    .concat()
}

/// Its first translation has no table, as in many real files.
fn version(word: &str) -> Vec<u8> {
    let node = |key: &str, is_text: bool, value: Vec<u8>, children: &[Vec<u8>]| {
        let value_len = value.len() as u16 / if is_text { 2 } else { 1 };
        let head = aligned([words(&[0, value_len, is_text.into()]), terminated(key)].concat());
        let join = |node, child: &Vec<u8>| [aligned(node), child.clone()].concat();
        let mut node = children.iter().fold([head, value].concat(), join);
        let len = node.len() as u16;
        node[..2].copy_from_slice(&len.to_le_bytes());
        node
    };
    let strings = [("ProductName", word), ("Comments", IN_NO_PAGE), ("PrivateBuild", "")]
        .map(|(key, text)| node(key, true, terminated(text), &[]));
    let table = node("041104b0", true, vec![], &strings);
    let translations = node("Translation", false, words(&[0x407, 1252, LANGUAGE, 1200]), &[]);
    let [high, low] = FILE_VERSION;
    let fixed = dwords(&[0xfeef_04bd, 0x1_0000, high, low, 0, 0, 0x3f, 0, 4, 2, 0, 0, 0]);
    let children = [
        node("StringFileInfo", true, vec![], &[table]),
        node("VarFileInfo", true, vec![], &[translations]),
    ];
    node("VS_VERSION_INFO", false, fixed, &children)
}
