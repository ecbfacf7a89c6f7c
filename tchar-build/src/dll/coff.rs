//! Reads a Windows object file: its sections, its symbols and its options for the linker.
//!
//! The file has a header, a table of sections, their data, a table of symbols, and last the names
//! that are too long for those tables. `/bigobj` has another header and longer symbols.

const SECTION_LEN: usize = 40;
const EXTERNAL: u8 = 2;
const X86: usize = 0x14c;
/// Those of x86, x64, ARM, ARM64 and ARM64EC.
const MACHINES: [usize; 5] = [X86, 0x8664, 0x1c4, 0xaa64, 0xa641];
/// How the identifier of the `/bigobj` format starts.
const BIG_OBJECT: &[u8] = &[0xc7, 0xa1, 0xba, 0xd1];

pub struct Object<'a> {
    bytes: &'a [u8],
    layout: &'static Layout,
    /// Where the long names start.
    names: usize,
    is_x86: bool,
    pub sections: Vec<String>,
    /// The symbols that it defines for other objects.
    pub symbols: Vec<String>,
    /// What `__declspec(dllexport)` and `#pragma comment` tell the linker.
    pub directives: String,
}

/// The places and the lengths that differ between the two formats.
struct Layout {
    header_len: usize,
    machine: usize,
    section_count: usize,
    section_number_len: usize,
    /// The place of the symbols' offset, which their count follows.
    symbols: usize,
    symbol_len: usize,
}

const PLAIN: Layout = Layout {
    header_len: 20,
    machine: 0,
    section_count: 2,
    section_number_len: 2,
    symbols: 8,
    symbol_len: 18,
};
const BIG: Layout = Layout {
    header_len: 56,
    machine: 6,
    section_count: 44,
    section_number_len: 4,
    symbols: 48,
    symbol_len: 20,
};

impl<'a> Object<'a> {
    /// `None` for any other file, such as what a compiler writes for link-time optimisation.
    pub fn read(bytes: &'a [u8]) -> Option<Self> {
        let layout = if bytes.get(12..16)? == BIG_OBJECT { &BIG } else { &PLAIN };
        let machine = number(bytes, layout.machine, 2).filter(|it| MACHINES.contains(it))?;
        let table = number(bytes, layout.symbols, 4)?;
        let table_len = number(bytes, layout.symbols + 4, 4)?.checked_mul(layout.symbol_len)?;
        let mut object = Self {
            bytes,
            layout,
            names: table.checked_add(table_len)?,
            is_x86: machine == X86,
            sections: Vec::new(),
            symbols: Vec::new(),
            directives: String::new(),
        };
        object.read_sections()?;
        object.read_symbols(bytes.get(table..object.names)?)?;
        Some(object)
    }

    fn read_sections(&mut self) -> Option<()> {
        let Layout { header_len, section_count, section_number_len, .. } = *self.layout;
        let count = number(self.bytes, section_count, section_number_len)?;
        for section in self.bytes.get(header_len..)?.chunks_exact(SECTION_LEN).take(count) {
            let name = text(&section[..8]);
            let name = match name.strip_prefix('/').and_then(|offset| offset.parse().ok()) {
                Some(offset) => self.long_name(offset)?,
                None => name,
            };
            if name == ".drectve" {
                let data = self.bytes.get(number(section, 20, 4)?..)?;
                self.directives += &String::from_utf8_lossy(data.get(..number(section, 16, 4)?)?);
            }
            self.sections.push(name);
        }
        Some(())
    }

    fn read_symbols(&mut self, mut table: &[u8]) -> Option<()> {
        while let Some(symbol) = table.get(..self.layout.symbol_len) {
            let &[class, extra_records] = symbol.last_chunk()?;
            // One without a section is defined elsewhere, unless it has a size, as `int n;` may.
            let is_defined = number(symbol, 12, self.layout.section_number_len)? != 0
                || number(symbol, 8, 4)? != 0;
            if class == EXTERNAL && is_defined {
                self.symbols.push(match number(symbol, 0, 4)? {
                    0 => self.long_name(number(symbol, 4, 4)?)?,
                    _ => text(&symbol[..8]),
                });
            }
            table = table.get(symbol.len() * (1 + usize::from(extra_records))..)?;
        }
        Some(())
    }

    fn long_name(&self, offset: usize) -> Option<String> {
        Some(text(self.bytes.get(self.names..)?.get(offset..)?))
    }

    /// The symbol that an export of this name means. In 32 bits `Foo` and `Foo@8` mean `_Foo@8`.
    pub fn symbol_for(&self, name: &str) -> Option<&str> {
        let is_decorated = |symbol: &str| {
            let rest = symbol.strip_prefix(['_', '@']).and_then(|rest| rest.strip_prefix(name));
            rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('@'))
        };
        let mut symbols = self.symbols.iter().map(String::as_str);
        symbols.find(|symbol| *symbol == name || (self.is_x86 && is_decorated(symbol)))
    }

    /// The file with one more symbol, which has no address.
    pub fn with_symbol(&self, name: &str) -> Option<Vec<u8>> {
        let field = |value: usize| u32::try_from(value).ok().map(u32::to_le_bytes);
        let count = self.layout.symbols + 4;
        // The long names start with their length, which counts itself.
        let names_len = number(self.bytes, self.names, 4)?.max(4);
        let names = self.bytes[self.names..].get(4..names_len)?;

        let mut symbol = vec![0; self.layout.symbol_len];
        symbol[4..8].copy_from_slice(&field(names_len)?);
        symbol[12..][..self.layout.section_number_len].fill(0xff);
        symbol[self.layout.symbol_len - 2] = EXTERNAL;

        let names_len = field(names_len + name.len() + 1)?;
        let mut bytes =
            [&self.bytes[..self.names], &symbol, &names_len, names, name.as_bytes(), &[0]].concat();
        bytes[count..][..4].copy_from_slice(&field(number(self.bytes, count, 4)? + 1)?);
        Some(bytes)
    }
}

/// The little-endian number of `len` bytes at `start`.
fn number(bytes: &[u8], start: usize, len: usize) -> Option<usize> {
    let bytes = bytes.get(start..)?.get(..len)?;
    Some(bytes.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte)))
}

/// The text before the first NUL.
fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes.split(|&byte| byte == 0).next().unwrap_or_default()).into()
}
