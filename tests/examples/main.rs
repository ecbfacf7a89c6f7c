//! The examples that read files, built as programs in each mode and run on hard input.

#![cfg(target_os = "linux")]

#[allow(dead_code, reason = "another test uses the rest")]
#[path = "../separate_crate/project.rs"]
mod project;

use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;
use std::process::Command;

use project::Project;

struct Program {
    mode: &'static str,
    path: PathBuf,
    file: PathBuf,
}

impl Program {
    fn in_each_mode(name: &str, source: &str, check: impl Fn(&Self)) {
        let project = Project::new(name, source);
        for mode in ["", "mbcs", "unicode"] {
            let path = project.build(mode);
            // With no arguments it prints only its usage, and fails.
            let usage = Command::new(&path).output().unwrap();
            assert_eq!((usage.status.success(), &usage.stderr[..]), (false, &b""[..]));
            check(&Self {
                mode,
                path,
                file: project.path("").join(OsStr::from_bytes(b"caf\xe9.txt")),
            });
        }
    }

    /// Runs on a file that holds `bytes`. Gives the output or the errors, and what the file then holds.
    fn run(&self, bytes: impl AsRef<[u8]>, arguments: &str) -> (Result<String, String>, Vec<u8>) {
        fs::write(&self.file, bytes).unwrap();
        let arguments = arguments.split_terminator('|');
        let output = Command::new(&self.path).arg(&self.file).args(arguments).output().unwrap();
        let [printed, errors] =
            [output.stdout, output.stderr].map(|text| String::from_utf8_lossy(&text).into_owned());
        let outcome =
            if output.status.success() { Ok(printed + &errors) } else { Err(errors + &printed) };
        (outcome, fs::read(&self.file).unwrap())
    }

    fn refuses(&self, bytes: impl AsRef<[u8]>, arguments: &str, reason: &str) {
        let (outcome, after) = self.run(&bytes, arguments);
        assert!(
            outcome.as_ref().is_err_and(|error| error.contains(reason)),
            "{}: {outcome:?}",
            self.mode
        );
        assert_eq!(after, bytes.as_ref());
    }

    /// Checks what no program here can read, where `line` is one that it can.
    fn refuses_what_is_no_text(&self, line: &str, arguments: &str) {
        let unmarked: Vec<u8> = line.encode_utf16().flat_map(u16::to_le_bytes).collect();
        self.refuses(unmarked, arguments, "UTF-16 without a mark");
        self.refuses(format!("{line}\r{line}\r"), arguments, "line 1: it ends with CR alone");
        self.refuses(format!("{line} {}\n", "x".repeat(5000)), arguments, "too long");
        self.refuses(
            [b"\xef\xbb\xbf", line.as_bytes(), b"\n\xe9\n"].concat(),
            arguments,
            "line 2: bytes that are not UTF-8",
        );
    }
}

#[test]
fn settings_keeps_every_line_or_leaves_the_file_alone() {
    Program::in_each_mode("settings", include_str!("../../examples/settings.rs"), |program| {
        let latin = b"A = 1\nName = caf\xe9\nZ = 26\n";
        if program.mode == "unicode" {
            program.refuses(latin, "set|A|2", "line 2: bytes that are not UTF-8");
        } else {
            assert_eq!(program.run(latin, "set|A|2").1, b"A = 2\nName = caf\xe9\nZ = 26\n");
        }
        program.refuses_what_is_no_text("A = 1", "set|A|2");
        program.refuses("A = 1\na = 2\n", "set|B|2", "line 2: an earlier line has that name");
        program.refuses(format!("A = {}\n", "x".repeat(200)), "set|B|2", "too long");
        program.refuses("\n".repeat(300), "set|B|2", "too many lines");
        program.refuses("A = 1\n\x1aB = 2\n", "set|A|2", "Ctrl-Z");
        program.refuses("A = one\n", "add|A|1", "cannot add");
        for arguments in ["set|A|x\ny", "set|A| x", "set|A=B|x", "set|;A|x", "set||x"] {
            program.refuses("A = 1\n", arguments, "cannot set");
        }

        for (before, after) in
            [("", "A = 2\n"), ("; a = b\n\n[part]\n = x\nA=1", "; a = b\n\n[part]\n = x\nA = 2\n")]
        {
            let saved = String::from_utf8(program.run(before, "set|A|2").1).unwrap();
            assert_eq!(saved.replace(['\u{feff}', '\r'], ""), after);
        }
    });
}

#[test]
fn logsum_counts_every_line_or_says_why_not() {
    Program::in_each_mode("logsum", include_str!("../../examples/logsum.rs"), |program| {
        let latin = b"9:00 INFO caf\xe9 1\n9:01 INFO a 2\n";
        if program.mode == "unicode" {
            program.refuses(latin, "", "line 1: bytes that are not UTF-8");
        } else {
            assert!(program.run(latin, "").0.unwrap().starts_with("INFO=2 "));
        }
        program.refuses_what_is_no_text("9:00 INFO a 1", "");
        program.refuses("9:00,INFO,a,1\n", "", "no line is");
        assert!(program.run("", "").0.unwrap().starts_with("INFO=0 "));

        let partly = program.run("9:00 INFO a 1\n9:01\u{a0}INFO a 1\n", "").0.unwrap();
        assert!(partly.contains("lines not counted: 1"));

        let many: String = (0..18).map(|file| format!("9:00 INFO {file} 4000000000\n")).collect();
        assert!(program.run(many, "").0.unwrap().contains("(others)           2 8000000000"));
    });
}
