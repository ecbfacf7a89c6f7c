//! Flags, widths, precisions and sizes in combination, by formats that the macros parse.

use tchar::runtime::{Errno, Unit, sprintf_s, swprintf_s};

use super::call::*;
use super::directives::{float, integer};
use crate::prelude::*;

/// A value for each kind of directive.
struct Values<U> {
    int: i32,
    long: i64,
    float: f64,
    text: Vec<U>,
}

#[derive(Clone)]
struct Literal<U> {
    format: &'static str,
    argument: fn(&Values<U>) -> Given,
    print: fn(&mut [U], &Values<U>) -> Result<usize, Errno>,
}

/// Every format that takes one piece from each list, with each conversion.
macro_rules! literals {
    ($print:ident $unit:ty, $start:expr, ([$($piece:literal)+] $rest:tt)) => {
        [$(literals!($print $unit, concat!($start, $piece), $rest)),+].concat()
    };
    ($print:ident $unit:ty, $start:expr, ()) => {
        literals!(@each $print $unit, $start,
            "d" int Given::Int, "hx" int Given::Int, "lo" int Given::Int, "I64u" long Given::Long,
            "f" float Given::Float, "E" float Given::Float, "g" float Given::Float,
            "a" float Given::Float, "s" text |text: Vec<_>| Given::text(&text))
    };
    (@each $print:ident $unit:ty, $start:expr, $($conversion:literal $field:ident $given:expr),+) => {
        vec![$(Literal::<$unit> {
            format: concat!($start, $conversion),
            argument: |values| $given(Clone::clone(&values.$field)),
            print: |dest, values| $print!(dest, concat!($start, $conversion), values.$field),
        }),+]
    };
    ($print:ident $unit:ty) => {
        literals!($print $unit, "%", (["" "-" "+0" "#" " 0#"] (["" "9"] (["" ".0" ".3"] ()))))
    };
}

pub fn run(suite: &mut Suite) {
    suite.routine::<u8>("sprintf_s", PLAIN, &mut |case| check(case, &literals!(sprintf_s u8)));
    suite.routine::<u16>("swprintf_s", PLAIN, &mut |case| check(case, &literals!(swprintf_s u16)));
}

fn check<U: Unit + Value + TryFrom<u32>>(case: &mut Case<U>, literals: &[Literal<U>]) {
    for text in case.texts(40) {
        let rng = &mut case.rng;
        let values =
            Values { int: integer(rng) as i32, long: integer(rng), float: float(rng), text };
        for Literal { format, argument, print } in literals {
            let arguments = [argument(&values)];
            case.check(
                (format, &arguments),
                || printed(|dest| print(dest, &values)),
                |c| printed_by_c(c, &ascii::<U>(format), &arguments),
            );
        }
    }
}
