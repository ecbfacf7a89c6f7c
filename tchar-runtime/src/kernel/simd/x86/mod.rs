//! The instruction sets of x86, and which of them the CPU says it has. `cpuid` is asked
//! directly, so this needs no `std`.

mod avx2;
mod avx512;
mod sse2;

#[cfg(target_arch = "x86")]
pub(crate) use core::arch::x86 as arch;
#[cfg(target_arch = "x86_64")]
pub(crate) use core::arch::x86_64 as arch;

use arch::{__cpuid_count, _xgetbv, CpuidResult};
pub(crate) use avx2::Avx2;
pub(crate) use avx512::Avx512;
pub(crate) use sse2::Sse2;

#[allow(unused_unsafe, reason = "newer compilers take the call for safe")]
fn cpuid(leaf: u32) -> CpuidResult {
    // SAFETY: every CPU with SSE2 has the instruction.
    unsafe { __cpuid_count(leaf, 0) }
}

/// Whether a vector of `size` bytes that starts with `units` lies within a page that they use.
///
/// No masked load or store may be aimed anywhere else: not every CPU or emulator suppresses the
/// faults of the lanes that a mask leaves out. An empty slice uses no page.
#[inline(always)]
fn stays_in_page<U>(units: &[U], size: usize) -> bool {
    const SMALLEST_PAGE: usize = 4096;
    !units.is_empty() && units.as_ptr().addr() % SMALLEST_PAGE <= SMALLEST_PAGE - size
}

/// Whether all of the numbered bits are set.
fn has(register: u32, bits: &[u32]) -> bool {
    bits.iter().all(|bit| register >> bit & 1 != 0)
}

/// The register files that the operating system saves, without which their instructions fault.
fn saved_registers() -> u32 {
    const OSXSAVE: u32 = 27;
    // SAFETY: OSXSAVE says that `xgetbv` may be used.
    if has(cpuid(1).ecx, &[OSXSAVE]) { unsafe { _xgetbv(0) as u32 } } else { 0 }
}

fn has_avx2() -> bool {
    // Neither Miri nor an SGX enclave can run `cpuid`.
    !cfg!(any(miri, target_env = "sgx"))
        && cpuid(0).eax >= 7
        && has(saved_registers(), &[1, 2]) // XMM, YMM
        && has(cpuid(1).ecx, &[12, 23, 28, 29]) // FMA, POPCNT, AVX, F16C
        && has(cpuid(7).ebx, &[3, 5, 8]) // BMI1, AVX2, BMI2
        && has(cpuid(0x8000_0001).ecx, &[5]) // LZCNT
}

/// Asking for VBMI2 also leaves out the early CPUs that slow their clock for 512-bit work.
fn has_avx512() -> bool {
    has_avx2()
        && has(saved_registers(), &[5, 6, 7]) // the masks, and both parts of the ZMM registers
        && has(cpuid(7).ebx, &[16, 30, 31]) // F, BW, VL
        && has(cpuid(7).ecx, &[1, 6]) // VBMI, VBMI2
}

#[cfg(all(test, feature = "std"))]
#[test]
fn detection_agrees_with_std() {
    use std::is_x86_feature_detected as detected;

    assert_eq!(has_avx2(), detected!("avx2") && detected!("bmi2") && detected!("fma"));
    assert_eq!(has_avx512(), detected!("avx512vl") && detected!("avx512vbmi2"));
}

#[test]
fn a_masked_vector_stays_in_the_page_of_its_slice() {
    #[repr(align(4096))]
    struct Page([u8; 4096]);

    let Page(page) = &Page([0; 4096]);
    assert!(stays_in_page(&page[..1], 64) && stays_in_page(&page[4032..4033], 64));
    assert!(!stays_in_page(&page[4033..], 64) && !stays_in_page(&page[..0], 64));
}
