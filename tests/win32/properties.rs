//! What holds for any input, on seeded random text that is often malformed.

in_every_mode! {
    use fastrand::Rng;

    use crate::in_page;

    /// Up to `most` units that are among `units`, without a terminator.
    fn random(rng: &mut Rng, units: &[u8], most: usize) -> Vec<TCHAR> {
        (0..rng.usize(..=most)).map(|_| TCHAR::from(units[rng.usize(..units.len())])).collect()
    }

    fn ascii(text: &[TCHAR]) -> String {
        text.iter().map(|&unit| char::from_u32(unit.into()).unwrap()).take_while(|&letter| letter != '\0').collect()
    }

    fn in_every_layout(rounds: usize, mut check: impl FnMut(&mut Rng)) {
        for page in [1252, 932, 65001] {
            let mut rng = Rng::with_seed(page.into());
            in_page(page, || (0..rounds).for_each(|_| check(&mut rng)));
        }
    }

    type Edit<'a> = &'a dyn Fn(&mut [TCHAR]);

    const HARD: &[u8] = b"\\\\\\..:/ ?\",aA\x95\xc3\xa9";

    #[test]
    fn no_edit_panics_or_loses_the_terminator() {
        in_every_layout(1000, |rng| {
            let most = if rng.u8(..20) == 0 { 300 } else { 9 };
            let (path, other, count) = (random(rng, HARD, most), random(rng, HARD, most), rng.usize(1..20));
            let edits: [Edit; 17] = [
                &|path| _ = PathAppend(path, &other),
                &|dest| _ = PathCombine(dest, &path, &other),
                &|dest| _ = PathRelativePathTo(dest, &path, count as u32, &other, 0),
                &|dest| _ = PathCommonPrefix(&path, &other, Some(dest)),
                &|dest| _ = PathCompactPathEx(&mut dest[..count], &path, count, 0),
                &|path| _ = PathRenameExtension(path, &other),
                &|path| _ = PathAddBackslash(path),
                &|path| _ = PathRemoveBackslash(path),
                &|path| _ = PathRemoveFileSpec(path),
                &|path| _ = PathStripToRoot(path),
                &|path| _ = PathMakePretty(path),
                &|path| _ = PathQuoteSpaces(path),
                &|path| _ = PathParseIconLocation(path),
                &|path| _ = StrTrim(path, &other),
                &PathStripPath,
                &PathRemoveArgs,
                &CharUpper,
            ];
            for (index, edit) in edits.iter().enumerate() {
                let mut buffer = [text!('~'); 320];
                lstrcpy(&mut buffer, &path);
                edit(&mut buffer);
                assert!(lstrlen(&buffer) <= path.len().max(MAX_PATH - 1), "edit {index} of {path:?}, {other:?}");
            }
        });
    }

    #[test]
    fn indices_are_places_that_a_walk_visits() {
        in_every_layout(1000, |rng| {
            let (path, other) = (random(rng, HARD, 12), random(rng, HARD, 2));
            let walk = |&at: &usize| (at < path.len()).then(|| at + CharNext(&path[at..]));
            let places: Vec<usize> = std::iter::successors(Some(0), walk).collect();
            assert!(places.windows(2).all(|step| CharPrev(&path, step[1]) == step[0]), "{path:?}");

            let sure = [PathFindFileName(&path), PathFindExtension(&path), PathGetArgs(&path), StrCSpn(&path, &other)];
            let maybe = [PathSkipRoot(&path), PathFindNextComponent(&path), StrStrI(&path, &other), StrRChr(&path, None, '\\')];
            for index in sure.into_iter().chain(maybe.into_iter().flatten()) {
                assert!(places.contains(&index), "{index} in {path:?}, {other:?}");
            }
        });
    }

    #[test]
    fn a_canonical_path_stays_as_it_is() {
        in_every_layout(1000, |rng| {
            let path = [text!(r"C:\").as_slice(), &random(rng, br"\\...a", 14)].concat();
            let (mut once, mut twice) = ([0; MAX_PATH], [0; MAX_PATH]);
            assert!(PathCanonicalize(&mut once, &path) && PathCanonicalize(&mut twice, &once));
            assert_eq!(once, twice, "{}", ascii(&path));
            assert!(ascii(&once).starts_with(r"C:\") && ascii(&once).split('\\').all(|name| name != "." && name != ".."));
        });
    }

    #[test]
    fn the_way_from_one_path_leads_to_the_other() {
        in_every_layout(300, |rng| {
            let [from, to] = [(); 2].map(|()| {
                let names: Vec<_> = (0..rng.usize(..4)).map(|_| ["a", "ab", "c"][rng.usize(..3)]).collect();
                format!(r"C:\{}", names.join(r"\")).parse::<TString>().unwrap()
            });
            let (mut way, mut reached) = ([0; MAX_PATH], [0; MAX_PATH]);
            assert!(PathRelativePathTo(&mut way, &from, FILE_ATTRIBUTE_DIRECTORY, &to, FILE_ATTRIBUTE_DIRECTORY));
            assert!(PathCombine(&mut reached, &from, &way));
            assert_eq!(ascii(&reached), to.to_string(), "from {from} by {}", ascii(&way));
        });
    }

    #[test]
    fn ascii_text_gives_the_answers_of_naive_models() {
        fn matches(name: &[u8], pattern: &[u8]) -> bool {
            match pattern {
                [] => name.is_empty(),
                [b'*', rest @ ..] => (0..=name.len()).any(|skip| matches(&name[skip..], rest)),
                [wanted, rest @ ..] => name.split_first().is_some_and(|(found, name)| {
                    (*wanted == b'?' || found.eq_ignore_ascii_case(wanted)) && matches(name, rest)
                }),
            }
        }
        in_every_layout(1000, |rng| {
            let (mut text, word, pattern) = (random(rng, b"aAb", 12), random(rng, b"aAb", 4), random(rng, b"aB*?", 6));
            let (plain, wanted) = (ascii(&text), ascii(&word));
            let place = plain.to_lowercase().find(&wanted.to_lowercase()).filter(|_| !wanted.is_empty());
            assert_eq!(StrStrI(&text, &word), place, "{wanted} in {plain}");
            assert_eq!(lstrcmpi(&text, &word) == 0, plain.eq_ignore_ascii_case(&wanted));
            let matched = !pattern.is_empty() && matches(plain.as_bytes(), ascii(&pattern).as_bytes());
            assert_eq!(PathMatchSpec(&text, &pattern), matched, "{plain} by {}", ascii(&pattern));
            StrTrim(&mut text, &word);
            assert_eq!(ascii(&text), plain.trim_matches(|letter| wanted.contains(letter)));
        });
    }
}
