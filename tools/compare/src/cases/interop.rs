//! Command lines. C's side is the DLL's own start-up code, run again on a line of our choice.

use tchar::runtime::{Unit, UnitString, join_command_line, split_arguments, split_command_line};

use crate::prelude::*;

/// The characters that have a meaning on a command line, and one that has none.
const SYNTAX: &[u8] = b"\"\\ \ta";

pub fn run(suite: &mut Suite) {
    run_with::<u8>(suite, PAGES, ["__argv", "__argv/nameless", "__argv/joined"]);
    run_with::<u16>(suite, PLAIN, ["__wargv", "__wargv/nameless", "__wargv/joined"]);
}

fn run_with<U: Unit + Value + TryFrom<u32>>(
    suite: &mut Suite,
    settings: &[Setting],
    [whole, nameless, joined]: [&'static str; 3],
) {
    let short_lines = every_short_line::<U>();
    suite.routine::<U>(whole, &settings[..1], &mut |case| {
        for line in &short_lines {
            case.check(line, || units(split_command_line(line)), |c| argv_of(c, line));
        }
    });
    suite.routine::<U>(whole, settings, &mut |case| {
        for _ in 0..1000 {
            let line = terminated(&random_text(case, true));
            case.check(&line, || units(split_command_line(&line)), |c| argv_of(c, &line));
        }
    });
    suite.routine::<U>(nameless, settings, &mut |case| {
        for _ in 0..1000 {
            let line = terminated(&random_text(case, true));
            let named = [&b"p ".map(U::from), &line[..]].concat();
            case.check(
                &line,
                || units(split_arguments(&line)),
                |c| argv_of(c, &named).split_off(1),
            );
        }
    });
    // Here the roles change: C splits our line, and must find the arguments that we were given.
    suite.routine::<U>(joined, settings, &mut |case| {
        for _ in 0..500 {
            let mut argv: Vec<_> = (0..4).map(|_| random_text(case, false)).collect();
            argv[0].retain(|&unit| unit != U::from(b'"'));
            let line = terminated(join_command_line(&argv).expect("the text is valid").as_slice());
            case.check(&line, || argv.clone(), |c| argv_of(c, &line));
        }
    });
}

fn units<U: Unit>(arguments: Vec<UnitString<U>>) -> Vec<Vec<U>> {
    arguments.into_iter().map(UnitString::into_vec).collect()
}

/// Every line of one to six characters of [`SYNTAX`].
fn every_short_line<U: Unit>() -> Vec<Vec<U>> {
    let base = SYNTAX.len();
    let line = |len: u32, number: usize| {
        let digits = (0..len).map(|place| U::from(SYNTAX[number / base.pow(place) % base]));
        terminated(&digits.collect::<Vec<_>>())
    };
    (1..=6).flat_map(|len| (0..base.pow(len)).map(move |number| line(len, number))).collect()
}

/// Text that is mostly syntax, with some of the page's characters and, if `broken`, their halves.
fn random_text<U: Unit + TryFrom<u32>>(case: &mut Case<U>, broken: bool) -> Vec<U> {
    let alphabet = case.alphabet();
    let mut text = Vec::new();
    for _ in 0..case.rng.usize(usize::from(broken)..16) {
        let character = &alphabet[case.rng.usize(..alphabet.len())];
        match case.rng.u8(..12) {
            0 if broken => text.push(character[0]),
            1 => text.push(U::from(b'\n')),
            2..5 => text.extend(character),
            _ => text.push(U::from(SYNTAX[case.rng.usize(..SYNTAX.len())])),
        }
    }
    text
}

/// The `argv` that the DLL makes of `line`.
fn argv_of<U: Unit>(c: &Oracle, line: &[U]) -> Vec<Vec<U>> {
    const WITHOUT_WILDCARDS: i32 = 1;
    let [command_line, parse, argv] = match size_of::<U>() {
        1 => ["__p__acmdln", "_configure_narrow_argv", "__p___argv"],
        _ => ["__p__wcmdln", "_configure_wide_argv", "__p___wargv"],
    };
    let variable = |name| c.call_named(name, ()).size();
    // SAFETY: these are the addresses of the DLL's variables, which only this thread uses.
    // `line` is taken out again before it goes away, and `argv` has `argc` strings.
    let pointers = unsafe {
        let command_line = variable(command_line) as *mut *const U;
        let original = command_line.replace(line.as_ptr());
        assert_eq!(c.call_named(parse, (WITHOUT_WILDCARDS,)).int(), 0);
        command_line.write(original);
        let argc = *(variable("__p___argc") as *const i32);
        std::slice::from_raw_parts(*(variable(argv) as *const *const u64), argc as usize)
    };
    pointers.iter().filter_map(|&pointer| Returned(pointer).text()).collect()
}
