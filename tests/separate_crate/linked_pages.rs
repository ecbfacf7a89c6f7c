//! Which tables a program links, and `TCHAR_PAGES`.

use std::fs;

use crate::assert_has;
use crate::project::Project;

/// Runs `body` in a program that then prints its own path. Gives the rest of its output, and the program.
fn run(body: &str, pages: &str) -> Result<(String, Vec<u8>), String> {
    let source = format!(
        "use tchar::*;
        fn main() {{ {body} print!(\"|{{}}\", std::env::current_exe().unwrap().display()); }}"
    );
    let project = Project::new("linked", &source).variable("TCHAR_PAGES", pages);
    let output = project.run("", &[])?;
    let (output, program) = output.rsplit_once('|').unwrap();
    Ok((output.into(), fs::read(program).unwrap()))
}

fn holds(program: &[u8], part: &[u8]) -> bool {
    program.windows(part.len()).any(|window| window == part)
}

/// A row of a page's table, as its units lie there.
fn row(characters: &str) -> Vec<u8> {
    characters.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[test]
fn a_page_that_is_not_listed_is_left_out_and_refused() {
    let body = r#"
        let mut wide = [0; 4];
        let mut convert = |page| MultiByteToWideChar(page, 0, b"\xc0", &mut wide).map(|_| wide[0]);
        assert_eq!((convert(1251), convert(65001)), (Ok(0x410), Ok(0xfffd)));
        assert_eq!(convert(932), Err(ERROR_INVALID_PARAMETER));
        assert_eq!(_setmbcp(932), Err(EINVAL));
        assert_eq!(_tsetlocale(LC_ALL, text!("Japanese")), None);
        assert_eq!(text!("表", cp = 932).as_slice(), b"\x95\x5c");

        _setmbcp(1251).unwrap();
        assert_eq!((GetOEMCP(), convert(CP_OEMCP)), (866, Err(ERROR_INVALID_PARAMETER)));
        assert_eq!("Я".parse::<TString>().unwrap().as_slice(), b"\xdf");
        println!("{}\n{}", CodePage::new(932).unwrap_err(), Locale::named("de").unwrap_err());"#;
    let (output, program) = run(body, "1251, 437").unwrap();
    for page in [932, 1252] {
        let message = format!("code page {page} was left out of this build; add it to TCHAR_PAGES");
        assert_has(&output, &message);
    }
    assert!(holds(&program, &row("АБВГДЕЖЗ")) && !holds(&program, &row("亜唖娃阿哀愛挨姶")));

    assert_has(&run("", "1251, latin1").unwrap_err(), "TCHAR_PAGES must list built-in code pages");
}

/// It is the optimiser that leaves a conversion out.
#[cfg(not(debug_assertions))]
#[test]
fn a_literal_format_links_the_pages_only_to_convert() {
    let has_pages = |call: &str| {
        let source = format!(
            "use {{std::hint::black_box, tchar::*}};
            fn main() {{ _ = black_box({call}); }}"
        );
        let program = fs::read(Project::new("linked", &source).build("")).unwrap();
        holds(&program, &row("亜唖娃阿哀愛挨姶"))
    };
    let narrow = |format, argument| {
        has_pages(&format!(
            "mbcs::wsprintf!(black_box(&mut [0; 9]), {format:?}, 1, black_box({argument}))"
        ))
    };
    assert!(!narrow("%d %-5s", r#"mbcs::text!("a")"#));
    assert!(narrow("%d %ls", r#"L!("a")"#) && narrow("%d %s", r#""a""#));
    assert!(!has_pages(
        r#"unicode::wsprintf!(&mut [0; 9], "%s%c", black_box("a"), black_box('b'))"#
    ));
}

#[test]
fn only_a_program_that_formats_a_time_has_the_names_of_the_months() {
    let has_names = |body| holds(&run(body, "").unwrap().1, "März\tApril".as_bytes());
    assert!(!has_names(r#"_tsetlocale(LC_ALL, text!("de-DE")).unwrap();"#));
    assert!(has_names(r#"_tcsftime(&mut [0; 9], text!("%B"), &tm::default()).unwrap();"#));
}
