//! A program's own methods on our types, and its own items beside `#[tchar]`. A new method or
//! generic name with one of these spellings would take their place.

use tchar::*;

trait Words {
    fn words(&self) -> usize;
    fn is_blank(&self) -> bool;
    fn quoted(&self) -> TString;
    fn extension(&self) -> TString;
}

impl Words for TStr {
    fn words(&self) -> usize {
        let mut position = 0;
        std::iter::from_fn(|| self.tokenize(text!(" "), &mut position)).count()
    }

    fn is_blank(&self) -> bool {
        self.words() == 0
    }

    fn quoted(&self) -> TString {
        TString::from(text!("\"")) + self + text!("\"")
    }

    fn extension(&self) -> TString {
        self.right(3)
    }
}

#[allow(non_snake_case)]
fn CopyFile(from: &TStr, to: &TStr) -> usize {
    from.len() + to.len()
}

const MAX_NAME: usize = 12;

#[tchar]
fn main() {
    let title = TString::from(_T("two words.txt"));
    assert_eq!((title.words(), title.is_blank()), (2, false));
    assert_eq!(title.extension().quoted(), _T("\"txt\""));
    assert_eq!(CopyFile(_T("a"), &title), MAX_NAME + 2);

    let mut position = 0;
    let tokens = std::iter::from_fn(|| title.tokenize(_T(""), &mut position));
    assert_eq!(tokens.take(2).count(), 1);
}
