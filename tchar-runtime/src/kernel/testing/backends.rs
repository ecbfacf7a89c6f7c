//! Gives each back end tests of its own, so that `cargo test avx2` runs that one's.
//!
//! Kernels call one another, so a test names its back end for all of them, by setting the answer
//! that the dispatch has kept from the CPU. What runs is then the very code that ships.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::sync::{Mutex, PoisonError};

/// Makes a module for each function that is named, with a test of it for each back end.
macro_rules! on_each_backend {
    ($($name:ident = $test:expr),+ $(,)?) => {$(
        mod $name {
            $crate::kernel::testing::on_each_backend!(@tests $test, plain avx2 avx512 neon);
        }
    )+};
    ($($name:ident),+ $(,)?) => {
        $crate::kernel::testing::on_each_backend!($($name = super::$name),+);
    };
    (@tests $test:expr, $($backend:ident)+) => {$(
        #[test]
        fn $backend() {
            $crate::kernel::testing::run_on(stringify!($backend), $test);
        }
    )+};
}
pub(in crate::kernel) use on_each_backend;

/// Runs `test` on the back end called `name`, or says that it cannot run here.
pub(in crate::kernel) fn run_on(name: &'static str, test: fn()) {
    // The lock also keeps other tests from choosing another back end meanwhile.
    static SKIPPED: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());

    let mut skipped = SKIPPED.lock().unwrap_or_else(PoisonError::into_inner);
    if choose(name) {
        test();
    } else if skipped.insert(name) {
        // The harness would hide an `eprintln!` of a test that passes.
        writeln!(io::stderr(), "\nSKIPPED the {name} kernels: this CPU does not run them").unwrap();
    }
}

#[cfg(target_feature = "sse2")]
fn choose(name: &str) -> bool {
    use crate::kernel::backend::x86::{ANSWER, AVX2, AVX512, PLAIN};
    use crate::kernel::simd::{Avx2, Avx512};

    let answer = match name {
        "plain" => PLAIN,
        "avx2" if Avx2::detect().is_some() => AVX2,
        "avx512" if Avx512::detect().is_some() => AVX512,
        _ => return false,
    };
    ANSWER.store(answer, core::sync::atomic::Ordering::Relaxed);
    true
}

#[cfg(not(target_feature = "sse2"))]
fn choose(name: &str) -> bool {
    use crate::kernel::backend::Backend;

    name == if matches!(Backend::current(), Backend::Plain) { "plain" } else { "neon" }
}
