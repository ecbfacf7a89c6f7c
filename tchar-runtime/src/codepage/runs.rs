//! Conversion between buffers, as far as it is exact. What to do where it stops is up to the caller.

use super::CodePage;

impl CodePage {
    /// Decodes until `bytes` end or are malformed, or the next character does not fit. Returns the
    /// units read and written, and changes nothing after those written.
    pub(crate) fn decode_run(self, bytes: &[u8], wide: &mut [u16]) -> (usize, usize) {
        let (mut read, mut written) = (0, 0);
        while read < bytes.len() {
            let (Some(character), len) = self.decode_first(&bytes[read..]) else { break };
            let Some(room) = wide.get_mut(written..written + character.len_utf16()) else { break };
            written += character.encode_utf16(room).len();
            read += len;
        }
        (read, written)
    }

    /// The inverse of [`decode_run`](Self::decode_run); it also stops at what the page lacks.
    pub(crate) fn encode_run(self, wide: &[u16], bytes: &mut [u8]) -> (usize, usize) {
        let (mut read, mut written) = (0, 0);
        for character in char::decode_utf16(wide.iter().copied()).map_while(Result::ok) {
            let Some(encoded) = self.encode(character) else { break };
            let encoded = encoded.as_slice();
            let Some(room) = bytes.get_mut(written..written + encoded.len()) else { break };
            room.copy_from_slice(encoded);
            read += character.len_utf16();
            written += encoded.len();
        }
        (read, written)
    }

    /// The first character of `bytes`, which are not empty, or `None` if it is malformed; and how
    /// many bytes to step over.
    pub(crate) fn decode_first(self, bytes: &[u8]) -> (Option<char>, usize) {
        let len = self.layout().char_len(bytes);
        (self.decode(&bytes[..len]), len)
    }
}
