//! Text files, read and written by the line and by the character. Every time is that of a line.

use std::ffi::c_void;
use std::fs;
use std::hint::black_box;
use std::io::Seek;
use std::path::PathBuf;

use tchar::runtime as ours;
use tchar::unicode::*;
use tchar_benches::{Dll, PRINTF_OPTIONS, from_dll, wanted};

use crate::inputs::{Buffer, Inputs, count};
use crate::jobs::Jobs;

/// The DLL's `FILE *`.
type Stream = *mut c_void;

pub fn run(dll: Dll, jobs: &mut Jobs, wide: &Inputs<u16>, narrow: &Inputs<u8>) {
    let files = &mut Files { dll, jobs };
    writing(files, wide, narrow);
    reading(files, narrow);
}

fn writing(files: &mut Files, wide: &Inputs<u16>, narrow: &Inputs<u8>) {
    from_dll! { files.dll;
        fn fputwc(unit: u16, stream: Stream) -> u16;
        fn fputws(text: LPCTSTR, stream: Stream) -> i32;
        fn fputc(byte: i32, stream: Stream) -> i32;
        fn __stdio_common_vfwprintf(
            options: u64, stream: Stream, format: LPCTSTR, locale: usize, args: *const u64
        ) -> i32;
    }
    let &Inputs { lines, words, integers, .. } = wide;
    files.writing(
        "`_ftprintf` of `%s = %d\\n`",
        |at, file| _ftprintf!(file, "%s = %d\n", &words[at], integers[at]).is_ok(),
        |at, stream| {
            let format = text!("%s = %d\n");
            let args = [words[at].as_ptr() as u64, integers[at] as u64];
            __stdio_common_vfwprintf(PRINTF_OPTIONS, stream, format.as_ptr(), 0, args.as_ptr()) >= 0
        },
    );
    files.writing(
        "`_fputts`",
        |at, file| _fputts(&lines[at], file).is_ok() && _fputts(text!("\n"), file).is_ok(),
        |at, stream| {
            fputws(lines[at].as_ptr(), stream) >= 0 && fputws(text!("\n").as_ptr(), stream) >= 0
        },
    );
    files.writing(
        "`_fputtc` through a line",
        |at, file| with_newline(&lines[at]).all(|unit| _fputtc(unit, file).is_ok()),
        |at, stream| with_newline(&lines[at]).all(|unit| fputwc(unit, stream) == unit),
    );
    files.writing(
        "`fputc` through a line",
        |at, file| with_newline(&narrow.lines[at]).all(|byte| ours::fputc(byte, file).is_ok()),
        |at, stream| with_newline(&narrow.lines[at]).all(|byte| fputc(byte.into(), stream) >= 0),
    );
}

fn reading(files: &mut Files, narrow: &Inputs<u8>) {
    from_dll! { files.dll;
        fn fgetws(dest: LPTSTR, size: i32, stream: Stream) -> LPTSTR;
        fn fgets(dest: *mut u8, size: i32, stream: Stream) -> *mut u8;
        fn fgetwc(stream: Stream) -> u16;
        fn fgetc(stream: Stream) -> i32;
    }
    let lines = narrow.lines.iter().flat_map(with_newline).map(char::from);
    let content = &lines.collect::<String>().replace('\n', "\r\n");
    // The DLL converts each character of a wide read through Wine, which is slow at it.
    files.jobs.is_scored = false;
    files.reading(
        "`_fgetts`",
        content,
        |dest, file| _ = _fgetts(dest, file),
        |dest, stream| _ = fgetws(dest.as_mut_ptr(), MAX_PATH as i32, stream),
    );
    files.reading(
        "`_fgettc` through a line",
        content,
        |dest, file| read_line(dest, || _fgettc(file).ok().flatten().expect("a line follows")),
        |dest, stream| read_line(dest, || fgetwc(stream)),
    );
    files.jobs.is_scored = true;
    files.reading(
        "`fgets`",
        content,
        |dest, file| _ = ours::fgets(dest, file),
        |dest, stream| _ = fgets(dest.as_mut_ptr(), MAX_PATH as i32, stream),
    );
    files.reading(
        "`fgetc` through a line",
        content,
        |dest, file| read_line(dest, || ours::fgetc(file).ok().flatten().expect("a line follows")),
        |dest, stream| read_line(dest, || fgetc(stream) as u8),
    );
}

fn with_newline<U: ours::Unit>(line: &Buffer<U>) -> impl Iterator<Item = U> {
    line.iter().copied().take_while(|&unit| unit != U::default()).chain([b'\n'.into()])
}

fn read_line<U: ours::Unit>(dest: &mut Buffer<U>, mut next: impl FnMut() -> U) {
    for unit in dest {
        *unit = next();
        if *unit == b'\n'.into() {
            break;
        }
    }
}

/// Runs jobs on two files that stay open, one for each side.
struct Files<'a> {
    dll: Dll,
    jobs: &'a mut Jobs,
}

impl Files<'_> {
    fn writing(
        &mut self,
        name: &str,
        ours: impl Fn(usize, &mut FILE) -> bool,
        theirs: impl Fn(usize, Stream) -> bool,
    ) {
        from_dll! { self.dll; fn rewind(stream: Stream) -> (); }
        let written = self.with_open_files(name, "", text!("w"), |jobs, file, stream| {
            let our_pass =
                || assert!(file.rewind().is_ok() && (0..count()).all(|at| ours(at, file)));
            let their_pass = || {
                rewind(stream);
                assert!((0..count()).all(|at| theirs(at, stream)));
            };
            jobs.passes(name, our_pass, their_pass);
        });
        assert!(written.is_none_or(|[ours, theirs]| ours == theirs), "{name}: the files differ");
    }

    fn reading<U: ours::Unit>(
        &mut self,
        name: &str,
        content: &str,
        ours: impl Fn(&mut Buffer<U>, &mut FILE),
        theirs: impl Fn(&mut Buffer<U>, Stream),
    ) {
        from_dll! { self.dll; fn rewind(stream: Stream) -> (); }
        self.with_open_files(name, content, text!("r"), |jobs, file, stream| {
            let [mut our_line, mut their_line] = [[U::default(); MAX_PATH]; 2];
            for at in 0..count() {
                ours(&mut our_line, file);
                theirs(&mut their_line, stream);
                assert_eq!(our_line, their_line, "{name}, line {at}");
            }
            let our_pass = || {
                file.rewind().expect("a file can seek");
                (0..count()).for_each(|_| ours(black_box(&mut our_line), file));
            };
            let their_pass = || {
                rewind(stream);
                (0..count()).for_each(|_| theirs(black_box(&mut their_line), stream));
            };
            jobs.passes(name, our_pass, their_pass);
        });
    }

    /// Gives what the files hold afterwards, or `None` if the job is not wanted.
    fn with_open_files(
        &mut self,
        name: &str,
        content: &str,
        mode: &TStr,
        job: impl FnOnce(&mut Jobs, &mut FILE, Stream),
    ) -> Option<[Vec<u8>; 2]> {
        from_dll! { self.dll;
            fn _wfopen(name: LPCTSTR, mode: LPCTSTR) -> Stream;
            fn fclose(stream: Stream) -> i32;
        }
        wanted(name).then_some(())?;
        let paths = ["tchar", "microsoft"].map(|side| temporary_file(side, content));
        let [our_name, their_name] = paths
            .each_ref()
            .map(|path| path.display().to_string().parse::<TString>().expect("a path has no NUL"));
        let mut file = _tfopen(&our_name, mode).expect("the file opens");
        let stream = _wfopen(their_name.as_ptr(), mode.as_ptr());
        assert!(!stream.is_null(), "the DLL opens the file");

        job(self.jobs, &mut file, stream);
        assert!(ours::fclose(file).is_ok() && fclose(stream) == 0, "{name}: the files close");
        Some(paths.map(|path| {
            let content = fs::read(&path).expect("the file can be read");
            fs::remove_file(path).expect("the file can be removed");
            content
        }))
    }
}

fn temporary_file(side: &str, content: &str) -> PathBuf {
    let path = std::env::temp_dir().join(format!("everyday-{}-{side}.txt", std::process::id()));
    fs::write(&path, content).expect("a temporary file can be written");
    path
}
