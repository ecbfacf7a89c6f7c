//! From one width to the other: by method, and as Windows' two functions do it.

use std::error::Error;

use tchar::*;

fn main() -> Result<(), Box<dyn Error>> {
    Locale::for_code_page(932)?.scope(|| {
        // ATL's CT2W and CT2A. The one that keeps the width does not copy.
        let price: TString = "100円".parse()?;
        assert_eq!(price.to_wide()?.as_slice(), [0x31, 0x30, 0x30, 0x5186]);
        assert_eq!(price.to_narrow()?.as_slice(), b"100\x89\x7e");

        // A character that the page lacks is an error, never a look-alike.
        let yen = unicode::text!("¥");
        println!("{}", yen.to_narrow().unwrap_err());

        // Only WideCharToMultiByte picks the best fit, as it does on Windows.
        let mut narrow = [0; 4];
        let len = WideCharToMultiByte(932, 0, yen.as_slice(), &mut narrow, None, None)?;
        assert_eq!(&narrow[..len], b"\\");

        // An empty destination asks for the size.
        let mut wide = vec![0; MultiByteToWideChar(932, 0, b"\x95\x5c", &mut [])?];
        MultiByteToWideChar(932, MB_ERR_INVALID_CHARS, b"\x95\x5c", &mut wide)?;
        println!("{}", TStringW::from(&wide));
        Ok(())
    })
}
