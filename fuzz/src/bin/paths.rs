//! Any two paths: the parts join to the whole, every index is inside the text, and no routine
//! needs more room than it documents.

#![no_main]

use libfuzzer_sys::fuzz_target;
use tchar_fuzz::{in_both_widths, in_page};

fuzz_target!(|input: (u8, u8, &[u8], &[u8])| {
    let (page, count, first, second) = input;
    let count = usize::from(count);
    in_page(page, |_| {
        in_both_widths!(|units| {
            let path = TString::from(&units(first)[..]);
            let other = TString::from(&units(second)[..]);
            let len = path.len();

            let [mut drive, mut dir, mut name, mut ext] = [(); 4].map(|()| vec![1; len + 1]);
            _tsplitpath_s(&path, Some(&mut drive), Some(&mut dir), Some(&mut name), Some(&mut ext))
                .expect("no part is longer than the whole");
            let parts = [&drive, &dir, &name, &ext].map(|part| &part[.._tcslen(part)]);
            assert_eq!(parts.concat(), path.as_slice());

            let indices = [
                PathFindFileName(&path),
                PathFindExtension(&path),
                PathGetArgs(&path),
                PathFindNextComponent(&path).unwrap_or(0),
                PathSkipRoot(&path).unwrap_or(0),
            ];
            assert!(indices.iter().all(|&index| index <= len));
            // The root of `C:` counts the backslash that it lacks.
            assert!(PathCommonPrefix(&path, &other, None) <= len.max(3));
            assert!(!PathIsUNCServerShare(&path) || PathIsUNC(&path));
            assert!(!PathIsURL(&path) || path.as_slice().contains(&text!(':')));
            assert!(PathMatchSpec(&path, text!("*")));
            PathMatchSpec(&path, &other);

            let shorteners: [fn(&mut [TCHAR]); 9] = [
                |path| _ = PathRemoveFileSpec(path),
                |path| _ = PathStripToRoot(path),
                |path| _ = PathRemoveBackslash(path),
                |path| _ = PathUnquoteSpaces(path),
                |path| _ = PathParseIconLocation(path),
                PathStripPath,
                PathRemoveExtension,
                PathRemoveBlanks,
                PathRemoveArgs,
            ];
            for shorten in shorteners {
                let mut buffer = path.as_slice_with_nul().to_vec();
                shorten(&mut buffer);
                assert!(buffer.contains(&0));
            }

            type Maker<'a> = &'a dyn Fn(&mut [TCHAR]) -> bool;
            let makers: [Maker; 4] = [
                &|dest| PathCanonicalize(dest, &path),
                &|dest| PathCombine(dest, &path, &other),
                &|dest| PathRelativePathTo(dest, &path, FILE_ATTRIBUTE_DIRECTORY, &other, 0),
                &|dest| _tfullpath(dest, &path).is_ok(),
            ];
            for make in makers {
                let mut dest = [1; MAX_PATH];
                assert!(!make(&mut dest) || dest.contains(&0));
            }

            let mut label = vec![1; count];
            assert_eq!(PathCompactPathEx(&mut label, &path, count, 0), label.contains(&0));
        });
    });
});
