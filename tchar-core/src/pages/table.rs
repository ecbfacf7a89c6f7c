//! Reading the generated tables, which are little-endian 16-bit words.

/// A table of 16-bit words.
#[derive(Clone, Copy)]
pub(super) struct Words(&'static [[u8; 2]]);

impl Words {
    pub(super) const fn new(bytes: &'static [u8]) -> Self {
        Self(bytes.as_chunks().0)
    }

    /// Cuts up a page's file, which has the lengths of its `N` tables and then the tables.
    pub(super) const fn parts<const N: usize>(self) -> [Self; N] {
        let (lengths, mut rest) = self.0.split_at(N);
        let mut parts = [self; N];
        let mut index = 0;
        while index < N {
            (parts[index].0, rest) = rest.split_at(u16::from_le_bytes(lengths[index]) as usize);
            index += 1;
        }
        parts
    }

    pub(super) const fn bytes(self) -> &'static [u8] {
        self.0.as_flattened()
    }

    pub(super) const fn array<const N: usize>(self) -> &'static [[u8; 2]; N] {
        self.0.first_chunk().expect("the generator gives the table this length")
    }

    #[inline]
    pub(super) const fn get(self, index: usize) -> Option<u16> {
        if index < self.0.len() { Some(u16::from_le_bytes(self.0[index])) } else { None }
    }

    /// The row that starts with `key`, in a table of sorted rows of `WIDTH` words.
    pub(super) fn find_row<const WIDTH: usize>(self, key: &[u16]) -> Option<[u16; WIDTH]> {
        let rows = self.0.as_chunks::<WIDTH>().0;
        let index = rows.binary_search_by(|row| row.map(u16::from_le_bytes)[..key.len()].cmp(key));
        Some(rows[index.ok()?].map(u16::from_le_bytes))
    }
}
