//! `TString`, used as `CString` is.

use tchar::*;

fn main() -> Result<(), FormatError> {
    let settings = text!(" Name = report.TXT ; Copies = 2 ");
    let mut summary = TString::new();

    let mut position = 0;
    while let Some(pair) = settings.tokenize(text!(";"), &mut position) {
        let Some(equals) = pair.find('=') else { continue };
        let mut key = pair.left(equals);
        let mut value = pair.mid_from(equals + 1);
        key.trim().make_upper();
        value.trim().replace(text!(".TXT"), text!(".txt"));
        append_format!(&mut summary, "%s:%s ", &key, &value)?;
    }
    summary.trim_right();

    assert_eq!(summary, text!("NAME:report.txt COPIES:2"));
    println!("{summary}");
    Ok(())
}
