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
fn rusts_ways_with_strings_are_told_what_to_write() {
    assert_diagnostics(include_str!("mistakes/rust_habits.rs"));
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

#[test]
fn a_walk_is_told_what_to_write_on_every_type() {
    assert_diagnostics(include_str!("mistakes/walks.rs"));
}

#[test]
fn one_kind_of_text_for_another_is_told_how_to_convert() {
    assert_diagnostics(include_str!("mistakes/kinds_of_text.rs"));
}

#[test]
fn cpps_methods_and_operators_are_told_what_to_write() {
    assert_diagnostics(include_str!("mistakes/cpp_strings.rs"));
}

#[test]
fn what_would_panic_dangle_or_print_otherwise_gets_a_warning() {
    assert_diagnostics(include_str!("mistakes/differs.rs"));
}

#[test]
fn ordinary_rust_gets_no_warning() {
    assert_diagnostics(include_str!("mistakes/ordinary_rust.rs"));
}

#[test]
fn a_unit_for_another_integer_is_told_to_convert() {
    let source = "#[tchar::tchar] fn main() { let _: i32 = _T('?'); let _: i32 = _T!('!'); }
        pub fn outside() -> i32 { tchar::_T!('.') }";
    let printed = Project::new("diagnostics", source).run("unicode", &[]).unwrap_err();
    assert!(printed.contains("_T('?').into()") && printed.contains("_T!('!').into()"), "{printed}");
    assert!(printed.contains("3 previous errors") && !printed.contains("'i32"), "{printed}");
}

#[test]
fn a_path_in_a_macro_of_another_folder_is_not_silent() {
    let source = "#[macro_use] #[path = \"help/macros.rs\"] mod macros;
        fn main() { print!(\"{}{}\", own!(), given!(\"a.txt\")); }";
    let project = Project::new("diagnostics", source);
    let macros = "macro_rules! own { () => { tchar::include_text!(\"a.txt\") } }
        macro_rules! given { ($path:literal) => { tchar::include_text!($path) } }";
    std::fs::create_dir(project.path("src/help")).unwrap();
    for (name, text) in [("help/macros.rs", macros), ("help/a.txt", "macro"), ("a.txt", "caller")] {
        std::fs::write(project.path("src").join(name), text).unwrap();
    }
    let printed = project.diagnostics("unicode");
    let warnings = Vec::from_iter(printed.lines().filter(|line| line.contains("`include_str!`")));
    assert!(matches!(warnings[..], [one] if one.contains("macros.rs:1:")), "{printed}");
    assert_eq!(project.run("unicode", &[]).unwrap(), "macrocaller");

    std::fs::remove_file(project.path("src/help/a.txt")).unwrap();
    assert!(project.diagnostics("unicode").contains("pass the path to the macro"));
}
