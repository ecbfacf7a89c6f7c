#[link(name = "oleaut32")]
unsafe extern "system" {
    fn SysAllocStringLen(text: *const u16, len: u32) -> windows_strings::BSTR;
    fn SysStringByteLen(text: *const u16) -> u32;
    fn VarI4FromStr(text: *const u16, locale: u32, flags: u32, number: *mut i32) -> i32;
    fn SysFreeString(text: *const u16);
}

in_every_mode! {
    use windows_strings::BSTR;

    use super::{SysAllocStringLen, SysFreeString, SysStringByteLen, VarI4FromStr};
    use crate::{fault, in_page};

    #[test]
    fn ole_automation_reads_and_frees_our_bstr() {
        const ENGLISH: u32 = 0x409;
        let bstr = text!("-1234").alloc_sys_string().unwrap().into_raw();
        let mut number = 0;
        // SAFETY: `bstr` is a BSTR that nothing else owns.
        unsafe {
            assert_eq!(SysStringByteLen(bstr), 10);
            assert_eq!(VarI4FromStr(bstr, ENGLISH, 0, &mut number), 0);
            SysFreeString(bstr);
        }
        assert_eq!(number, -1234);
    }

    #[test]
    fn an_empty_bstr_is_not_null_but_null_is_empty() {
        let bstr = text!("").alloc_sys_string().unwrap().into_raw();
        assert!(!bstr.is_null());
        // SAFETY: `bstr` is a BSTR that nothing else owns.
        unsafe { SysFreeString(bstr) };
        assert_eq!(TString::try_from(&BSTR::new()).unwrap(), text!(""));
    }

    #[test]
    fn a_bstr_crosses_in_both_directions() {
        // SAFETY: the array has two units.
        let theirs = unsafe { SysAllocStringLen([0x8868, 0x5c].as_ptr(), 2) };
        in_page(932, || {
            let mut ours = TString::try_from(&theirs).unwrap();
            assert_eq!(ours.alloc_sys_string().unwrap(), theirs);
            ours.append_bstr(&theirs).unwrap();
            assert_eq!(ours, text!("表\\表\\", cp = 932));
        });
    }

    #[test]
    fn a_nul_in_a_bstr_is_an_error_and_appends_nothing() {
        let mut text = TString::from(text!("a"));
        assert_eq!(fault(text.append_bstr(&"b\0c".into())), Some((TextErrorKind::InteriorNul, 1)));
        assert_eq!(text, text!("a"));
    }
}
