//! UTF-8 as the ANSI code page: an `A` function opens a file with a kanji name on any system.
//!
//! `.cargo/config.toml` declares the page of the literals, and `build.rs` embeds the manifest.

use std::error::Error;
use std::fs::{self, File};
use std::os::windows::io::{HandleOrInvalid, OwnedHandle};
use std::process::ExitCode;
use std::{io, ptr};

use tchar::*;
use windows_sys::Win32::Foundation::GENERIC_READ;
use windows_sys::Win32::Globalization::GetACP;
use windows_sys::Win32::Storage::FileSystem::{CreateFileA, FILE_SHARE_READ, OPEN_EXISTING};

fn open(name: &mbcs::TStr) -> io::Result<File> {
    // SAFETY: the name is terminated, the null pointers are optional, and nothing else owns the
    // new handle.
    let handle = unsafe {
        HandleOrInvalid::from_raw_handle(CreateFileA(
            name.as_ptr(),
            GENERIC_READ,
            FILE_SHARE_READ,
            ptr::null(),
            OPEN_EXISTING,
            0,
            ptr::null_mut(),
        ))
    };
    OwnedHandle::try_from(handle).map(File::from).map_err(|_| io::Error::last_os_error())
}

fn run() -> Result<(), Box<dyn Error>> {
    check_declared_page()?;
    // SAFETY: it has no preconditions.
    println!("GetACP() is {}", unsafe { GetACP() });

    // `std` uses the `W` functions, so this is the file's true name.
    fs::write("漢字.txt", "found it")?;
    let name = text!("漢字.txt");
    println!("{name}: {}", io::read_to_string(open(&name.to_narrow()?)?)?);
    Ok(fs::remove_file(name.to_path_buf()?)?)
}

fn main() -> ExitCode {
    if let Err(error) = run() {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
