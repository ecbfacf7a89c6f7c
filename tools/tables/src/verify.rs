//! Checks the two conversion functions against Microsoft's published `bestfit*.txt` files.

use std::fs;

use tchar_runtime::{MultiByteToWideChar, WideCharToMultiByte};

use crate::Result;
use crate::answers::Mapping;

#[derive(Default)]
struct Published {
    page: u32,
    default_byte: u16,
    default_unit: u16,
    leads: Vec<u16>,
    decoding: Mapping,
    encoding: Mapping,
}

enum Section {
    /// The codes that start with this lead byte, or with none.
    Decoding(u16),
    Encoding,
}

impl Published {
    fn parse(text: &str) -> Result<Self> {
        let hex = |field: &str| u16::from_str_radix(field.trim_start_matches("0x"), 16);
        let mut file = Self::default();
        let mut section = Section::Decoding(0);
        // The records still to come in the section, and the next lead byte to have one.
        let mut left = 0;
        let mut next_lead = 0;
        for line in text.lines() {
            let fields: Vec<_> = line.split(';').take(1).flat_map(str::split_whitespace).collect();
            match (&fields[..], &section) {
                (["CODEPAGE", number], _) => file.page = number.parse()?,
                (["CPINFO", _, byte, unit], _) => {
                    (file.default_byte, file.default_unit) = (hex(byte)?, hex(unit)?);
                }
                (["MBTABLE", count], _) => left = count.parse()?,
                (["WCTABLE", count], _) => (section, left) = (Section::Encoding, count.parse()?),
                (["DBCSTABLE", count], _) => {
                    (section, left) = (Section::Decoding(next_lead), count.parse::<u32>()?);
                    file.leads.push(next_lead);
                    next_lead += 1;
                }
                ([] | ["DBCSRANGE", _] | ["ENDCODEPAGE"] | ["\x1a"], _) => {}
                ([first_lead, _last_lead], _) if left == 0 => next_lead = hex(first_lead)?,
                ([code, unit], Section::Decoding(lead)) => {
                    file.decoding.insert(lead << 8 | hex(code)?, hex(unit)?);
                    left -= 1;
                }
                ([unit, code], Section::Encoding) => {
                    file.encoding.insert(hex(unit)?, hex(code)?);
                    left -= 1;
                }
                _ => return Err(format!("cannot read the line {line:?}").into()),
            }
        }
        Ok(file)
    }

    /// Checks every unit and every code, so also that nothing else is mapped.
    fn check(&self) -> Result<()> {
        let page = self.page;
        for number in 0..=u16::MAX {
            let expected = bytes_of(*self.encoding.get(&number).unwrap_or(&self.default_byte));
            let mut bytes = [0; 4];
            let len = WideCharToMultiByte(page, 0, &[number], &mut bytes, None, None)?;
            if bytes[..len] != expected {
                return Err(format!("{page}: U+{number:04X} gives {:x?}", &bytes[..len]).into());
            }
            if number <= 0xff || self.leads.contains(&(number >> 8)) && number & 0xff != 0 {
                let expected = *self.decoding.get(&number).unwrap_or(&self.default_unit);
                let mut wide = [0; 4];
                let len = MultiByteToWideChar(page, 0, &bytes_of(number), &mut wide)?;
                if wide[..len] != [expected] {
                    return Err(format!("{page}: {number:#x} gives {:x?}", &wide[..len]).into());
                }
            } else if self.decoding.contains_key(&number) {
                return Err(format!("{page}: {number:#x} is listed, but is no character").into());
            }
        }
        Ok(())
    }
}

fn bytes_of(code: u16) -> Vec<u8> {
    code.to_be_bytes()[usize::from(code <= 0xff)..].to_vec()
}

pub fn verify(folder: &str) -> Result<()> {
    let mut pages = 0;
    let mut mappings = 0;
    for entry in fs::read_dir(folder).map_err(|error| format!("{folder}: {error}"))? {
        let entry = entry?;
        if entry.file_name().to_string_lossy().starts_with("bestfit") {
            // Only the comments are not ASCII.
            let file = Published::parse(&String::from_utf8_lossy(&fs::read(entry.path())?))?;
            file.check()?;
            pages += 1;
            mappings += file.decoding.len() + file.encoding.len();
        }
    }
    if pages == 0 {
        return Err(format!("{folder} holds no bestfit*.txt file").into());
    }
    println!("all {mappings} mappings of {pages} pages come out exactly, and no others");
    Ok(())
}
