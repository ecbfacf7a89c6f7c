//! Writes its files if they are not there, and reads them.

use std::path::Path;

use tchar::*;

fn store(name: &str, mode: &str, text: &str) {
    if !Path::new(name).exists() {
        let mut file = _tfopen(&ours(name), &ours(mode)).unwrap();
        _fputts(&ours(text), &mut file).unwrap();
    }
    let (mut file, mut line) = (_tfopen(&ours(name), text!("r")).unwrap(), [0; 80]);
    _fgetts(&mut line, &mut file).unwrap();
    assert_eq!(TString::from(&line[..]), ours(text), "{name}");
}

fn ours(text: &str) -> TString {
    text.parse().unwrap()
}

fn main() {
    for (page, text) in [(1252, "café €5"), (932, "表示 ソフト"), (936, "目录"), (65001, "😀")]
    {
        _setmbcp(page).unwrap();
        store(&format!("plain-{page}"), "w", text);
        store(&format!("utf8-{page}"), "w, ccs=UTF-8", text);
        store(&format!("utf16-{page}"), "w, ccs=UTF-16LE", text);
    }

    _tsetlocale(LC_ALL, text!("en-US")).unwrap();
    _setmbcp(932).unwrap();
    if !Path::new("narrow").exists() {
        let mut file = mbcs::_tfopen(b"narrow", b"w").unwrap();
        mbcs::_fputts(b"\x95\x5c", &mut file).unwrap();
    }
    store("narrow", "w", "表");
}
