//! What only a program with a `_tmain` of its own shows: its exit, its threads, and the C beside it.
//!
//! There is no harness, whose threads and `main` would be in the way. This program starts itself
//! once for each case, and names the case in a variable.

mod cases;

use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, thread};

use tchar::*;

use cases::CASES;

/// A program, and the test that runs it.
struct Case {
    name: &'static str,
    program: fn() -> i32,
    test: fn(Program),
}

/// A case's program, which is running with pipes for its standard streams.
struct Program(Child);

/// What a program left, with `\n` for its line ends.
struct Ended {
    code: i32,
    output: String,
    errors: String,
}

impl Program {
    fn start(name: &str) -> Self {
        let mut command = Command::new(env::current_exe().unwrap());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        Self(command.env("TCHAR_CASE", name).spawn().unwrap())
    }

    /// Waits until the program has printed `prompt`, and types `line`.
    fn answer(&mut self, prompt: &str, line: &str) {
        let mut seen = vec![0; prompt.len()];
        let mut output = self.0.stdout.take().unwrap();
        let reader = thread::spawn(move || output.read_exact(&mut seen).map(|()| (seen, output)));
        self.wait_until(|_| reader.is_finished());
        let (seen, output) = reader.join().unwrap().unwrap();
        assert_eq!(seen, prompt.as_bytes());
        self.0.stdout = Some(output);
        self.0.stdin.as_mut().unwrap().write_all(line.as_bytes()).unwrap();
    }

    fn end(mut self) -> Ended {
        drop(self.0.stdin.take());
        self.wait_until(|child| child.try_wait().unwrap().is_some());
        let ended = self.0.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap().replace("\r\n", "\n");
        let code = ended.status.code().unwrap();
        Ended { code, output: text(ended.stdout), errors: text(ended.stderr) }
    }

    fn wait_until(&mut self, mut is_done: impl FnMut(&mut Child) -> bool) {
        let start = Instant::now();
        while !is_done(&mut self.0) {
            if start.elapsed() > Duration::from_secs(60) {
                self.0.kill().unwrap();
                panic!("the program hangs");
            }
            thread::sleep(Duration::from_millis(5));
        }
    }
}

#[tchar]
fn _tmain() -> i32 {
    if let Ok(name) = env::var("TCHAR_CASE") {
        return (CASES.iter().find(|case| case.name == name).unwrap().program)();
    }
    // cargo-nextest asks for a list, and then for each name in it.
    let arguments: Vec<String> = env::args().skip(1).collect();
    let has = |option: &str| arguments.iter().any(|argument| argument == option);
    // What follows another option may be that option's value.
    let filter = arguments.iter().find(|it| *it != "--exact").filter(|it| !it.starts_with('-'));
    let is_chosen = |case: &&Case| filter.is_none_or(|filter| case.name.contains(filter));
    let chosen = CASES.iter().filter(is_chosen).filter(|_| !has("--ignored"));
    if has("--list") {
        chosen.for_each(|case| println!("{}: test", case.name));
        return 0;
    }
    let run = |case: &'static Case| {
        let test = thread::Builder::new().name(case.name.into());
        test.spawn(|| (case.test)(Program::start(case.name))).unwrap().join().is_ok()
    };
    let outcomes: Vec<bool> = chosen.map(run).collect();
    let failed = outcomes.iter().filter(|&&passed| !passed).count();
    println!("{} passed, {failed} failed", outcomes.len() - failed);
    i32::from(failed > 0)
}
