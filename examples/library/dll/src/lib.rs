//! The library for C, in both forms.

use labels::Scale;
use tchar::{OutText, tchar};

/// C sees `HRESULT WINAPI GetLabelA(LPCSTR path, int degrees, LPSTR label, DWORD size)`, and `GetLabelW`.
///
/// ```
/// use tchar::*;
///
/// let out = &mut OutText::null();
/// assert!(labels_dll::GetLabelW(L!("a"), 5, out).is_err());
/// assert_eq!(out.whole_len(), 8);
/// ```
#[tchar(both, export)]
pub fn GetLabel(
    path: &TStr,
    degrees: i32,
    label: &mut OutText<TCHAR>,
    #[len(label)] _: u32,
) -> Result<(), HResult> {
    Ok(label.set(&labels::readings::this_mode::label(path, degrees, Scale::Celsius))?)
}

#[tchar(both(GetLabel))]
#[test]
fn each_form_has_its_own_width() {
    let mut label = [0; 16];
    assert_eq!(GetLabel(_T("a\\b"), 5, &mut OutText::new(&mut label)), Ok(()));
    assert_eq!(TString::from(&label), "b: 5±2°C");
}
