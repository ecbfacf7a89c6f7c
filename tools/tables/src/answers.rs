//! Builds and runs `ask.c`, and sorts its answers by topic.

use std::collections::{BTreeMap, HashMap};
use std::process::Command;
use std::{env, fs};

use crate::{PAGES, Result, workspace};

/// Codes (a byte, or two with the lead high) and UTF-16 units, one leading to the other.
pub type Mapping = BTreeMap<u16, u16>;

pub struct Answers(HashMap<String, Vec<Vec<String>>>);

impl Answers {
    pub fn ask() -> Result<Self> {
        let folder = workspace().join("target");
        fs::create_dir_all(&folder)?;
        let folder = folder.canonicalize()?;
        let program = folder.join("ask.exe");
        output(
            Command::new("x86_64-w64-mingw32-gcc")
                .arg(workspace().join("tools/tables/ask.c"))
                .args(["-O", "-lnormaliz", "-o"])
                .arg(&program),
        )?;
        let text = output(
            Command::new("wine")
                .env("WINEPREFIX", env::var_os("WINEPREFIX").unwrap_or(folder.join("wine").into()))
                .env("WINEDEBUG", "-all")
                .env("WINEDLLOVERRIDES", "mscoree,mshtml,winedbg.exe=")
                .arg(&program)
                .args(PAGES.map(|page| page.to_string())),
        )?;

        let mut topics = HashMap::<_, Vec<_>>::new();
        for (topic, fields) in text.lines().filter_map(|line| line.split_once('\t')) {
            let fields = fields.split('\t').map(String::from).collect();
            topics.entry(topic.into()).or_default().push(fields);
        }
        Ok(Self(topics))
    }

    pub fn rows(&self, topic: &str) -> &[Vec<String>] {
        self.0.get(topic).map_or(&[], Vec::as_slice)
    }

    pub fn numbers(&self, topic: &str) -> impl Iterator<Item = Vec<u16>> {
        let number = |field: &String| u16::from_str_radix(field, 16).expect("ask.c prints hex");
        self.rows(topic).iter().map(move |row| row.iter().map(number).collect())
    }

    pub fn mapping(&self, topic: &str) -> Mapping {
        self.numbers(topic).map(|row| (row[0], row[1])).collect()
    }
}

fn output(command: &mut Command) -> Result<String> {
    let name = command.get_program().display().to_string();
    let output = command.output().map_err(|error| format!("cannot run {name}: {error}"))?;
    if !output.status.success() {
        return Err(format!("{name} failed: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
