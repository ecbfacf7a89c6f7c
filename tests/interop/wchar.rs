use tchar::{CodePage, TextErrorKind, mbcs as narrow};
use widestring::widecstr;

use crate::{fault, in_page};

in_every_mode! {
    use widestring::{WideChar, widecstr};

    use crate::in_page;

    #[test]
    fn text_crosses_in_both_directions() {
        in_page(932, || {
            assert_eq!(text!("a表", cp = 932).to_wchar().unwrap(), widecstr!("a表"));
            assert_eq!(TString::from_wchar(widecstr!("a表")).unwrap(), text!("a表", cp = 932));
        });
        in_page(65001, || {
            assert_eq!(text!("😀", cp = 65001).to_wchar().unwrap(), widecstr!("😀"));
            assert_eq!(TString::from_wchar(widecstr!("😀")).unwrap(), text!("😀", cp = 65001));
        });
    }

    #[test]
    fn a_buffer_ends_at_its_first_nul() {
        let buffer: [WideChar; 3] = [0x61, 0, 0xd800];
        assert_eq!(TString::from_wchar(&buffer).unwrap(), text!("a"));
        assert_eq!(TString::from_wchar(&buffer[..0]).unwrap(), text!(""));
    }

    #[test]
    fn c_reads_the_result() {
        unsafe extern "C" {
            fn wcslen(text: *const WideChar) -> usize;
        }
        let native = text!("abc").to_wchar().unwrap();
        // SAFETY: the text is terminated.
        assert_eq!(unsafe { wcslen(native.as_ptr()) }, 3);
    }
}

#[test]
fn an_error_gives_its_index_in_the_source() {
    in_page(932, || {
        let page = CodePage::new(932).unwrap();
        let lacking = narrow::TString::from_wchar(widecstr!("表表é"));
        assert_eq!(fault(lacking), Some((TextErrorKind::Unmappable('é', page), 2)));
        let half = narrow::text!(b"\x95\x5c\x95").to_wchar();
        assert_eq!(fault(half), Some((TextErrorKind::Malformed(page), 2)));
    });
}

#[test]
fn an_unpaired_surrogate_crosses_only_on_windows() {
    let expected = cfg!(not(windows)).then_some((TextErrorKind::MalformedWide, 1));
    assert_eq!(fault(tchar::unicode::TString::from(&[0x61, 0xd800]).to_wchar()), expected);
    assert_eq!(fault(tchar::unicode::TString::from_wchar(&[0x61, 0xd800])), expected);
}
