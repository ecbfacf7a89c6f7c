//! What to write for a name of C's or C++'s that is not tchar's to supply.
//!
//! tools/win32 reads the patterns of each `match` here, and finds out which crates have each name. Run it after a change.

use super::{Cursor, is_argument};
use crate::source::win32_crate;

const MUTEX: &str = "keep the data in a `std::sync::Mutex`; `let data = mutex.lock().unwrap();` enters \
    it until the block ends";

pub fn advice(word: Cursor) -> Option<String> {
    let name = word.at(0);
    let advice = if word.at(1) == "!" {
        None
    } else if word.at(1) == "()" {
        instead_of_function(name).or_else(|| instead_of_type(name)).map(String::from)
    } else {
        let fixed = instead_of_value(name).or_else(|| instead_of_type(name));
        fixed.map(String::from).or_else(|| instead_of_stream(word))
    };
    Some(format!("tchar has no `{name}`: {}", advice?))
}

fn instead_of_stream(word: Cursor) -> Option<String> {
    let name = word.at(0);
    // Anywhere else it is more likely a variable that was left out.
    let is_value = ["=", "=>", ":", "return", ""].contains(&word.at(-1)) && word.at(1) != ".";
    Some(match name {
        "stdin" | "stdout" | "stderr" if is_argument(word) => {
            format!("pass `&mut std::io::{name}()`")
        }
        "stdin" | "stdout" | "stderr" if is_value => {
            format!(
                "for a variable that may also hold a file, write `FileOrStd::from(std::io::{name}())`"
            )
        }
        _ => return None,
    })
}

fn instead_of_value(name: &str) -> Option<&'static str> {
    Some(match name {
        "NULL" | "nullptr" => {
            "a result or argument that may be absent is an `Option`, so write `None` or `.is_some()`; \
             no buffer is `&mut []`; a raw pointer is `std::ptr::null()` or `std::ptr::null_mut()`"
        }
        "TRUE" | "FALSE" => "write `true` or `false`, with `.into()` for an integer or a `BOOL`",
        "EXIT_SUCCESS" => "write `0`",
        "EXIT_FAILURE" => "write `1`",
        "EOF" | "WEOF" => {
            "`_fgettc` and its kin give `Ok(None)` at the end of the file, and the scanf routines -1"
        }
        "INVALID_HANDLE_VALUE" if win32_crate().is_some() => {
            "tchar-win32's functions give a `Result`, so write `let Ok(file) = CreateFile(..) else { .. \
             };`; a field without a handle is `None`"
        }
        "INVALID_HANDLE_VALUE" => "import it from `Win32::Foundation` of windows-sys or windows",
        "npos" => {
            "a search gives an `Option<usize>`, so write `if let Some(at) = s.find(..)` or `.is_none()`"
        }
        "errno" => "match on the routine's `Result`, or write `_get_errno()`",
        "S_IFREG" | "S_IFDIR" | "_S_IFREG" | "_S_IFDIR" => {
            "write `.is_file()` or `.is_dir()` on the result of `std::fs::metadata`"
        }
        "tcout" | "wcout" | "cout" => "write `_tprintf(_T(\"%s %d\\n\"), text, number)`",
        "tcerr" | "wcerr" | "cerr" => {
            "write `_ftprintf(&mut std::io::stderr(), _T(\"%s\\n\"), text)`"
        }
        "tcin" | "wcin" | "cin" => {
            "write `_fgetts(&mut buffer, size, &mut std::io::stdin())` or `_tscanf`"
        }
        "ios" | "ios_base" => {
            "a mode of `_tfopen` says it: `in` is `\"r\"`, `out` `\"w\"`, `app` `\"a\"`, and `binary` \
             adds a `b`"
        }
        "SEEK_SET" | "SEEK_CUR" | "SEEK_END" => {
            "write `SeekFrom::Start(n)`, `Current(n)` or `End(n)`, from `std::io`"
        }
        "endl" => "write `\\n` in the format",
        _ => return None,
    })
}

fn instead_of_type(name: &str) -> Option<&'static str> {
    Some(match name {
        "BOOL" => "write `bool`, or `i32` in a signature that C sees",
        "DWORD" | "UINT" | "ULONG" | "unsigned" => {
            "write `u32`, or `usize` for a length or an index"
        }
        "LONG" | "INT" | "int" | "long" => "write `i32`, or `usize` for a length or an index",
        "WORD" | "USHORT" => "write `u16`",
        "SHORT" | "short" => "write `i16`",
        "BYTE" | "UCHAR" => "write `u8`",
        "LONGLONG" | "INT64" | "__int64" => "write `i64`",
        "ULONGLONG" | "UINT64" | "DWORD64" => "write `u64`",
        "LARGE_INTEGER" => "write `i64`, which is its `QuadPart`",
        "ULARGE_INTEGER" => "write `u64`, which is its `QuadPart`",
        "float" | "FLOAT" => "write `f32`",
        "double" => "write `f64`",
        "size_t" | "SIZE_T" | "UINT_PTR" | "ULONG_PTR" | "DWORD_PTR" => "write `usize`",
        "ptrdiff_t" | "SSIZE_T" | "INT_PTR" | "LONG_PTR" => "write `isize`",
        "void" | "VOID" => {
            "leave the result's type out; behind a raw pointer write `std::ffi::c_void`"
        }
        "LPVOID" | "PVOID" => "write `&mut [u8]` for a buffer, or `*mut std::ffi::c_void`",
        "LPCVOID" => "write `&[u8]` for a buffer, or `*const std::ffi::c_void`",
        "LPBYTE" | "PBYTE" => {
            "write `&mut [u8]`, which tchar-win32's `bytes_of_mut(&mut buffer)` gives, or \
             `buffer.as_mut_ptr().cast()` for a raw pointer"
        }
        "LPDWORD" | "PDWORD" => "write `&mut u32`",
        "wchar_t" => "write `WCHAR`",
        "errno_t" => "a routine that can fail gives `Result<_, Errno>`",
        "HRESULT" => {
            "a strsafe routine gives `Result<_, HResult>`; write `i32` in a signature that C sees"
        }
        "LSTATUS" => {
            "tchar-win32's registry functions give `Result<_, Win32Error>`, and those of windows-sys a `u32`"
        }
        "_stat" | "_stat64" => "write `std::fs::Metadata`, which `std::fs::metadata` gives",
        "CString" | "CAtlString" | "tstring" => {
            "write `TString`; `std::ffi::CString` is another thing"
        }
        "wstring" => "write `TStringW`, or `TString` to follow the mode",
        "tstringstream" | "tostringstream" | "wstringstream" | "wostringstream"
        | "stringstream" | "ostringstream" => {
            "write a `TString`; add to it with `+=` or `append_format`, and read from it with `_stscanf`"
        }
        "ofstream" | "wofstream" | "tofstream" | "ifstream" | "wifstream" | "tifstream"
        | "fstream" | "wfstream" | "tfstream" | "CStdioFile" | "CFile" => {
            "write `let mut file = _tfopen(name, mode)?`, where the mode is `_T(\"r\")` to read, \
             `\"w\"` to replace and `\"a\"` to append; `<<` is `_ftprintf`"
        }
        "CStringArray" | "CStringList" => "write `Vec<TString>`",
        "vector" | "CArray" | "CAtlArray" | "CList" => "write `Vec`",
        "CRegKey" => {
            "write `let key = RegOpenKeyEx(..)?` with tchar-win32; it closes itself, and has \
             `text(name)`, `dword(name)` and `set_text`"
        }
        "CFileDialog" => {
            "fill in tchar-win32's `OPENFILENAME`, and call `GetOpenFileName` or `GetSaveFileName`"
        }
        "CComBSTR" | "_bstr_t" => "write `text.alloc_sys_string()?`, with the `windows` feature",
        "CRITICAL_SECTION" | "CCriticalSection" => MUTEX,
        "time_t" | "__time64_t" | "CTime" => {
            "write `std::time::SystemTime`, which from a number is `UNIX_EPOCH + Duration::from_secs(n)`; \
             `tm::local(time)?` gives its fields for `_tcsftime`"
        }
        "FARPROC" => {
            "write the function's own type, such as `unsafe extern \"system\" fn(u32) -> i32`"
        }
        "tistringstream" | "wistringstream" | "istringstream" => {
            "read from the text with `_stscanf`"
        }
        _ => return None,
    })
}

fn instead_of_function(name: &str) -> Option<&'static str> {
    Some(match name {
        "sizeof" => {
            "write `_countof(&buffer)` for units, and `size_of_val(&buffer)` or `size_of::<TCHAR>()` for bytes"
        }
        "memcpy" | "wmemcpy" | "CopyMemory" => {
            "write `dest[..n].copy_from_slice(&source[..n])`, where `n` counts units"
        }
        "memmove" | "wmemmove" | "MoveMemory" => {
            "write `buffer.copy_within(from..end, to)`, which counts units"
        }
        "memset" | "wmemset" | "ZeroMemory" => {
            "write `buffer.fill(0)`; a struct starts as `Default::default()`, unless a function now returns it"
        }
        "SecureZeroMemory" => {
            "write `buffer.zeroize()`, with the zeroize crate; the compiler may drop a `fill(0)`"
        }
        "memcmp" | "wmemcmp" => "compare slices, as in `a[..n] == b[..n]`",
        "malloc" | "calloc" | "free" | "LocalAlloc" | "HeapAlloc" | "HeapFree" => {
            "a buffer is `vec![0; n]`, and it frees itself, as a `TString` does"
        }
        "LocalFree" => {
            "a `Vec` frees itself, and so does a `LocalString`, which owns text that Windows allocated"
        }
        "realloc" => "write `buffer.resize(n, 0)` on a `Vec`, where `n` counts units",
        "fread" => {
            "with `use std::io::Read`, write `file.read_exact(&mut bytes)?`; where the file may end \
             sooner, `(&mut file).take(n).read_to_end(&mut vec)?` appends up to `n` bytes and gives their count"
        }
        "fseek" | "ftell" | "fwrite" | "rewind" => {
            "with `use std::io::*`, write `file.write_all(&bytes)?`, \
             `file.seek(SeekFrom::Start(n))?` or `file.stream_position()?`"
        }
        "to_tstring" | "to_wstring" | "to_string" => "write `TString::from_number(n)`",
        "stoi" | "stol" => {
            "write `s.parse::<i32>()`, or `_ttoi(&s)`, which stops at the first other character"
        }
        "stoll" => {
            "write `s.parse::<i64>()`, or `_ttoi64(&s)`, which stops at the first other character"
        }
        "stoul" => "write `s.parse::<u32>()` or `_tcstoul(&s, 10).value`",
        "stoull" => "write `s.parse::<u64>()` or `_tcstoui64(&s, 10).value`",
        "stof" | "stod" => {
            "write `s.parse::<f64>()`, or `_ttof(&s)`, which stops at the first other character"
        }
        "time" | "_time64" => "write `std::time::SystemTime::now()`",
        "localtime" | "localtime_s" | "_localtime64_s" => {
            "write `tm::local(time)?`, of a `SystemTime`"
        }
        "gmtime" | "gmtime_s" | "_gmtime64_s" => "write `tm::utc(time)?`, of a `SystemTime`",
        "InitializeCriticalSection"
        | "DeleteCriticalSection"
        | "EnterCriticalSection"
        | "LeaveCriticalSection" => MUTEX,
        "signal" => "call `SetConsoleCtrlHandler` from windows-sys, or use the ctrlc crate",
        "getline" => {
            "write `for line in s.lines()`, where for a file `s` is \
             `std::io::read_to_string(file)?.parse::<TString>()?`; `_fgetts` keeps the newline, and splits a long line"
        }
        "transform" => "for a change of case write `s.make_lower()` or `s.make_upper()`",
        "AfxMessageBox" => "write `MessageBox(None, text, caption, MB_OK)`, with tchar-win32",
        "min" | "__min" => "write `a.min(b)`",
        "max" | "__max" => "write `a.max(b)`",
        "abs" | "fabs" => "write `x.abs()`",
        "exit" => "write `std::process::exit(code)`",
        "ASSERT" | "assert" | "_ASSERT" | "_ASSERTE" | "ATLASSERT" => {
            "write `debug_assert!(condition)`"
        }
        "TRACE" | "ATLTRACE" => {
            "write `OutputDebugString(&text_format(_T(\"..\"), ..))`, with tchar-win32"
        }
        "UNREFERENCED_PARAMETER" => "write `let _ = name;`, or start the parameter's name with `_`",
        _ => return None,
    })
}
