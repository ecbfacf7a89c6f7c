//! Any message format with any arguments: a fault leaves the string alone, both widths agree on
//! ASCII, and text whose `%` are doubled comes back as it was.

#![no_main]

use libfuzzer_sys::fuzz_target;
use tchar::runtime::FormatArg;
use tchar_fuzz::{in_both_widths, in_page};

fuzz_target!(|input: (u8, i8, i16, &[u8])| {
    let (page, width, number, bytes) = input;
    let width = i32::from(width);
    let number = i32::from(number);
    let args = [FormatArg::new(&width), FormatArg::new(&number), FormatArg::new("text")];
    let mut outcomes = Vec::new();
    in_page(page, |_| {
        in_both_widths!(|units| {
            let format = units(bytes);
            let mut message = TString::from(text!("before"));
            let result = message.format_message(&format, &args);
            if let Err(fault) = result {
                assert_eq!(message, text!("before"));
                assert!(fault.position() <= format.len());
            }
            outcomes.push(result.ok().map(|()| message.to_string()));

            let is_plain = |byte: &&u8| !b"\0\r\n".contains(byte);
            let plain: Vec<u8> = bytes.iter().filter(is_plain).copied().collect();
            let doubled = plain.split(|&byte| byte == b'%').collect::<Vec<_>>().join(&b"%%"[..]);
            message.format_message(&units(&doubled), &args).expect("it has no insert");
            assert_eq!(message.as_slice(), units(&plain));
        });
    });
    // `%c` and `%p` aside, whose text depends on the width or on an address.
    if bytes.is_ascii() && !bytes.iter().any(|byte| b"cCp".contains(byte)) {
        assert_eq!(outcomes[0], outcomes[1]);
    }
});
