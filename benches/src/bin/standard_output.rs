//! A million lines through standard output into a file, beside `println!` and glibc's `printf`.
//! Each contender is this program, started again with its output redirected.

use std::ffi::{c_char, c_int};
use std::fs::{self, File};
use std::io::stdout;
use std::process::{self, Command};
use std::time::Instant;
use std::{array, env};

use tchar::{mbcs, unicode};
use tchar_benches::{Table, Target, duration};

const LINES: i32 = 1_000_000;
const ROUNDS: usize = 5;

const CONTENDERS: [&str; 9] = [
    "println",
    "wide",
    "narrow",
    "glibc",
    "wide, buffered",
    "narrow, buffered",
    "pieces",
    "characters",
    "characters, buffered",
];

unsafe extern "C" {
    fn printf(format: *const c_char, ...) -> c_int;
}

fn all_lines() -> String {
    (0..LINES).map(|line| format!("line {line} of report.txt\n")).collect()
}

fn print_lines(contender: &str) {
    if contender.ends_with("buffered") {
        tchar::setvbuf(&mut stdout(), None, tchar::_IOFBF, tchar::BUFSIZ)
            .expect("the mode is right");
    }
    let wide = unicode::text!("report.txt");
    let narrow = mbcs::text!("report.txt");
    let lines = 0..LINES;
    match contender.split(',').next() {
        Some("println") => {
            let name = std::hint::black_box("report.txt");
            lines.for_each(|line| println!("line {line} of {name}"));
        }
        Some("wide") => {
            lines.for_each(|line| _ = unicode::_tprintf!("line %d of %s\n", line, wide))
        }
        Some("narrow") => {
            lines.for_each(|line| _ = mbcs::_tprintf!("line %d of %s\n", line, narrow))
        }
        Some("pieces") => lines.for_each(|line| {
            unicode::_tprintf!("line %d", line);
            unicode::_tprintf!(" of %s", wide);
            unicode::_tprintf!("\n");
        }),
        Some("characters") => all_lines().bytes().for_each(|byte| _ = mbcs::_puttchar(byte)),
        _ => lines.for_each(|line| {
            // SAFETY: the arguments are an `int` and a terminated string, as the format says.
            unsafe { printf(c"line %d of %s\n".as_ptr(), line, narrow.as_ptr()) };
        }),
    }
}

fn main() {
    if let Ok(contender) = env::var("CONTENDER") {
        return print_lines(&contender);
    }
    let path = env::temp_dir().join(format!("tchar-lines-{}", process::id()));
    let expected = all_lines();
    let time = |contender: &str| {
        let mut program = Command::new(env::current_exe().expect("this program has a path"));
        program.env("CONTENDER", contender).stdout(File::create(&path).expect("a temporary file"));
        let start = Instant::now();
        assert!(program.status().expect("the program starts").success());
        let elapsed = start.elapsed().as_nanos() as f64;
        assert!(fs::read(&path).expect("its output") == expected.as_bytes(), "{contender} differs");
        fs::remove_file(&path).expect("the file can be removed");
        elapsed
    };
    let mut least = [f64::INFINITY; CONTENDERS.len()];
    for _ in 0..ROUNDS {
        least = array::from_fn(|index| least[index].min(time(CONTENDERS[index])));
    }

    let [println, wide, narrow, glibc, wide_buffered, narrow_buffered, ..] = least;
    let [.., pieces, characters, characters_buffered] = least;
    let columns = ["Printed", "tchar", "Peer", "Its time", "Times as long"];
    let table = Table::new("A million lines to a file", &columns);
    for (name, ours, peer, theirs, limit) in [
        ("wide", wide, "`println!`", println, 1.2),
        ("narrow", narrow, "`println!`", println, 1.2),
        ("wide, after `setvbuf`", wide_buffered, "glibc", glibc, 1.0),
        ("narrow, after `setvbuf`", narrow_buffered, "glibc", glibc, 1.0),
    ] {
        let ratio = Target::AtMost(limit).judge(ours / theirs);
        table.row(&[&name, &duration(ours), &peer, &duration(theirs), &ratio]);
    }
    // These have no target: each call is a system call, unless `setvbuf` says otherwise.
    for (name, ours) in [
        ("in three pieces", pieces),
        ("by `_puttchar`", characters),
        ("by `_puttchar`, after `setvbuf`", characters_buffered),
    ] {
        let ratio = format!("{:.2}", ours / println);
        table.row(&[&name, &duration(ours), &"`println!`", &duration(println), &ratio]);
    }
}
