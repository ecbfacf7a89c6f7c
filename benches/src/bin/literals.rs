//! Compiling 10,000 literals, beside widestring's macro. Dependencies are not counted.

use tchar_benches::{Project, TCHAR, Target, least_costs, wanted};

/// A hundred functions that each use a hundred different literals.
fn program(import: &str) -> String {
    let mut source = format!("use {import} as literal;\nuse std::hint::black_box;\n");
    let mut calls = String::new();
    for function in 0..100 {
        source += &format!("fn messages_{function}() {{\n");
        for line in 0..100 {
            source +=
                &format!("black_box(literal!(\"Cannot open file {line} of set {function}\"));\n");
        }
        source += "}\n";
        calls += &format!("messages_{function}();\n");
    }
    source + &format!("fn main() {{\n{calls}}}\n")
}

fn main() {
    for (mode, title) in [("unicode", "10,000 wide literals"), ("mbcs", "10,000 narrow literals")] {
        if wanted(title) {
            let projects = [
                Project::new("literals", TCHAR, &program(&format!("tchar::{mode}::text"))),
                Project::new("literals-peer", "widestring = '1'", &program("widestring::u16cstr")),
            ];
            let [ours, peers] = least_costs(projects, &["clean", "--package", "program"]);
            ours.report(title, "`u16cstr!`", peers, Target::AtMost(1.0));
        }
    }
}
