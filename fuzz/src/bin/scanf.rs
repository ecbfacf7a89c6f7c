//! Any format on any input: a fault stores nothing, and a count is the same as a shorter input.

#![no_main]

use libfuzzer_sys::fuzz_target;
use tchar::runtime::ScanArg;
use tchar_fuzz::{in_both_widths, in_page};

/// A value of every kind, of which one is the target.
#[derive(Clone, Debug, Default)]
struct Slot {
    kind: u8,
    numbers: (u8, i16, i32, u64, usize, f32, f64),
    narrow: Vec<u8>,
    wide: Vec<u16>,
}

impl Slot {
    fn new(choice: u8) -> Self {
        let size = usize::from(choice / 16);
        Self { kind: choice % 16, narrow: vec![1; size], wide: vec![1; size], ..Self::default() }
    }

    fn target(&mut self) -> ScanArg<'_> {
        match self.kind {
            0 => ScanArg::new(&mut self.numbers.0),
            1 => ScanArg::new(&mut self.numbers.1),
            2 => ScanArg::new(&mut self.numbers.3),
            3 => ScanArg::new(&mut self.numbers.4),
            4 => ScanArg::new(&mut self.numbers.5),
            5 => ScanArg::new(&mut self.numbers.6),
            6..9 => ScanArg::new(&mut self.narrow),
            9..12 => ScanArg::new(&mut self.wide),
            _ => ScanArg::new(&mut self.numbers.2),
        }
    }
}

fuzz_target!(|input: (u8, u8, [u8; 3], &[u8], &[u8])| {
    let (page, count, choices, text, format) = input;
    // The result and the targets. They are compared as text, where a NaN equals itself.
    let outcome = |scan: &dyn Fn(&mut [ScanArg]) -> i32| {
        let mut slots = choices.map(Slot::new);
        (scan(&mut slots.each_mut().map(Slot::target)), format!("{slots:?}"))
    };
    in_page(page, |_| {
        in_both_widths!(|units| {
            let text = units(text);
            let format = units(format);
            let count = usize::from(count);
            let whole = outcome(&|targets| _vstscanf(&text, &format, targets));
            assert!((-1..=3).contains(&whole.0));
            let mut slots = choices.map(Slot::new);
            if check_scanf_format(&format, &slots.each_mut().map(Slot::target)).is_err() {
                assert_eq!(whole, outcome(&|_| -1));
            }
            assert_eq!(
                outcome(&|targets| _vsntscanf(&text, count, &format, targets)),
                outcome(&|targets| _vstscanf(&text[..count.min(text.len())], &format, targets)),
            );
        });
    });
});
