//! Shortening a path for display.

use super::syntax::Path;
use crate::crt::string;
use crate::encoding::{Charset, whole_prefix};
use crate::text::Text;

entry_points! {
    /// Writes `path` in at most `count` units, terminator included. `...` replaces the end of the
    /// directory and then, if need be, the end of the last name. No character is cut, and `flags`
    /// is reserved. False, with nothing written, if `count` is 0.
    ///
    /// # Panics
    ///
    /// If the result does not fit `dest`.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut label: [TCHAR; 18] = [0; 18];
    /// assert!(PathCompactPathEx(&mut label, text!(r"C:\projects\demo\main.c"), 18, 0));
    /// assert_eq!(label, text_buf!(r"C:\proj...\main.c"));
    /// ```
    #[track_caller]
    pub fn PathCompactPathExA | PathCompactPathExW (
        dest: &mut [Unit], path: &(impl Text<Unit> + ?Sized), count: usize, _flags: u32
    ) -> bool {
        if let Some(room) = count.checked_sub(1) {
            compact(dest, Path::new(Chars::active(), path), room);
        }
        count > 0
    }
}

/// Writes at most `room` units of `path`, and a terminator.
#[track_caller]
fn compact<C: Charset>(dest: &mut [C::Unit], path: Path<C>, room: usize) {
    let dots = [b'.'.into(); 3];
    let dots_within = |room: usize| &dots[..room.min(dots.len())];
    let spare = room.saturating_sub(dots.len());
    let name = path.file_name();
    // The name and the separator before it.
    let tail = &path.units[name.saturating_sub(1)..];

    let pieces: [&[C::Unit]; 3] = if path.len() <= room {
        [path.units, &[], &[]]
    } else if name == 0 || spare == 0 {
        // `C:\proj...`
        [whole_prefix(path.units, spare), dots_within(room), &[]]
    } else if tail.len() <= spare {
        // `C:\proj...\main.c`
        [whole_prefix(path.units, spare - tail.len()), &dots, tail]
    } else {
        // `...\ma...`
        let kept = spare.saturating_sub(dots.len()).max(1);
        [&dots, whole_prefix(tail, kept), dots_within(spare - kept)]
    };

    let needed = pieces.iter().map(|piece| piece.len()).sum::<usize>() + 1;
    string::require(dest, needed, "the buffer's size as the count");
    let terminated = pieces.into_iter().flatten().copied().chain([0.into()]);
    dest.iter_mut().zip(terminated).for_each(|(slot, unit)| *slot = unit);
}
