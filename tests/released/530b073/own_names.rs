//! A program's own methods on our types, and its own items beside `#[tchar]`. A new method or
//! generic name with one of these spellings would take their place.

use tchar::*;

trait Lines {
    fn next_line(&mut self) -> Option<TString>;
    fn write_line(&mut self, line: &TStr);
}

impl Lines for FILE {
    fn next_line(&mut self) -> Option<TString> {
        let mut line = [0; 80];
        _fgetts(&mut line, self).unwrap().map(|len| TString::from(&line[..len - 1]))
    }

    fn write_line(&mut self, line: &TStr) {
        _ftprintf!(self, "%s\n", line).unwrap();
    }
}

trait Padding {
    fn pad(&mut self, width: usize) -> &mut Self;
}

impl Padding for TString {
    fn pad(&mut self, width: usize) -> &mut Self {
        while self.len() < width {
            *self += text!(".");
        }
        self
    }
}

#[allow(non_snake_case)]
fn GetTempPath() -> &'static TStr {
    text!("scratch")
}

#[tchar]
fn main() -> std::io::Result<()> {
    let mut file = _tfopen(GetTempPath(), _T("w"))?;
    file.write_line(TString::from(_T("ab")).pad(4));
    fclose(file)?;
    assert_eq!(_tfopen(GetTempPath(), _T("r"))?.next_line().unwrap(), _T("ab.."));
    Ok(())
}
