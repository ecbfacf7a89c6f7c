//! tchar beside Microsoft's C runtime, in one Windows process.

/// Declares the DLL's functions as local closures of the same names.
macro_rules! from_dll {
    ($dll:expr; $(fn $name:ident($($parameter:ident: $type:ty),*) -> $output:ty;)+) => {$(
        // SAFETY: the signature is the one in Microsoft's headers.
        let function: unsafe extern "C" fn($($type),*) -> $output = unsafe { $dll.function(stringify!($name)) };
        // SAFETY: this program passes only terminated texts, and buffers with their sizes.
        let $name = move |$($parameter: $type),*| unsafe { function($($parameter),*) };
    )+};
}

mod dll;
mod formats;
mod strings;

fn main() {
    let dll = dll::Dll::load();
    from_dll! { dll; fn _setmbcp(page: i32) -> i32; }
    assert_eq!(_setmbcp(932), 0);
    tchar::runtime::_setmbcp(932).expect("tchar has page 932");
    strings::run(dll);
    formats::run(dll);
}
