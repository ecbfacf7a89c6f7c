//! The comparison with a recording, which needs neither Windows nor Wine.

use std::collections::BTreeMap;
use std::env;
use std::process::{Command, Stdio};

use crate::oracle::Oracle;
use crate::recording::{self, BLOCK_CALLS, Key, Recording, Track};
use crate::setting::Setting;
use crate::suite::{Answer, Call, Judge, Suite};

/// How many calls are shown for a routine when they are known to be wrong.
const SHOWN: usize = 4;

/// The routines whose cases need the recorded DLL's 64-bit `size_t`.
const ONLY_IN_64_BITS: &[&str] = &[
    // `%p` and `%zu`
    "vsprintf_s",
    "vswprintf_s",
    "vsscanf",
    "vswscanf",
    // Sizes from 2 GiB on
    "setvbuf",
    "StringCbCatNExW",
    "StringCbCopyNExW",
    "StringCbCopyNW",
    "StringCbLengthA",
    "StringCbLengthW",
    "StringCchLengthA",
    "StringCchLengthW",
];

fn is_replayed(routine: &str) -> bool {
    usize::BITS == 64 || !ONLY_IN_64_BITS.contains(&routine)
}

/// Runs the test called `name` in a process of its own, whose state it may change.
pub fn alone(name: &str, test: impl FnOnce()) {
    const IS_ALONE: &str = "TCHAR_REPLAY_IS_ALONE";
    if env::var_os(IS_ALONE).is_some() {
        return test();
    }
    let output = Command::new(env::current_exe().expect("the test has a path"))
        .args(["--exact", name])
        .env(IS_ALONE, "1")
        .stdin(Stdio::null())
        .output()
        .expect("the test starts");
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && report.contains(" 1 passed"), "{report}");
}

pub fn assert_as_recorded(area: &str, cases: fn(&mut Suite)) {
    let mut recorded = recording::load(area).unwrap_or_else(|message| panic!("{message}"));
    recorded.retain(|(routine, _), _| is_replayed(routine));
    let report = report(&recorded, &cases);
    assert!(report.is_empty(), "{report}`.ci/windows compare {area}` shows the expected answers.");
}

/// Takes down our answers, and describes the calls that are asked for by number.
#[derive(Default)]
struct Replay {
    tracks: BTreeMap<(&'static str, u32), Track>,
    wanted: BTreeMap<Key, Vec<usize>>,
    described: BTreeMap<Key, String>,
}

impl Replay {
    fn run(cases: &dyn Fn(&mut Suite), wanted: BTreeMap<Key, Vec<usize>>) -> Self {
        let mut replay = Self { wanted, ..Self::default() };
        cases(&mut Suite(&mut replay));
        replay
    }

    fn into_recording(self) -> Recording {
        self.tracks
            .into_iter()
            .map(|((routine, page), track)| ((routine.into(), page), track))
            .collect()
    }
}

impl Judge for Replay {
    fn begin(&mut self, routine: &'static str, setting: Setting) -> bool {
        let is_wanted = self.wanted.is_empty()
            || self.wanted.contains_key(&(routine.into(), setting.system_page));
        is_wanted && is_replayed(routine)
    }

    fn judge<'a>(
        &mut self,
        call: &Call,
        ours: &mut dyn FnMut() -> Answer<'a>,
        _: &mut dyn FnMut(&Oracle) -> Answer<'a>,
    ) {
        let ours = ours();
        let track = self.tracks.entry((call.routine, call.setting.system_page)).or_default();
        if !self.wanted.is_empty() {
            let key = (call.routine.into(), call.setting.system_page);
            if self.wanted[&key].contains(&track.calls) {
                *self.described.entry(key).or_default() +=
                    &format!("  {} gave {}\n", call.show(), ours.show());
            }
        }
        track.push(call, ours.digest());
    }
}

/// What differs from the recording, in words; nothing if all agrees.
fn report(recorded: &Recording, cases: &dyn Fn(&mut Suite)) -> String {
    let ours = Replay::run(cases, BTreeMap::new()).into_recording();
    let mut headings = Vec::new();
    let mut wanted = BTreeMap::new();
    for key in recording::differing(recorded, &ours) {
        let heading = match (recorded.get(key), ours.get(key)) {
            (Some(theirs), Some(ours))
                if theirs.inputs == ours.inputs && theirs.calls == ours.calls =>
            {
                let (heading, calls) = suspects(theirs, ours);
                wanted.insert(key.clone(), calls);
                heading
            }
            _ => "its cases are not the recorded ones: record them again",
        };
        headings.push((key, heading));
    }
    let described =
        if wanted.is_empty() { BTreeMap::new() } else { Replay::run(cases, wanted).described };
    let paragraph = |(key, heading): (&Key, _)| {
        format!("{}: {heading}\n{}", key.0, described.get(key).map_or("", String::as_str))
    };
    headings.into_iter().map(paragraph).collect()
}

/// The numbers of some calls whose bits differ, or else of all in the first block that differs.
fn suspects(theirs: &Track, ours: &Track) -> (&'static str, Vec<usize>) {
    let blocks = |call: usize| (theirs.blocks[call / BLOCK_CALLS], ours.blocks[call / BLOCK_CALLS]);
    let in_changed_blocks = (0..ours.calls).filter(|&call| blocks(call).0 != blocks(call).1);
    let flipped = |&call: &usize| {
        (blocks(call).0.bits ^ blocks(call).1.bits) >> (call % BLOCK_CALLS) & 1 != 0
    };
    match in_changed_blocks.clone().filter(flipped).take(SHOWN).collect::<Vec<_>>() {
        certain if certain.is_empty() => {
            ("one of these answers is wrong", in_changed_blocks.take(BLOCK_CALLS).collect())
        }
        certain => ("wrong answers include", certain),
    }
}

mod tests {
    use super::*;
    use crate::setting::PLAIN;

    /// Cases for a routine that doubles numbers, and gets `faulty` wrong.
    fn doubling(numbers: usize, faulty: Option<usize>) -> impl Fn(&mut Suite) {
        move |suite| {
            suite.routine::<u8>("double", PLAIN, &mut |case| {
                for number in 0..numbers {
                    case.check(number, || 2 * number + usize::from(faulty == Some(number)), |_| 0);
                }
            });
        }
    }

    fn recorded() -> Recording {
        let recording = Replay::run(&doubling(100, None), BTreeMap::new()).into_recording();
        recording::parse(&recording::to_text(&recording)).unwrap()
    }

    #[test]
    fn any_one_wrong_answer_is_named() {
        assert_eq!(report(&recorded(), &doubling(100, None)), "");
        for faulty in 0..100 {
            let report = report(&recorded(), &doubling(100, Some(faulty)));
            let line =
                format!("double with {faulty} (page 1252, locale C) gave {}\n", 2 * faulty + 1);
            assert!(report.contains(&line), "{report}");
        }
    }

    #[test]
    fn changed_or_missing_cases_are_stale() {
        assert!(report(&recorded(), &doubling(99, None)).contains("record them again"));
        assert!(report(&recorded(), &|_| {}).contains("record them again"));
        assert!(report(&Recording::new(), &doubling(1, None)).contains("record them again"));
    }
}
