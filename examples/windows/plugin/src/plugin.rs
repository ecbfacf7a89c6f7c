//! The entry points: the port of `c/plugin.c`.

use alloc::boxed::Box;

use tchar::*;

use crate::track::{FormatTrack, ParseTrack, Track};

const EMPTY_TRACK: Track = Track { artist: [0; _], title: [0; _], seconds: 0 };

/// The host holds only a pointer to it.
struct Filter {
    artist: TString,
}

#[tchar(export)]
extern "C" fn DescribeTrack(line: &TStr, text: &mut [TCHAR], #[len(text)] _: i32) -> bool {
    let mut track = EMPTY_TRACK;
    ParseTrack(line, &mut track) && FormatTrack(&track, text)
}

#[tchar(export, on_error = None)]
extern "C" fn CreateFilter(artist: &TStr) -> Option<Box<Filter>> {
    Some(Box::new(Filter { artist: artist.into() }))
}

#[tchar(export)]
extern "C" fn PassesFilter(filter: &Filter, line: &TStr) -> bool {
    let mut track = EMPTY_TRACK;
    ParseTrack(line, &mut track) && _tcsicmp(&track.artist, &filter.artist) == 0
}

#[tchar(export)]
extern "C" fn DestroyFilter(filter: Option<Box<Filter>>) {
    drop(filter);
}
