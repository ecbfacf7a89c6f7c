//! Any arguments survive being joined and split again, and so do those of any command line.

#![no_main]

use libfuzzer_sys::fuzz_target;
use tchar_fuzz::{in_both_widths, in_page};

fuzz_target!(|input: (u8, &[u8])| {
    let (page, bytes) = input;
    in_page(page, |_| {
        in_both_widths!(|units| {
            let text = units(bytes);
            let between_nuls =
                text.split(|&unit| unit == 0).map(|item| TString::from_vec(item.to_vec()));
            let between_nuls = between_nuls.collect::<Result<_, _>>().expect("no NUL is left");
            for argv in [between_nuls, split_command_line(&text)] {
                match join_command_line(&argv) {
                    Ok(line) => assert_eq!(split_command_line(&line), argv),
                    // A quote in the name, or half a double-byte character at the end of an item.
                    Err(_) => assert!(
                        argv[0].as_slice().contains(&text!('"'))
                            || argv.iter().any(|item| item.as_slice().last() > Some(&0x80))
                    ),
                }
            }
        });
    });
});
