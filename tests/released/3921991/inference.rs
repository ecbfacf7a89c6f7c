//! Types that are left for the compiler to find.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use tchar::*;

fn main() {
    let mut buffer = [0; 32];
    assert_eq!(_tcslen(&[0; 4]), 0);
    _tcscpy_s(&mut buffer, text!("12 apples")).unwrap();
    assert_eq!(_tcschr(&buffer, ' '), Some(2));
    assert_eq!(_ttoi(&buffer), 12);

    let mut count = Default::default();
    count += _tcslen(&buffer);
    let count: usize = count;
    assert_eq!(count, 9);

    let name = TString::from(text!("report"));
    let mut sizes = HashMap::new();
    sizes.insert(name.clone(), 1);
    assert_eq!(sizes[&name], 1);
    let sorted = BTreeSet::from([name.clone(), text!("a").into()]);
    assert_eq!(sorted.first().unwrap(), text!("a"));
    assert_eq!(Rc::new(name.clone()).len(), 6);
    assert_eq!(name.clone() + text!(".txt"), text!("report.txt"));

    // Each of these stops compiling if a crate compares std's type with one of its own.
    assert!(7_u32 == 7_u8.into());
    assert!(7_u16 == 7_u8.into());
    assert!(7_usize == 7_u8.into());
    assert!('a' == b'a'.into());
    assert!(_tcslen(&name) == "6".parse().unwrap());
}
