//! The pages whose tables a program links: those that `TCHAR_PAGES` names at build time, or else
//! all of them. Windows has its own tables, so there the default is none.

use super::directory::{NUMBERS, PAGES};
use super::{ASCII, DECLARED, Declared, UTF8, built_in_named, is_whole_text_page, position};

/// Room for every page that a list can name.
const LONGEST_LIST: usize = 64;

/// `None` is the default. Cargo tracks the variable, as it does `TCHAR_CODEPAGE`.
const CHOSEN: Option<List> = match option_env!("TCHAR_PAGES") {
    Some(text) if !text.trim_ascii().is_empty() => Some(List::parse(text).expect(
        "TCHAR_PAGES must list built-in code pages by number, with commas between them, such as \
         \"1252, 437\"; \"utf8\" alone asks for no tables, and \"all\" for every one",
    )),
    _ => None,
};

/// Lets a program without double-byte tables leave out the code that reads them.
pub const LINKS_DOUBLE_BYTES: bool =
    is_linked(932) || is_linked(936) || is_linked(949) || is_linked(950);

/// Whether the build asks for no tables and is for Windows, so that it has only the spare ones.
pub const LINKS_ONLY_SPARES: bool = {
    let mut position = 0;
    while position < PAGES
        && (is_spare(NUMBERS[position] as u32) || !is_linked(NUMBERS[position] as u32))
    {
        position += 1;
    }
    cfg!(windows)
        && position == PAGES
        && !matches!(DECLARED, Declared::Page(page) if is_spare(page as u32))
};

/// Whether the tables of `page` are in. The pages that a process can have without asking for one
/// always are, unless the system converts them.
#[inline]
pub const fn is_linked(page: u32) -> bool {
    let is_declared = matches!(DECLARED, Declared::Page(declared) if page == declared as u32);
    let is_chosen = match &CHOSEN {
        Some(chosen) => chosen.contains(page),
        None => !cfg!(windows) || is_whole_text_page(page),
    };
    is_declared || is_chosen || page == UTF8 as u32 || is_spare(page)
}

/// Whether the system cannot stand in for the page: Windows lacks three parts of ISO 8859, and reads
/// every byte as valid ASCII.
#[inline]
const fn is_spare(page: u32) -> bool {
    page == ASCII as u32 || cfg!(windows) && matches!(page, 28600 | 28601 | 28604)
}

/// How many pages have their tables linked.
pub(super) const LINKED_PAGES: usize = {
    let mut count = 0;
    let mut position = 0;
    while position < PAGES {
        count += is_linked(NUMBERS[position] as u32) as usize;
        position += 1;
    }
    count
};

/// The position of each linked page. Each page is a file of its own, so a table that is built from
/// these leaves the others out of the program.
pub(super) const LINKED_POSITIONS: [usize; LINKED_PAGES] = {
    let mut positions = [0; LINKED_PAGES];
    let mut count = 0;
    let mut position = 0;
    while position < PAGES {
        if is_linked(NUMBERS[position] as u32) {
            positions[count] = position;
            count += 1;
        }
        position += 1;
    }
    positions
};

/// The index of `page` in [`LINKED_POSITIONS`].
#[inline]
pub(super) fn linked_index(page: u32) -> Option<usize> {
    if LINKED_PAGES == PAGES {
        return position(page);
    }
    LINKED_POSITIONS.iter().position(|&at| u32::from(NUMBERS[at]) == page)
}

/// The pages that `TCHAR_PAGES` names.
struct List {
    pages: [u16; LONGEST_LIST],
    len: usize,
    has_all: bool,
}

impl List {
    const fn parse(mut text: &str) -> Option<Self> {
        let has_all = text.trim_ascii().eq_ignore_ascii_case("all");
        let mut list = Self { pages: [0; LONGEST_LIST], len: 0, has_all };
        while !has_all && !text.is_empty() {
            let mut len = 0;
            while len < text.len() && !matches!(text.as_bytes()[len], b',' | ..=b' ') {
                len += 1;
            }
            if len == 0 {
                text = text.split_at(1).1;
                continue;
            }
            let (name, rest) = text.split_at(len);
            let page = match (built_in_named(name), u16::from_str_radix(name, 10)) {
                (Some(page), _) => page,
                (None, Ok(page)) if is_whole_text_page(page as u32) => page,
                _ => return None,
            };
            if !list.contains(page as u32) {
                list.pages[list.len] = page;
                list.len += 1;
            }
            text = rest;
        }
        Some(list)
    }

    #[inline]
    const fn contains(&self, page: u32) -> bool {
        let mut index = 0;
        while index < self.len && self.pages[index] as u32 != page {
            index += 1;
        }
        self.has_all || index < self.len
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_has_known_pages_between_commas_or_blanks() {
        let list = List::parse(" 1252,437, UTF-8\t54936 1252,").unwrap();
        assert_eq!(list.pages[..list.len], [1252, 437, 65001, 54936]);
        assert!(!list.contains(932) && List::parse(" All ").unwrap().contains(932));
        for text in ["1252;437", "all, 437", "latin1", "1252,933", "-1252", "66788", "é"] {
            assert!(List::parse(text).is_none(), "{text}");
        }
    }

    #[test]
    fn every_page_fits_a_list() {
        let whole_text = (0..=0xffff).filter(|&page| is_whole_text_page(page)).count();
        assert!(PAGES + whole_text < LONGEST_LIST);
    }
}
