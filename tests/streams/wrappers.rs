//! A `FILE` inside another writer.

in_every_mode! {
    use std::io::{BufWriter, LineWriter, Write};

    use crate::{Scratch, in_bytes, in_page, units};

    /// Takes turns with Rust's own writes, which a wrapper holds back.
    fn append(mut out: impl Write) {
        write!(out, "1").unwrap();
        _ftprintf!(&mut out, "%s", &units::<TCHAR>("表")).unwrap();
        write!(out, "2").unwrap();
        _fputtc('ソ', &mut out).unwrap();
        _fputtc('3', &mut out).unwrap();
    }

    #[test]
    fn added_text_follows_the_file_through_each_known_wrapper() {
        let wrappers: [fn(FILE); 12] = [
            |file| append(BufWriter::new(file)),
            |file| append(&mut BufWriter::new(file)),
            |file| append(Box::new(BufWriter::new(file))),
            |mut file| append(BufWriter::new(&mut file)),
            |file| append(BufWriter::new(Box::new(file))),
            |file| append(BufWriter::new(FileOrStd::from(file))),
            |file| append(BufWriter::new(&mut FileOrStd::from(file))),
            |file| append(LineWriter::new(file)),
            |mut file| append(&mut LineWriter::new(&mut file)),
            |mut file| append(&mut &mut file),
            |file| append(&mut Box::new(file)),
            |file| append(&mut &mut FileOrStd::from(file)),
        ];
        let sample = "日本語のテキスト";
        for (index, wrap) in wrappers.into_iter().enumerate() {
            for page in [932, crate::UTF8] {
                let scratch = Scratch::holding(in_bytes(page, sample));
                in_page(932, || wrap(scratch.open("a")));
                assert_eq!(scratch.bytes(), in_bytes(page, &format!("{sample}1表2ソ3")), "{index}");
            }
        }
    }
}

#[test]
fn a_character_that_the_page_lacks_is_an_error_through_a_wrapper() {
    use tchar::unicode::*;

    let scratch = crate::Scratch::holding(b"caf\xe9 ");
    let error = crate::in_page(1252, || {
        _fputts(text!("é表"), &mut std::io::BufWriter::new(scratch.open("a"))).unwrap_err()
    });
    assert_eq!(Errno::from(error), EILSEQ);
    assert_eq!(scratch.bytes(), b"caf\xe9 \xe9");
}

#[test]
fn a_binary_file_in_a_wrapper_and_any_file_behind_dyn_write_get_utf8() {
    use tchar::unicode::*;

    let scratch = crate::Scratch::holding(b"\xe9");
    crate::in_page(1252, || {
        _fputts(text!("é"), &mut std::io::BufWriter::new(scratch.open("ab"))).unwrap();
        _fputts(text!("ü"), &mut scratch.open("a") as &mut dyn std::io::Write).unwrap();
    });
    assert_eq!(scratch.bytes(), [b"\xe9", "éü".as_bytes()].concat());
}
