//! Types that are left for the compiler to find, with the conversions and methods of this release.

use std::borrow::Cow;
use std::sync::Arc;

use tchar::*;

fn shortest<'a>(texts: impl Iterator<Item = &'a TStr>) -> Cow<'a, TStr> {
    texts.min_by_key(|text| text.len()).unwrap().into()
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let list = TString::from(text!("one,three,xy"));
    let boxed: Box<TStr> = list.clone().into();
    let shared: Arc<TStr> = Arc::from(list.clone());
    assert_eq!(*boxed, *shared);
    assert_eq!(shortest([&*boxed, text!("ab")].into_iter()).len(), 2);

    let parts: Vec<_> = list.split(',').map(|part| part.len()).collect();
    assert_eq!(parts, [3, 5, 2]);
    assert!(list.starts_with(text!("one")) && list.contains(','));

    let (mut number, mut word) = (0, [0; 8]);
    assert_eq!(_stscanf_s!(text!("42 left"), "%d %s", &mut number, &mut word), 2);
    let format = TString::from(text!("%*d|%.2f|%.3s"));
    let mut line = [0; 32];
    _stprintf_s!(&mut line, &format, 4, number, 0.5, &word)?;
    assert_eq!(TString::from(&line), text!("  42|0.50|lef"));

    // Each of these stops compiling if a crate compares std's type with one of its own.
    assert!(7_u32 == 7_u8.into());
    assert!(7_u16 == 7_u8.into());
    assert!(word.len() == "8".parse()?);
    Ok(())
}
