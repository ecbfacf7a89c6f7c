//! Text as a path or an argument for `std`.

in_every_mode! {
    use std::process::Command;
    use std::{fs, io};

    use crate::{Scratch, in_page, units};

    #[test]
    fn std_finds_the_file_that_tfopen_made() -> io::Result<()> {
        let folder = Scratch::new();
        fs::create_dir(&folder.0)?;
        in_page(932, || {
            let mut buffer = text_buf!("", 1024);
            _tcscpy(&mut buffer, &(folder.name::<TCHAR>() + units::<TCHAR>("\\表.txt")));
            _fputts(text!("hi"), &mut _tfopen(&buffer, text!("w"))?)?;
            assert_eq!(os_path(&buffer)?, folder.0.join("表.txt"));
            assert_eq!(fs::read(os_path(&buffer)?)?, b"hi");
            Ok(())
        })
    }

    #[test]
    fn arguments_keep_their_backslashes() -> io::Result<()> {
        in_page(932, || {
            let owned = ["ソ", "表\\a", "", "b c"].map(units::<TCHAR>);
            let argv = owned.each_ref().map(TString::as_tstr);
            let mut command = Command::new(os_path(argv[0])?);
            command.args(os_strings(&argv[1..])?).args(os_strings([text_buf!("d", 8)])?);
            assert_eq!(command.get_program(), "ソ");
            assert!(command.get_args().eq(["表\\a", "", "b c", "d"]));
            assert_eq!(os_strings(&owned)?, os_strings(argv)?);
            Ok(())
        })
    }
}

#[test]
fn half_a_character_is_an_error() {
    crate::in_page(932, || {
        let error = std::io::Error::from(tchar::os_path(b"a\x95").unwrap_err());
        assert_eq!(error.kind(), std::io::ErrorKind::InvalidData);
        assert!(tchar::os_strings([b"ok", b"a\x95"]).is_err());
    });
}
