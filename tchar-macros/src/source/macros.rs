//! What is known of a macro by its name alone.

/// Whether `word`, before a `!` and brackets, is a macro's name. In `if !(..)` it is not.
pub fn names_macro(word: &str) -> bool {
    word.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && !matches!(word, "if" | "while" | "match" | "return" | "break" | "in" | "mut")
}

/// Whether it is one of std's that declare nothing, and whose input is expressions.
pub fn is_expression_macro(name: &str) -> bool {
    matches!(
        name.trim_start_matches("debug_"),
        "assert"
            | "assert_eq"
            | "assert_ne"
            | "dbg"
            | "eprint"
            | "eprintln"
            | "format"
            | "panic"
            | "print"
            | "println"
            | "todo"
            | "unimplemented"
            | "unreachable"
            | "vec"
            | "write"
            | "writeln"
    )
}

/// Whether it is std's or ours, and declares nothing that its input does not spell out.
pub fn adds_nothing(name: &str) -> bool {
    matches!(
        name,
        "cfg"
            | "compile_error"
            | "concat"
            | "env"
            | "format_args"
            | "line"
            | "file"
            | "matches"
            | "stringify"
            | "thread_local"
            | "L"
    ) || crate::modules::follows_the_mode(name).is_some()
        || crate::mapping::concrete(name).is_some()
}
