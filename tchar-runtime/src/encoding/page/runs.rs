//! Conversion between buffers, as far as it is exact. What to do where it stops is up to the caller.
//!
//! The choice of UTF-8 is inlined, so that a caller who names that page links no table. In the pages
//! of `all-pages` every run is empty.

use tchar_core::pages::{DoubleByteTables, Exact, LINKS_DOUBLE_BYTES, SingleByteTables};

use super::CodePage;
use crate::kernel::transcode::{self, Tables};
use crate::sys::HAS_NLS;

impl Tables for SingleByteTables {
    #[inline]
    fn decode_single(&self, byte: u8) -> Option<u16> {
        self.decode_single(byte)
    }

    #[inline]
    fn decode_pair(&self, _lead: u8, _trail: u8) -> Option<u16> {
        None
    }

    #[inline]
    fn encode(&self, unit: u16) -> Option<u16> {
        self.code_of(unit)
    }
}

impl Tables for DoubleByteTables {
    #[inline]
    fn decode_single(&self, byte: u8) -> Option<u16> {
        self.decode_single(byte)
    }

    #[inline]
    fn decode_pair(&self, lead: u8, trail: u8) -> Option<u16> {
        self.decode_pair(lead, trail)
    }

    #[inline]
    fn encode(&self, unit: u16) -> Option<u16> {
        self.code_of(unit)
    }
}

impl CodePage {
    /// Decodes until `bytes` end or are malformed, or the next character does not fit. Returns the
    /// units read and written, and changes nothing after those written.
    #[inline]
    pub(crate) fn decode_run(self, bytes: &[u8], wide: &mut [u16]) -> (usize, usize) {
        match self {
            Self::UTF8 => transcode::decode_utf8(bytes, wide),
            _ => self.decode_run_by_tables(bytes, wide),
        }
    }

    /// The inverse of [`decode_run`](Self::decode_run); it also stops at what the page lacks.
    #[inline]
    pub(crate) fn encode_run(self, wide: &[u16], bytes: &mut [u8]) -> (usize, usize) {
        match self {
            Self::UTF8 => transcode::encode_utf8(wide, bytes),
            _ => self.encode_run_by_tables(wide, bytes),
        }
    }

    /// The first character of `bytes`, which are not empty, or `None` if it is malformed; and how
    /// many bytes to step over.
    #[inline]
    pub(crate) fn decode_first(self, bytes: &[u8]) -> (Option<char>, usize) {
        let len = self.layout().char_len(bytes);
        (self.decode(&bytes[..len]), len)
    }

    pub(super) fn decode_run_by_tables(self, bytes: &[u8], wide: &mut [u16]) -> (usize, usize) {
        match self.exact_tables() {
            Some(Exact::SingleByte(tables)) => transcode::decode_singles(tables, bytes, wide),
            Some(Exact::DoubleByte(tables)) if LINKS_DOUBLE_BYTES => {
                transcode::decode_doubles(tables, bytes, wide)
            }
            None if HAS_NLS && !self.needs_whole_text() => self.decode_run_in_system(bytes, wide),
            _ => (0, 0),
        }
    }

    pub(super) fn encode_run_by_tables(self, wide: &[u16], bytes: &mut [u8]) -> (usize, usize) {
        match self.exact_tables() {
            Some(Exact::SingleByte(tables)) => transcode::encode_singles(tables, wide, bytes),
            Some(Exact::DoubleByte(tables)) if LINKS_DOUBLE_BYTES => {
                transcode::encode_doubles(tables, wide, bytes)
            }
            None if HAS_NLS && !self.needs_whole_text() => self.encode_run_in_system(wide, bytes),
            _ => (0, 0),
        }
    }
}
