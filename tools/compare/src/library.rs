//! Loading the DLLs that answer for C.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ffi::{CString, c_void};
use std::ptr::NonNull;

/// Whose code answered. Only the first is an authority.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source {
    Microsoft,
    MinGw,
    Wine,
}

impl Source {
    pub fn name(self) -> &'static str {
        match self {
            Self::Microsoft => "Microsoft's ucrtbase.dll",
            Self::MinGw => "MinGW's strsafe.h",
            Self::Wine => "Wine's system DLLs",
        }
    }
}

pub type Address = NonNull<c_void>;

pub struct Libraries {
    modules: Vec<(Source, Address)>,
    found: RefCell<HashMap<String, (Source, Address)>>,
}

impl Libraries {
    pub fn load() -> Result<Self, String> {
        let path = |variable| {
            std::env::var(variable)
                .map_err(|_| format!("{variable} is not set: run `.ci/windows compare`"))
        };
        let own =
            [(Source::Microsoft, path("TCHAR_UCRTBASE")?), (Source::MinGw, path("TCHAR_STRSAFE")?)];
        let system = ["kernel32", "user32", "shlwapi", "shell32"]
            .map(|name| (Source::Wine, name.to_owned()));
        let modules = own.into_iter().chain(system).map(|(source, path)| {
            Ok((source, system::load(&path).ok_or(format!("cannot load {path}"))?))
        });
        Ok(Self { modules: modules.collect::<Result<_, String>>()?, found: RefCell::default() })
    }

    /// The function of this name in the first library that has one.
    pub fn find(&self, name: &str) -> (Source, Address) {
        if let Some(&function) = self.found.borrow().get(name) {
            return function;
        }
        let symbol = CString::new(name).expect("a name has no NUL");
        let function = (self.modules.iter())
            .find_map(|&(source, module)| Some((source, system::find(module, &symbol)?)))
            .unwrap_or_else(|| panic!("no library exports {name}"));
        self.found.borrow_mut().insert(name.into(), function);
        function
    }
}

#[cfg(all(windows, target_arch = "x86_64"))]
mod system {
    use std::ffi::{CStr, c_char};

    use super::Address;

    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn LoadLibraryW(path: *const u16) -> Option<Address>;
        fn GetProcAddress(module: Address, name: *const c_char) -> Option<Address>;
        safe fn GetLastError() -> u32;
        safe fn SetLastError(error: u32);
    }

    pub fn load(path: &str) -> Option<Address> {
        let path: Vec<u16> = path.replace('/', "\\").encode_utf16().chain([0]).collect();
        // SAFETY: the path is terminated.
        unsafe { LoadLibraryW(path.as_ptr()) }
    }

    pub fn find(module: Address, name: &CStr) -> Option<Address> {
        // A case may be watching the last error.
        let error = GetLastError();
        // SAFETY: the module is never unloaded, and the name is terminated.
        let function = unsafe { GetProcAddress(module, name.as_ptr()) };
        SetLastError(error);
        function
    }
}

/// Elsewhere the cases compile, to be replayed, but no library loads.
#[cfg(not(all(windows, target_arch = "x86_64")))]
mod system {
    use super::Address;

    pub fn load(_path: &str) -> Option<Address> {
        None
    }

    pub fn find(_module: Address, _name: &std::ffi::CStr) -> Option<Address> {
        None
    }
}
