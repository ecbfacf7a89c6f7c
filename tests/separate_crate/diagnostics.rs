//! What the compiler says to a C programmer's mistakes.
//!
//! In the programs of `mistakes/`, `//~ warning: words` stands under a line that must get a warning
//! with those words, and likewise `//~ error: words`. No other line may get either.

use crate::project::Project;

fn assert_diagnostics(source: &str) {
    assert_printed(source, &Project::new("diagnostics", source).diagnostics("unicode"));
}

pub fn assert_printed(source: &str, printed: &str) {
    let given: Vec<(usize, &str)> = (printed.lines())
        .filter_map(|line| {
            let (number, rest) = line.strip_prefix("src/main.rs:")?.split_once(':')?;
            Some((number.parse().ok()?, rest.split_once(": ")?.1))
        })
        .collect();
    let (mut marked, mut code_line) = (Vec::new(), 0);
    for (index, line) in source.lines().enumerate() {
        let Some(wanted) = line.trim_start().strip_prefix("//~ ") else {
            code_line = index + 1;
            continue;
        };
        let (level, words) = wanted.split_once(": ").unwrap();
        let is_wanted = |&(line, message): &(usize, &str)| {
            line == code_line && message.starts_with(level) && message.contains(words)
        };
        assert!(given.iter().any(is_wanted), "line {code_line} lacks {wanted:?}:\n{printed}");
        marked.push(code_line);
    }
    let others: Vec<_> = given.iter().filter(|(line, _)| !marked.contains(line)).collect();
    assert!(others.is_empty(), "unexpected: {others:#?}");
    let compiles = !printed.contains("could not compile");
    assert_eq!(compiles, !source.contains("//~ error"), "{printed}");
}

#[test]
fn what_compiles_but_is_not_its_c_gets_a_warning() {
    assert_diagnostics(include_str!("mistakes/silent.rs"));
}

#[test]
fn a_modules_own_constant_is_not_replaced_silently() {
    assert_diagnostics(include_str!("mistakes/constants.rs"));
}

#[test]
fn cs_ways_with_pointers_are_told_what_to_write() {
    assert_diagnostics(include_str!("mistakes/pointers.rs"));
}

#[test]
fn cs_names_and_calls_are_told_what_to_write() {
    assert_diagnostics(include_str!("mistakes/calls.rs"));
}

#[test]
fn cs_escapes_are_told_what_to_write() {
    assert_diagnostics(include_str!("mistakes/escapes.rs"));
}

#[test]
fn a_name_gets_the_warnings_that_fit_its_declaration() {
    assert_diagnostics(include_str!("mistakes/declarations.rs"));
}

#[test]
fn a_sum_is_checked_in_every_kind_of_call() {
    assert_diagnostics(include_str!("mistakes/sums.rs"));
}

#[test]
fn a_signature_that_may_be_wrong_gets_a_warning() {
    assert_diagnostics(include_str!("mistakes/boundary.rs"));
}

#[test]
fn a_signature_that_cannot_work_gets_one_error() {
    assert_diagnostics(include_str!("mistakes/signatures.rs"));
}

#[test]
fn code_for_all_modes_gets_each_message_once() {
    let source = include_str!("mistakes/all_modes.rs");
    assert_diagnostics(source);
    let printed = Project::new("diagnostics", source).diagnostics("unicode");
    let messages = printed.lines().filter(|line| line.starts_with("src/main.rs:")).count();
    assert_eq!(messages, source.matches("//~ ").count(), "{printed}");
}

#[test]
fn a_macro_that_keeps_another_mode_is_not_silent() {
    assert_diagnostics(include_str!("mistakes/outer_macros.rs"));
}
