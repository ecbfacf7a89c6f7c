use tchar::unicode::*;

fn log_at(_level: i32, _format: &TStr, _args: va_list) {}

macro_rules! log {
    ($format:expr $(, $argument:expr)*) => { va_call!(log_at(1), $format $(, $argument)*) };
}

fn main() {
    log!(text!("%d files"), 2.5_f64);
}
