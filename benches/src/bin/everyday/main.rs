//! What programs mostly do, beside Microsoft's C runtime in one Windows process: the commonest
//! routines, on short texts of mixed lengths in buffers of 260 units.

mod formats;
mod inputs;
mod jobs;
mod narrow;
mod numbers;
mod short;
mod streams;
mod wide;

use tchar_benches::{Dll, from_dll};

fn main() {
    let dll = Dll::load();
    let wide = inputs::Inputs::new();
    let narrow = inputs::Inputs::new();
    let jobs = &mut jobs::Jobs::new();
    wide::comparisons(dll, jobs, &wide);
    wide::searches(dll, jobs, &wide);
    wide::copies(dll, jobs, &wide);
    wide::edits(dll, jobs, &wide);
    narrow::single_byte(dll, jobs, &narrow);
    numbers::run(dll, jobs, &wide, &narrow);
    formats::run(dll, jobs, &wide, &narrow);
    streams::run(dll, jobs, &wide, &narrow);
    jobs.is_scored = false;
    short::narrow(dll, jobs, &narrow);
    short::wide(dll, jobs, &wide);
    jobs.is_scored = true;

    // Last, because the DLL is slower in many routines once its locale has been changed.
    from_dll! { dll; fn _setmbcp(page: i32) -> i32; }
    assert_eq!(_setmbcp(932), 0);
    tchar::runtime::_setmbcp(932).expect("tchar has page 932");
    narrow::multibyte(dll, jobs, &narrow);
    jobs.print_summary();
}
