//! The comparison with the oracles themselves, and its report.

use std::collections::BTreeMap;

use crate::cases::Area;
use crate::library::{Libraries, Source};
use crate::oracle::{Consultation, Difference, Oracle};
use crate::recording::{self, Key, Recording, Track};
use crate::rules::{self, Counts};
use crate::setting::{Setting, USUAL_PAGE};
use crate::suite::{Answer, Call, Judge, Suite};

/// How many differences are shown for each routine, without and with `--verbose`.
const SHOWN: [usize; 2] = [4, 100];

#[derive(Default)]
pub struct Options {
    /// Names, or parts of names between `*`s. None means all.
    pub routines: Vec<String>,
    pub system_page: u32,
    pub record: bool,
    pub verbose: bool,
    pub trace: bool,
}

impl Options {
    fn selects(&self, routine: &str, system_page: u32) -> bool {
        let matches = |pattern: &String| match pattern.contains('*') {
            true => routine.contains(pattern.trim_matches('*')),
            false => routine == pattern,
        };
        system_page == self.system_page
            && (self.routines.is_empty() || self.routines.iter().any(matches))
    }
}

#[derive(Default)]
struct Tally {
    track: Track,
    calls: BTreeMap<Source, usize>,
    deliberate: BTreeMap<Difference, usize>,
    wrong: usize,
}

struct Live {
    libraries: Libraries,
    options: Options,
    /// The setting in force, as a `_locale_t`.
    locale: usize,
    routines: BTreeMap<&'static str, Tally>,
    /// How often each was met, and the first example.
    deliberate: BTreeMap<Difference, (usize, String)>,
}

impl Judge for Live {
    fn begin(&mut self, routine: &'static str, setting: Setting) -> bool {
        let selected = self.options.selects(routine, setting.system_page);
        if selected {
            self.locale = self.libraries.apply(setting);
        }
        selected
    }

    fn judge<'a>(
        &mut self,
        call: &Call,
        ours: &mut dyn FnMut() -> Answer<'a>,
        theirs: &mut dyn FnMut(&Oracle) -> Answer<'a>,
    ) {
        if self.options.trace {
            println!("{}", call.show());
        }
        let (expected, Consultation { source, difference }) =
            self.libraries.consult(call.routine, self.locale, theirs);
        let ours = ours();
        let digest = expected.digest();
        let tally = self.routines.entry(call.routine).or_default();
        tally.track.push(call, digest);
        if let Some(source) = source {
            *tally.calls.entry(source).or_default() += 1;
        }

        if digest.is_none() || digest != ours.digest() {
            tally.wrong += 1;
            if tally.wrong <= SHOWN[usize::from(self.options.verbose)] {
                let by = difference
                    .map(|(name, _)| name)
                    .or(source.map(Source::name))
                    .unwrap_or("the case");
                println!(
                    "{}\n      ours: {}\n  expected: {}  ({by})",
                    call.show(),
                    ours.show(),
                    expected.show()
                );
            }
        } else if let Some((difference, theirs)) = difference {
            *tally.deliberate.entry(difference).or_default() += 1;
            let example = || {
                let theirs = theirs.as_deref().unwrap_or("not asked");
                (
                    0,
                    format!(
                        "{}\n{:12}ours: {}\n{:15}C: {theirs}",
                        call.show(),
                        "",
                        ours.show(),
                        ""
                    ),
                )
            };
            self.deliberate.entry(difference).or_insert_with(example).0 += 1;
        }
    }
}

/// Compares the areas, prints the report, and checks or writes their recordings.
pub fn compare(areas: &[&Area], options: Options) -> Result<(), String> {
    let libraries = Libraries::load()?;
    let system_page = libraries.call("GetACP", ()).int() as u32;
    if system_page != options.system_page {
        return Err(format!("the system page is {system_page}, not {}", options.system_page));
    }
    libraries.survive_invalid_parameters();

    let mut live = Live {
        libraries,
        options,
        locale: 0,
        routines: BTreeMap::new(),
        deliberate: BTreeMap::new(),
    };
    let mut totals = BTreeMap::<Source, usize>::new();
    let mut problems = Vec::new();
    for area in areas {
        (area.run)(&mut Suite(&mut live));
        let mut fresh = Recording::new();
        let mut counts = Counts::new();
        for (routine, tally) in std::mem::take(&mut live.routines) {
            if live.options.verbose || tally.wrong > 0 {
                let Tally { track: Track { calls, .. }, wrong, .. } = tally;
                let deliberate: usize = tally.deliberate.values().sum();
                println!("{calls:>9}  {routine}: {deliberate} deliberate, {wrong} wrong");
            }
            if tally.wrong > 0 {
                problems.push(format!("{routine} differs"));
            }
            for (source, calls) in tally.calls {
                *totals.entry(source).or_default() += calls;
            }
            let key: Key = (routine.into(), system_page);
            let rules = tally.deliberate.into_iter();
            counts.extend(rules.map(|(rule, count)| ((key.clone(), rule.into()), count)));
            fresh.insert(key, tally.track);
        }
        problems.extend(check_or_record(area.name, fresh, &live.options)?);
        problems.extend(check_or_record_rules(area.name, counts, &live.options)?);
    }

    for (source, calls) in &totals {
        println!("{calls:>9}  calls compared with {} (system page {system_page})", source.name());
    }
    for (difference, (count, example)) in &live.deliberate {
        println!("{count:>9}  deliberate: {difference}\n{:11}{example}", "");
    }
    if totals.is_empty() && system_page == USUAL_PAGE {
        problems.push("no case was selected".into());
    }
    if problems.is_empty() { Ok(()) } else { Err(problems.join("; ")) }
}

/// Sets the selected part of an area's recording against `fresh`, and says if it is stale.
fn check_or_record(
    area: &str,
    fresh: Recording,
    options: &Options,
) -> Result<Option<String>, String> {
    let (recorded, mut others): (Recording, Recording) = recording::load(area)?
        .into_iter()
        .partition(|((routine, page), _)| options.selects(routine, *page));
    let stale: Vec<&str> =
        recording::differing(&recorded, &fresh).map(|(routine, _): &Key| &**routine).collect();
    if stale.is_empty() {
        Ok(None)
    } else if options.record {
        others.extend(fresh);
        recording::save(area, &others).map(|()| None)
    } else {
        let count = stale.len();
        let first = stale[0];
        Ok(Some(format!(
            "the recording of {area} is stale for {count} routines, such as {first}: add --record"
        )))
    }
}

/// The same for the counts of its deliberate differences.
fn check_or_record_rules(
    area: &str,
    fresh: Counts,
    options: &Options,
) -> Result<Vec<String>, String> {
    let (recorded, mut others): (Counts, Counts) = rules::load(area)?
        .into_iter()
        .partition(|(((routine, page), _), _)| options.selects(routine, *page));
    let changes = rules::changes(&recorded, &fresh);
    if changes.is_empty() || !options.record {
        return Ok(changes);
    }
    others.extend(fresh);
    rules::save(area, &others).map(|()| Vec::new())
}
