//! Compiling 10,000 literals, beside widestring's macro. Dependencies are not counted.

use tchar_benches::{Project, TCHAR, Target, least_costs};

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
    let projects = [
        Project::new("literals", TCHAR, &program("tchar::unicode::text")),
        Project::new("literals-peer", "widestring = '1'", &program("widestring::u16cstr")),
    ];
    for (project, dependency) in projects.iter().zip(["tchar", "widestring"]) {
        project.cargo(&["build", "--offline", "--package", dependency]);
    }
    // One turn is enough: the peer takes minutes, and the gap is wide.
    let [ours, peers] = least_costs(projects, 1, &["clean", "--package", "program"]);
    ours.report("10,000 wide literals", "`u16cstr!`", peers, Target::AtMost(1.0));
}
