//! Seeded random files, modes and formats.

use fastrand::Rng;

fn pick<T: Copy>(rng: &mut Rng, choices: &[T], most: usize) -> Vec<T> {
    (0..rng.usize(..=most)).map(|_| choices[rng.usize(..choices.len())]).collect()
}

in_every_mode! {
    use std::io::{Read, Seek, SeekFrom};

    use fastrand::Rng;

    use super::pick;
    use crate::{Scratch, UTF8, in_page, marked, units};

    /// Long enough for characters and CRLFs to straddle the read buffer's edge.
    #[test]
    fn any_text_reads_the_same_in_any_encoding_and_any_pieces() {
        let rng = &mut Rng::with_seed(1);
        for round in 0..24 {
            let (page, beyond) = if round % 2 == 0 { (UTF8, "😀") } else { (932, "ｱ") };
            let text = pick(rng, &["a", "\\", "\r\n", "\n", "\r", "表", "ソ", beyond], 6000).concat();
            let expected = text.replace("\r\n", "\n");
            let scratch = Scratch::holding(&marked(&text)[round % 3]);
            let (mut file, mut read) = (scratch.open("r"), String::new());
            let mut buffer = [0; 40];
            in_page(page, || {
                while let Some(len) = _fgetts(&mut buffer[..rng.usize(5..40)], &mut file).unwrap() {
                    assert!(!buffer[..len - 1].contains(&text!('\n')));
                    read += &TString::from(&buffer).try_to_string().unwrap();
                }
            });
            assert_eq!(read, expected);

            file.rewind().unwrap();
            let (mut bytes, mut piece) = (Vec::<u8>::new(), [0; 9]);
            while let len @ 1.. = file.read(&mut piece[..rng.usize(1..9)]).unwrap() {
                bytes.extend(&piece[..len]);
            }
            assert_eq!(bytes, expected.as_bytes());
        }
    }

    #[test]
    fn long_output_is_converted_whole() {
        let rng = &mut Rng::with_seed(2);
        for _ in 0..10 {
            let text = pick(rng, &["a", "\n", "é", "表", "😀"], 4000).concat();
            let scratch = Scratch::new();
            in_page(UTF8, || {
                let mut file = scratch.open("w, ccs=UTF-16LE");
                _ftprintf!(&mut file, "%s%s", &units::<TCHAR>(&text), text.as_str()).unwrap();
            });
            assert_eq!(scratch.bytes(), marked(&text.replace('\n', "\r\n").repeat(2))[1]);
        }
    }

    #[test]
    fn any_bytes_read_to_an_end_with_a_terminator_each_time() {
        let rng = &mut Rng::with_seed(3);
        for round in 0..200 {
            let mark: &[u8] = [&b""[..], b"\xef\xbb\xbf", b"\xff\xfea", b"\xfe\xff"][rng.usize(..4)];
            let bytes = [mark, &pick(rng, b"a\0\r\n\x5c\x81\x95\xbf\xc3\xd8\xdc\xe3\xf0\xff", 30)].concat();
            let scratch = Scratch::holding(&bytes);
            let mode = units(["r", "rb", "r, ccs=UTF-8", "r, ccs=UTF-16LE"][rng.usize(..4)]);
            let Ok(mut file) = _tfopen(&scratch.name(), &mode) else {
                assert!(bytes.starts_with(b"\0\0\xfe\xff"));
                continue;
            };
            file.seek(SeekFrom::Start(rng.u64(..6))).unwrap();
            let ends = in_page([UTF8, 932, 1252][round % 3], || {
                (0..=bytes.len()).any(|_| {
                    let mut line = [7; 6];
                    let has_ended = matches!(_fgetts(&mut line, &mut file), Ok(None));
                    assert_ne!(line.contains(&0), has_ended, "{bytes:x?}");
                    has_ended
                })
            });
            assert!(ends, "{bytes:x?}");
        }
    }

    #[test]
    fn any_mode_opens_or_leaves_the_file_alone() {
        let rng = &mut Rng::with_seed(4);
        let parts = ["r", "w", "a", "+", "b", "t", "x", "N", " ", ",", "ccs", "=", ",ccs=UTF-8", "é"];
        for _ in 0..300 {
            let scratch = Scratch::holding("kept");
            let mode = pick(rng, &parts, 4).concat();
            let opened = in_page(UTF8, || _tfopen(&scratch.name(), &units(&mode))).is_ok();
            assert_eq!(scratch.bytes() != b"kept", opened && mode.trim_start().starts_with('w'), "{mode}");
        }
    }

    #[test]
    fn the_parts_of_a_path_join_to_the_path() {
        let rng = &mut Rng::with_seed(5);
        in_page(932, || {
            for _ in 0..2000 {
                let path = units::<TCHAR>(&pick(rng, &["a", "\\", "/", ".", "C:", "表", "ソ"], 8).concat());
                let [mut drive, mut dir, mut name, mut ext, mut joined] = [[7; 20]; 5];
                _tsplitpath_s(&path, Some(&mut drive), Some(&mut dir), Some(&mut name), Some(&mut ext)).unwrap();
                let size = rng.usize(1..20);
                let fits = _tmakepath_s(&mut joined[..size], &drive, &dir, &name, &ext).is_ok();
                assert_eq!(fits, path.len() < size);
                assert_eq!(TString::from(&joined), if fits { path } else { TString::new() });
            }
        });
    }

    #[test]
    fn any_time_and_format_leave_a_terminator() {
        let rng = &mut Rng::with_seed(6);
        for _ in 0..3000 {
            let format = pick(rng, text!("%%%%#EcCgGIjUVWxyYz").as_slice(), 6);
            let [tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst] =
                [(); 9].map(|()| [i32::MIN, -1900, 0, 1, 1, 6, 6, 365, i32::MAX][rng.usize(..9)]);
            let time = tm { tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst };
            let mut stamp = vec![7; rng.usize(1..30)];
            let len = _tcsftime(&mut stamp, &format, &time).unwrap_or(0);
            assert_eq!(stamp.iter().position(|&unit| unit == 0), Some(len));
        }
    }
}
