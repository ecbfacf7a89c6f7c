//! What holds for any input.

use fastrand::Rng;

/// The arguments of one call. Any routine takes those that it has.
#[derive(Clone, Debug)]
struct Call<U> {
    dest: Vec<U>,
    text: Vec<U>,
    character: u32,
    count: usize,
    flags: u32,
}

/// Seeded calls whose texts, terminated or not, are made of `units`.
fn calls<U: Copy>(units: &[U]) -> impl Iterator<Item = Call<U>> {
    let mut rng = Rng::with_seed(1);
    (0..1500).map(move |round| {
        let longest = if round % 16 == 0 { 150 } else { 10 };
        let mut text =
            || (0..rng.usize(..longest)).map(|_| units[rng.usize(..units.len())]).collect();
        Call {
            dest: text(),
            text: text(),
            character: [0x2a, 0, 0x83, 0x835c, 0xe8_a1a8, 0xd83d, u32::MAX][rng.usize(..7)],
            count: [rng.usize(1..longest), usize::MAX, usize::MAX - 1][rng.usize(..3)],
            flags: rng.u32(..0x2100),
        }
    })
}

in_every_mode! {
    use super::{Call, calls};

    type Routine = fn(&mut Call<TCHAR>) -> Result<(), i32>;

    /// Routines that leave a terminator whatever happens, each giving its error code.
    const CHECKED: &[Routine] = &[
        |c| _tcscpy_s(&mut c.dest, &c.text).map_err(Errno::code),
        |c| _tcscat_s(&mut c.dest, &c.text).map_err(Errno::code),
        |c| _tcsncpy_s(&mut c.dest, &c.text, c.count).map_err(Errno::code),
        |c| _tcsncat_s(&mut c.dest, &c.text, c.count).map_err(Errno::code),
        |c| _tcsnccpy_s(&mut c.dest, &c.text, c.count).map_err(Errno::code),
        |c| _tcsnccat_s(&mut c.dest, &c.text, c.count).map_err(Errno::code),
        |c| _tcsset_s(&mut c.dest, c.character).map_err(Errno::code),
        |c| _tcsnset_s(&mut c.dest, c.character, c.count).map_err(Errno::code),
        |c| _tcsncset_s(&mut c.dest, c.character, c.count).map_err(Errno::code),
        |c| _tcsupr_s(&mut c.dest).map_err(Errno::code),
        |c| _tcslwr_s(&mut c.dest).map_err(Errno::code),
        |c| StringCchCopy(&mut c.dest, &c.text).map_err(HResult::code),
        |c| StringCchCopyN(&mut c.dest, &c.text, c.count).map_err(HResult::code),
        |c| StringCchCopyNEx(&mut c.dest, &c.text, c.count, None, None, c.flags & !0xff).map_err(HResult::code),
    ];

    /// Halves of characters in every encoding.
    const HARD: &[TCHAR] = &[
        0, 0x5c, 0x61, 0x83, 0xa1, 0xe8, 0xf0, 0x9f, 0xd83d_u16 as TCHAR, 0xde01_u16 as TCHAR,
    ];

    fn for_hard_calls(check: impl Fn(Call<TCHAR>)) {
        for page in [1252, 932, 65001] {
            crate::in_page(page, || calls(HARD).for_each(&check));
        }
    }

    #[test]
    fn checked_routines_leave_a_terminator() {
        for_hard_calls(|call| {
            for (index, routine) in CHECKED.iter().enumerate() {
                let mut after = call.clone();
                let result = routine(&mut after);
                assert!(after.dest.is_empty() || after.dest.contains(&0), "{index}: {call:?}: {result:?}");
            }
        });
    }

    #[test]
    fn an_append_keeps_the_old_string_and_tells_its_end() {
        for_hard_calls(|Call { dest: old, text, count, flags, .. }| {
            let (mut dest, mut end, mut left) = (old.clone(), 0, 0);
            let flags = flags & (0xff | STRSAFE_FILL_BEHIND_NULL | STRSAFE_NO_TRUNCATION);
            let count = count.min(STRSAFE_MAX_CCH);
            let result = StringCchCatNEx(&mut dest, &text, count, Some(&mut end), Some(&mut left), flags);
            if !old.contains(&0) {
                return assert_eq!((result, dest), (Err(STRSAFE_E_INVALID_PARAMETER), old));
            }
            let whole = [&old[.._tcslen(&old)], &text[.._tcsnlen(&text, count)]].concat();
            assert_eq!((end, end + left), (_tcslen(&dest), dest.len()));
            assert!(end >= _tcslen(&old) && whole.starts_with(&dest[..end]));
            assert_eq!(result.is_ok(), whole.len() < dest.len());
            assert_eq!(result.is_ok(), end == whole.len());
        });
    }

    #[test]
    fn routines_that_cannot_overflow_never_panic_or_lengthen() {
        for_hard_calls(|Call { mut dest, text, count, .. }| {
            let len = _tcslen(&dest);
            let tail = dest[len..].to_vec();
            _tcsrev(&mut dest);
            _tcsupr(&mut dest);
            _tcsncset(&mut dest, '*', count / 2);
            if !tail.is_empty() {
                assert!(_tcstok(&mut dest, &text).all(|token| !token.is_empty()));
            }
            assert_eq!(dest[len..], tail);
        });
    }

    /// What every checked routine does with each of the ASCII calls.
    pub fn on_ascii() -> Vec<(Result<(), i32>, Vec<u32>)> {
        let calls = calls(&text_buf!("aZ\\1 ")).map(|call| Call { character: 0x2a, ..call });
        let outcomes = |call: Call<TCHAR>| {
            CHECKED.iter().map(move |routine| {
                let mut call = call.clone();
                let result = routine(&mut call);
                (result, call.dest[.._tcslen(&call.dest)].iter().map(|&unit| unit.into()).collect())
            })
        };
        calls.flat_map(outcomes).collect()
    }
}

#[test]
fn the_modes_agree_on_ascii() {
    let expected = unicode::on_ascii();
    for page in [1252, 932, 65001] {
        assert!(crate::in_page(page, sbcs::on_ascii) == expected, "SBCS in page {page}");
        assert!(crate::in_page(page, mbcs::on_ascii) == expected, "MBCS in page {page}");
    }
}
