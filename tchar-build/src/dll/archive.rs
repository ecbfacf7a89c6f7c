//! Reads the objects out of a static library, as `ar` and `lib` write one.

const MAGIC: &[u8] = b"!<arch>\n";
const HEADER_LEN: usize = 60;

pub struct Member<'a> {
    /// The name of its file, without any folder.
    pub name: String,
    pub bytes: &'a [u8],
}

/// The members in order, without the indexes. `None` if this is no library.
pub fn members(library: &[u8]) -> Option<Vec<Member<'_>>> {
    let mut rest = library.strip_prefix(MAGIC)?;
    let mut long_names: &[u8] = &[];
    let mut members = Vec::new();
    while let Some((header, after)) = rest.split_at_checked(HEADER_LEN) {
        let len = number(&header[48..58])?;
        let bytes = after.get(..len)?;
        rest = after.get(len.next_multiple_of(2)..).unwrap_or_default();
        let path = match header[..16].trim_ascii_end() {
            b"//" => {
                long_names = bytes;
                continue;
            }
            [b'/', offset @ ..] => match number(offset) {
                Some(offset) => long_names.get(offset..)?.split(|c| b"\n\0".contains(c)).next()?,
                None => continue,
            },
            short => short,
        };
        let path = String::from_utf8_lossy(path);
        let name = path.trim_end_matches('/').rsplit(['/', '\\']).next()?.into();
        members.push(Member { name, bytes });
    }
    Some(members)
}

fn number(digits: &[u8]) -> Option<usize> {
    str::from_utf8(digits).ok()?.trim_end().parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn member(name: &str, text: &str) -> String {
        let padding = "\n".repeat(text.len() % 2);
        format!("{name:48}{:<10}`\n{text}{padding}", text.len())
    }

    /// No tool of the other tests writes Microsoft's form: two indexes, and names that end in NUL.
    #[test]
    fn reads_a_library_as_lib_writes_it() {
        let parts =
            [("/", "1"), ("/", "22"), ("//", "x\0C:\\out\\long.o\0"), ("/2", "odd"), ("b.o/", "b")];
        let library = format!("!<arch>\n{}", parts.map(|(name, text)| member(name, text)).concat());
        let found = members(library.as_bytes()).unwrap();
        let found = Vec::from_iter(found.iter().map(|it| (it.name.as_str(), it.bytes)));
        assert_eq!(found, [("long.o", &b"odd"[..]), ("b.o", b"b")]);
        assert!(members(&library.as_bytes()[..library.len() - 2]).is_none());
    }
}
