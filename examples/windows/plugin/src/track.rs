//! Reads and writes one track: the port of `c/track.c`.
//!
//! `hidden` lets `c/plugin.c` call these, and keeps them out of the DLL's exports.

use tchar::*;

const NAME_SIZE: usize = 64;

#[repr(C)]
pub struct Track {
    pub artist: [TCHAR; NAME_SIZE],
    pub title: [TCHAR; NAME_SIZE],
    pub seconds: i32,
}

/// Copies what stands before the next bar, and returns what follows it.
#[tchar]
fn take_name<'a>(line: &'a TStr, name: &mut [TCHAR; NAME_SIZE]) -> Option<&'a TStr> {
    let bar = _tcschr(line, _T('|')).filter(|&bar| bar < NAME_SIZE)?;
    name[..bar].copy_from_slice(&line.as_slice()[..bar]);
    name[bar] = 0;
    Some(&line[bar + 1..])
}

#[tchar(export, hidden)]
pub extern "C" fn ParseTrack(line: &TStr, track: &mut Track) -> bool {
    let rest = take_name(line, &mut track.artist);
    let Some(rest) = rest.and_then(|rest| take_name(rest, &mut track.title)) else {
        return false;
    };
    track.seconds = _ttoi(rest);
    track.seconds > 0
}

#[tchar(export, hidden)]
pub extern "C" fn FormatTrack(track: &Track, text: &mut [TCHAR], #[len(text)] _: i32) -> bool {
    let minutes = track.seconds / 60;
    let seconds = track.seconds % 60;
    StringCchPrintf(text, _T("%s - %s (%d:%02d)"), &track.artist, &track.title, minutes, seconds)
        .is_ok()
}
