//! `both`, `use` and `extern`.

use tchar::{MODE, Mode, TCHAR, mbcs, tchar, text, unicode};

#[tchar(both)]
fn Depth(path: &TStr) -> usize {
    _tcschr(path, _T('\\')).map_or(0, |slash| 1 + Depth(&path[slash + 1..]))
}

#[tchar(both)]
const fn unit_size() -> usize {
    size_of::<TCHAR>()
}

#[test]
fn a_function_has_two_halves_and_an_active_name() {
    tchar::Locale::for_code_page(932).unwrap().scope(|| {
        assert_eq!(DepthA(mbcs::text!("a\\表\\b", cp = 932)), 2);
    });
    assert_eq!((DepthW(unicode::text!("a\\b")), Depth(text!("a"))), (1, 0));
    assert_eq!((unit_size_a(), unit_size_w(), unit_size()), (1, 2, size_of::<TCHAR>()));
}

#[tchar(both)]
#[repr(C)]
#[derive(Default)]
pub struct ENTRY {
    name: [TCHAR; 4],
    next: Option<Box<ENTRY>>,
}

#[tchar(both)]
impl ENTRY {
    fn named(name: &TStr) -> ENTRY {
        let mut entry = Self::default();
        _tcscpy(&mut entry.name, name);
        entry
    }
}

#[tchar(both(ENTRY, unit_size))]
fn NameBytes(entry: &ENTRY) -> usize {
    _tcslen(&entry.name) * unit_size()
}

#[tchar(both)]
mod names {
    pub const SEPARATOR: TCHAR = _T('/');

    pub fn is_rooted(path: &TStr) -> bool {
        path[0] == SEPARATOR
    }
}

#[test]
fn types_and_modules_pair_too() {
    assert_eq!(NameBytesA(&ENTRYA::named(mbcs::text!("ab"))), 2);
    assert_eq!(NameBytesW(&ENTRYW::named(unicode::text!("ab"))), 4);
    assert!(ENTRY::named(text!("a")).next.is_none());
    assert_eq!((size_of_val(&names_a::SEPARATOR), size_of_val(&names_w::SEPARATOR)), (1, 2));
    assert!(names::is_rooted(text!("/a")));
}

struct Counter(usize);

impl Counter {
    #[tchar(both)]
    fn add(&mut self, (text, times): (&TStr, usize)) -> &mut Self {
        self.0 += text.len() * times;
        self
    }
}

impl Counter {
    #[tchar(both(add))]
    fn add_each(&mut self, text: &TStr) {
        if !text.is_empty() {
            self.add((text, 1));
            Self::add_each(self, &text[1..]);
        }
    }
}

#[test]
fn a_method_calls_its_own_half() {
    let mut counter = Counter(0);
    counter.add_each_a(mbcs::text!("ab"));
    counter.add_each_w(unicode::text!("abc"));
    assert_eq!(counter.0, 3 + 6);
}

#[test]
fn a_method_pairs() {
    let mut counter = Counter(0);
    counter.add_a((mbcs::text!("a"), 1)).add_w((unicode::text!("bb"), 10)).add((text!("ccc"), 100));
    assert_eq!(counter.0, 321);
}

mod exports {
    #[tchar::tchar(both)]
    #[unsafe(no_mangle)]
    pub extern "system" fn PairedWidth() -> usize {
        size_of::<TCHAR>()
    }

    #[tchar::tchar(both)]
    #[unsafe(export_name = "PairedFirst")]
    pub unsafe extern "system" fn first(text: LPCTSTR) -> u32 {
        // SAFETY: the caller passes a string.
        unsafe { *text }.into()
    }
}

#[tchar(both)]
mod exported_module {
    #[unsafe(no_mangle)]
    pub extern "system" fn ModuleWidth() -> usize {
        size_of::<TCHAR>()
    }
}

#[tchar]
unsafe extern "system" {
    safe fn ModuleWidth() -> usize;
    safe fn PairedWidth() -> usize;
    fn PairedFirst(text: LPCTSTR) -> u32;
    #[link_name = "PairedWidthW"]
    safe fn AlwaysWide() -> usize;
}

#[test]
fn an_extern_block_links_to_the_exported_halves() {
    assert_eq!(ModuleWidth(), size_of::<TCHAR>());
    assert_eq!((PairedWidth(), AlwaysWide()), (size_of::<TCHAR>(), 2));
    // SAFETY: a literal is terminated and static.
    assert_eq!(unsafe { PairedFirst(text!("x").as_ptr()) }, 0x78);
}

#[allow(dead_code, non_snake_case)]
mod system {
    pub const NAMEA: &str = "A";
    pub const NAMEW: &str = "W";

    pub fn lstrlenA() -> u8 {
        1
    }

    pub fn lstrlenW() -> u8 {
        2
    }
}

#[test]
fn use_imports_the_active_half() {
    #[tchar]
    use system::{NAME, lstrlen as width};
    #[tchar(unicode)]
    use {self::unit_size as wide_size, system::NAME as WIDE_NAME};

    assert_eq!((NAME, width()), if MODE == Mode::Unicode { ("W", 2) } else { ("A", 1) });
    assert_eq!((WIDE_NAME, wide_size()), ("W", 2));
}
