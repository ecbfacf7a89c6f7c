//! Exports need no `unsafe`, and both directions are quiet in a strict crate.

#![deny(warnings, unused, unused_qualifications, clippy::pedantic, clippy::nursery)]

mod exports {
    #![forbid(unsafe_code)]

    #[tchar::tchar(both, export, on_error = 0)]
    pub const fn strict_len(text: &TStr) -> usize {
        text.len()
    }

    #[tchar::tchar(thunk, export, on_error = 0, returns = len(text))]
    pub fn StrictParts(
        name: tchar::NameOrId<'_, TCHAR>,
        list: Option<&tchar::MultiStr<TCHAR>>,
        text: &TStr,
        #[len(text)] _: tchar::WithNul<u32>,
        out: &mut tchar::OutText<'_, TCHAR>,
        #[len(out)] _: u32,
        #[stores(len(text))] length: Option<&mut usize>,
    ) -> usize {
        let is_set = list.is_some_and(|list| out.set_list(list).is_ok());
        if let Some(length) = length.filter(|_| is_set && name == 7.into()) {
            *length = text.len();
        }
        text.len()
    }

    #[tchar::tchar(thunk, export)]
    pub fn StrictCopy(out: &mut [TCHAR], #[len(out)] size: u32, text: Option<&TStr>) -> bool {
        text.is_some_and(|text| _tcscpy_s(out, size, text).is_ok())
    }
}

#[tchar::tchar]
unsafe extern "system" {
    safe fn strict_len(text: &TStr) -> usize;
    safe fn StrictParts(
        name: tchar::NameOrId<'_, TCHAR>,
        list: Option<&tchar::MultiStr<TCHAR>>,
        text: impl tchar::Text<TCHAR>,
        #[len(text)] _: tchar::WithNul<u32>,
        out: &mut [TCHAR],
        #[len(out)] _: u32,
        length: Option<&mut usize>,
    ) -> usize;
    safe fn StrictCopy(out: &mut [TCHAR], #[len(out)] _: u32, _: Option<&TStr>) -> bool;
}

#[test]
fn the_strict_code_runs() {
    let mut out = [0; 4];
    assert!(StrictCopy(&mut out, Some(tchar::text!("abc"))));
    assert_eq!(tchar::TStr::from_buffer(&out).map(strict_len), Ok(3));
    let mut length = 0;
    let list = Some(<&tchar::MultiStr<_>>::default());
    assert_eq!(StrictParts(7.into(), list, out, &mut [0; 2], Some(&mut length)), length);
    assert_eq!(length, 3);
}
