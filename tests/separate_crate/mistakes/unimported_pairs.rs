#![allow(unused)]

fn main() {}

#[tchar::tchar]
fn with_nothing() {
    GetModuleFileName();
    //~ warning: write `#[tchar] use windows_sys::Win32::System::LibraryLoader::GetModuleFileName;`
    Process32First();
    //~ warning: write `#[tchar] use windows_sys::Win32::System::Diagnostics::ToolHelp::Process32First;`
    let _ = SE_DEBUG_NAME_IS_NO_PAIR;
    //~ error: cannot find
    let _ = LVM_INSERTITEM;
    //~ warning: the feature `Win32_UI_Controls`
    OpenProcess();
    //~ warning: write `use windows_sys::Win32::System::Threading::OpenProcess;`
}

mod with_globs {
    use windows_sys::Win32::Foundation::*;
    use windows_sys::Win32::Storage::FileSystem::*;

    #[tchar::tchar]
    fn f(found: &WIN32_FIND_DATA) {
        //~ warning: `#[tchar] use windows_sys::Win32::Storage::FileSystem::WIN32_FIND_DATA;`
        DeleteFile();
        //~ warning: its `A` or `W` form holds in one mode only
    }
}

mod with_named_imports {
    use windows_sys::Win32::Storage::FileSystem::{CopyFileW, MoveFile};
    //~ error: unresolved import

    #[tchar::tchar]
    fn f() {
        CopyFile();
        //~ warning: FileSystem::CopyFile;`
        MoveFile();
        //~ warning: put `#[tchar]` on its `use`
    }
}
