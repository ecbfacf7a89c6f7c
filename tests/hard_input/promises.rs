//! What each kind of routine promises, whatever it is given.

use std::collections::BTreeMap;

use tchar::runtime::{Locale, Unit};

use crate::calls::{Routine, for_each_call};
use crate::panics::{Panic, panic_of};

/// What a call did to its destination.
struct Outcome<'a, U> {
    before: &'a [U],
    after: &'a [U],
    panic: Option<Panic>,
}

/// Fails with one call of each routine that does not keep the promise.
fn hold<U: Unit>(routines: &[Routine<U>], unit: fn(u16) -> U, kept: fn(&Outcome<U>) -> bool) {
    let mut broken = BTreeMap::new();
    for_each_call(unit, |call| {
        for routine in routines {
            let mut dest = call.dest.clone();
            let panic = panic_of(|| call.run(routine, &mut dest));
            let outcome = Outcome { before: &call.dest, after: &dest, panic };
            if !kept(&outcome) {
                let (locale, panic) = (Locale::current(), outcome.panic);
                let report = || format!("{panic:?} under {locale:?} for {call:x?}");
                broken.entry(routine.spelling).or_insert_with(report);
            }
        }
    });
    assert!(broken.is_empty(), "{broken:#?}");
}

fn leaves_a_terminator<U: Unit>(outcome: &Outcome<U>) -> bool {
    outcome.panic.is_none() && (outcome.after.is_empty() || outcome.after.contains(&U::from(0)))
}

/// For a routine that may refuse a buffer without touching it, or that only shortens its text.
fn keeps_a_terminator<U: Unit>(outcome: &Outcome<U>) -> bool {
    let had_none = !outcome.before.contains(&U::from(0));
    leaves_a_terminator(outcome) || (had_none && outcome.panic.is_none())
}

fn panics_only_to_stop_an_overflow<U: Unit>(outcome: &Outcome<U>) -> bool {
    outcome.panic.as_ref().is_none_or(|Panic { message, file }| {
        let size = outcome.before.len();
        outcome.after == outcome.before
            && file.ends_with("routines.rs")
            && file.contains("hard_input")
            && message.contains(&format!(" units are needed but the buffer has {size}; use "))
    })
}

macro_rules! promises {
    ($($mode:ident)+) => {$(
        mod $mode {
            use super::*;
            use crate::routines::$mode::*;

            fn unit(wide: u16) -> tchar::$mode::TCHAR {
                wide as _
            }

            #[test]
            fn readers_never_panic() {
                hold(READERS, unit, |outcome| outcome.panic.is_none());
            }

            #[test]
            fn checked_routines_leave_a_terminator() {
                hold(CHECKED, unit, leaves_a_terminator);
            }

            #[test]
            fn editors_keep_a_terminator() {
                hold(EDITORS, unit, keeps_a_terminator);
            }

            #[test]
            fn unchecked_routines_panic_at_the_caller_before_they_write() {
                hold(UNCHECKED, unit, panics_only_to_stop_an_overflow);
            }
        }
    )+};
}

promises!(sbcs mbcs unicode);
