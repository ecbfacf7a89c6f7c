//! The classes of each page's bytes, which stand alone so that `isspace` links no conversion table.

use crate::answers::Answers;
use crate::pages::Page;
use crate::{File, PAGES};

const C1_XDIGIT: u16 = 0x80;
const C1_ALPHA: u16 = 0x100;

/// For each page its number, then the low `C1_` bits of each byte from 0x80. None of those is a
/// hexadecimal digit, so that bit stands for `C1_ALPHA`.
pub fn file(answers: &Answers) -> File {
    let mut content = Vec::new();
    let classes = answers.mapping("class");
    for number in PAGES {
        let page = Page::new(answers, number);
        content.extend((number as u16).to_le_bytes());
        content.extend((0x80..=0xff).map(|byte| {
            let class = page.decoding.get(&byte).map_or(0, |unit| classes[unit]);
            assert_eq!(class & C1_XDIGIT, 0);
            (class | (class & C1_ALPHA) >> 1) as u8
        }));
    }
    ("tchar-runtime/src/crt/ctype/generated/byte_classes.bin".into(), content)
}
