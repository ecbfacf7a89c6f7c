//! printf, numbers and scanf. Expected values are Microsoft's C runtime's, or a naive model's.

#![forbid(unsafe_code)]
#![deny(clippy::pedantic)]

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

/// What a format prints, as a `String`. A literal must print the same as a run-time format.
macro_rules! printed {
    ($format:literal $(, $argument:expr)*) => {{
        let (mut literal, mut run_time) = ([0; 2048], [0; 2048]);
        let len = _stprintf_s!(&mut literal, $format $(, $argument)*).unwrap();
        let format = text!($format);
        assert_eq!(_stprintf_s!(&mut run_time, format $(, $argument)*), Ok(len));
        assert_eq!(literal, run_time);
        TStr::from_buffer(&literal).unwrap().to_string()
    }};
}

/// The bytes of `text`, one to a unit.
fn units<U: From<u8>>(text: &str) -> Vec<U> {
    text.bytes().map(U::from).collect()
}

mod buffers;
mod characters;
mod directives;
mod numbers;
mod scanf;
mod wrappers;
