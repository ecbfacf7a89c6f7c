//! The part of the header that makes the C compiler check each layout.

use std::cell::RefCell;

use super::declarations::Declarations;
use super::facts::Measure;
use super::form::name_of_half;
use super::layout::{ALIGNS_TO_8, Language, Shape};

/// An array of a negative size stops every compiler of C and C++, and its name says why.
pub fn assertions(declarations: &Declarations) -> String {
    let findings = RefCell::default();
    let mut lines = Vec::new();
    for &own @ (id, half) in
        declarations.structs.iter().filter(|&&own| declarations.is_measured(own))
    {
        let speller = declarations.speller(own, &findings);
        let tag = name_of_half(&declarations.source.entries[id].name(), half);
        let is_original = speller.is_original(own);
        let original = is_original.then(|| declarations.originals.body_of(&tag)).flatten();
        // A port may have renamed a field, and a bit field or a nested one has no plain offset.
        let is_plain =
            |body: &&[String]| !body.iter().any(|it| [":", "{", "#"].contains(&it.as_str()));
        let is_field = |name: &String| {
            let mut pairs = original.filter(is_plain).unwrap_or_default().windows(2);
            pairs.any(|pair| pair[0] == *name && [";", ",", "["].contains(&pair[1].as_str()))
        };
        for (measure, number) in speller.facts(&Shape::Struct(own)) {
            let (name, measured) = match measure {
                Measure::Size => (format!("size_of_{tag}"), format!("sizeof({tag})")),
                Measure::Alignment => (format!("alignment_of_{tag}"), format!("__alignof({tag})")),
                Measure::Offset(member) => {
                    let field = if is_original {
                        member.plain_name().filter(is_field)
                    } else {
                        Some(member.c_name())
                    };
                    let Some(field) = field else { continue };
                    (format!("offset_of_{tag}_{field}"), format!("offsetof({tag}, {field})"))
                }
                Measure::SizeOf(_) => continue,
            };
            let number = number.print(Language::C);
            let line =
                format!("typedef char {name}_differs_in_Rust[{measured} == {number} ? 1 : -1];\n");
            lines.extend((!lines.contains(&line)).then_some(line));
        }
    }
    let lines = lines.concat();
    if lines.is_empty() {
        return lines;
    }
    let macros = lines.contains(ALIGNS_TO_8).then(|| {
        format!("#if defined __i386__ && !defined _WIN32\n#define {ALIGNS_TO_8} 0\n#else\n#define {ALIGNS_TO_8} 1\n#endif\n")
    });
    let why =
        "An error here means that C lays a struct out otherwise than Rust, as under #pragma pack.";
    format!("\n/* {why} */\n{}{lines}", macros.unwrap_or_default())
}
