//! Text files, the standard streams, paths, the environment and time.

#![cfg(feature = "std")]

#[macro_use]
#[path = "../common/mod.rs"]
mod common;
#[path = "../common/pages.rs"]
mod pages;

#[cfg(windows)]
mod devices;
mod encodings;
mod exit;
mod file_or_std;
mod files;
mod indicators;
mod ini;
mod manual;
mod memory;
mod names;
mod os_names;
mod properties;
mod reading;
mod round_trips;
mod sequences;
mod standard;
mod system;
#[cfg(any(windows, target_os = "linux"))]
mod terminals;
mod wrappers;
mod writing;

use std::path::PathBuf;
use std::sync::atomic::{AtomicU32, Ordering};
use std::{env, fs, io, process};

use tchar::runtime::{FILE, ReadError, TStringW, TextErrorKind, Unit, UnitString, fgetws, fopen};

use common::in_page;

const UTF8: u32 = 65001;

/// `text` in either width; narrow, it is in the active page.
fn units<U: Unit>(text: &str) -> UnitString<U> {
    text.parse().unwrap()
}

fn read_wide(file: &mut FILE) -> String {
    let (mut line, mut text) = ([0; 500], String::new());
    while fgetws(&mut line, file).unwrap().is_some() {
        text += &TStringW::from(&line).try_to_string().unwrap();
    }
    text
}

fn in_bytes(page: u32, text: &str) -> Vec<u8> {
    in_page(page, || units::<u8>(text).into_vec())
}

/// A path of its own for one test, which is removed afterwards.
struct Scratch(PathBuf);

impl Scratch {
    fn new() -> Self {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        let number = COUNT.fetch_add(1, Ordering::Relaxed);
        Self(env::temp_dir().join(format!("tchar-streams-{}-{number}", process::id())))
    }

    fn holding(bytes: impl AsRef<[u8]>) -> Self {
        let scratch = Self::new();
        fs::write(&scratch.0, bytes).unwrap();
        scratch
    }

    fn name<U: Unit>(&self) -> UnitString<U> {
        UnitString::try_from(&self.0).unwrap()
    }

    fn open(&self, mode: &str) -> FILE {
        fopen(&self.name::<u8>(), mode.as_bytes()).unwrap()
    }

    fn bytes(&self) -> Vec<u8> {
        fs::read(&self.0).unwrap()
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        _ = fs::remove_file(&self.0).or_else(|_| fs::remove_dir_all(&self.0));
    }
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

/// `text` as UTF-8 and as UTF-16 in both orders, each with its byte-order mark.
fn marked(text: &str) -> [Vec<u8>; 3] {
    let text = format!("\u{feff}{text}");
    [text.clone().into_bytes(), utf16(&text, u16::to_le_bytes), utf16(&text, u16::to_be_bytes)]
}

/// `text` with the line ends that this platform writes by default.
fn native(text: &str) -> String {
    text.replace('\n', if cfg!(windows) { "\r\n" } else { "\n" })
}

fn fault(error: io::Error) -> (TextErrorKind, u64, Option<u64>) {
    assert_eq!(error.kind(), io::ErrorKind::InvalidData);
    let error: ReadError = error.downcast().unwrap();
    (error.kind(), error.position(), error.line())
}
