#[tchar::tchar(unicode, both)]
#[repr(C)]
struct DEVICE {
    name: [TCHAR; 4],
}

#[tchar::tchar(thunk, export)]
fn GetDevice(_device: &mut DEVICE) {}

fn main() {}
