//! Writes its files if they are not there, and reads them.

use std::fs;
use std::path::Path;

use tchar::*;

fn ours(text: &str) -> TString {
    text.parse().unwrap()
}

/// The file starts with `first`, as another program wrote it, and `added` follows in its encoding.
fn append(name: &str, first: &[u8], added: &str, whole: &str) {
    if !Path::new(name).exists() {
        fs::write(name, first).unwrap();
        let mut file = _tfopen(&ours(name), text!("a")).unwrap();
        unicode::_fputts(&added.parse::<TStringW>().unwrap(), &mut file).unwrap();
        fclose(file).unwrap();
    }
    let (mut file, mut line) = (_tfopen(&ours(name), text!("r")).unwrap(), [0; 80]);
    unicode::_fgetts(&mut line, &mut file).unwrap();
    assert_eq!(TStringW::from(&line).to_string(), whole, "{name}");
}

fn main() {
    _setmbcp(936).unwrap();
    append("new", b"", "café 中文", "café 中文");
    append("valid-both-ways", b"\xc4\xbf\xc2\xbc=", "目录", "目录=目录");
    append("utf16", b"\xfe\xff\0a", "😀", "a😀");

    _tsetlocale(LC_ALL, text!("Russian")).unwrap();
    _setmbcp(_MB_CP_LOCALE).unwrap();
    append("named-locale", b"\xe4\xe0 ", "нет", "да нет");

    _tsetlocale(LC_ALL, text!("en-US")).unwrap();
    _setmbcp(932).unwrap();
    append("two-pages", b"caf\xe9 ", "Grüße", "café Grüße");
}
