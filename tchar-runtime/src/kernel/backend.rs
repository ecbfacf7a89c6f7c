//! Chooses how a kernel runs, by the CPU alone: on the widest vectors that it has, or else as a
//! plain loop. Every build profile makes the same choice.

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
use super::simd::Neon;
#[cfg(target_feature = "sse2")]
use super::simd::{Avx2, Avx512, Simd};

/// A way to run kernels. Those with vectors hold the proof that the CPU has them.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Backend {
    #[cfg(target_feature = "sse2")]
    Avx512(Avx512),
    #[cfg(target_feature = "sse2")]
    Avx2(Avx2),
    #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
    Neon(Neon),
    Plain,
}

impl Backend {
    /// AVX2 in place of AVX-512, if vectors are to have at most `bytes`.
    #[inline(always)]
    #[allow(unused_variables, reason = "only x86 has two sizes")]
    pub(super) fn up_to(self, bytes: usize) -> Self {
        #[cfg(target_feature = "sse2")]
        if let Self::Avx512(simd) = self
            && bytes < Avx512::BYTES
        {
            return Self::Avx2(simd.as_avx2());
        }
        self
    }
}

/// Declares kernels, each with its form for vectors and its plain form:
///
/// ```text
/// fn length<U: Width>(text: &[U]) -> usize = length_on, else plain::length(text);
/// ```
///
/// `length_on(simd, text)` is compiled once for each back end. It is `#[inline(always)]`, and so is
/// all that it hands `simd` to: only then does it get the back end's instructions. Each copy makes
/// programs larger, so `length_on up to 32 bytes` leaves out AVX-512 where that gains little.
macro_rules! dispatch {
    ($(
        $(#[$attribute:meta])*
        $visibility:vis fn $name:ident $(<$generic:ident: $bound:ident>)?
            ($($parameter:ident: $type:ty),* $(,)?) -> $output:ty
            = $vectors:ident $(up to $bytes:literal bytes)?, else $plain:expr;
    )+) => {$(
        $(#[$attribute])*
        #[inline(always)]
        $visibility fn $name $(<$generic: $bound>)? ($($parameter: $type),*) -> $output {
            use $crate::kernel::backend::Backend;
            #[cfg(target_feature = "sse2")]
            use $crate::kernel::simd::{Avx2, Avx512};

            #[cfg(target_feature = "sse2")]
            #[inline(never)]
            #[target_feature(enable = "avx512bw,avx512vl,avx512vbmi,avx512vbmi2")]
            #[target_feature(enable = "bmi1,bmi2,lzcnt,popcnt")]
            fn avx512 $(<$generic: $bound>)? (simd: Avx512, $($parameter: $type),*) -> $output {
                $vectors(simd, $($parameter),*)
            }
            #[cfg(target_feature = "sse2")]
            #[inline(never)]
            #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
            fn avx2 $(<$generic: $bound>)? (simd: Avx2, $($parameter: $type),*) -> $output {
                $vectors(simd, $($parameter),*)
            }
            #[cfg_attr(target_feature = "sse2", cold, inline(never))]
            fn plain $(<$generic: $bound>)? ($($parameter: $type),*) -> $output {
                // A program's first call lands here, whatever the CPU. It asks, and chooses again.
                #[cfg(target_feature = "sse2")]
                if Backend::ask_cpu_if_new() {
                    return $name($($parameter),*);
                }
                $plain
            }

            match Backend::current()$(.up_to($bytes))? {
                #[cfg(target_feature = "sse2")]
                Backend::Avx512(simd) => {
                    // Without this, a debug build would compile `avx512` even where it is left out.
                    $(if const { $bytes < 64 } { unreachable!() })?
                    // SAFETY: an `Avx512` proves that the CPU has these features.
                    unsafe { avx512(simd, $($parameter),*) }
                }
                #[cfg(target_feature = "sse2")]
                // SAFETY: an `Avx2` proves that the CPU has these features.
                Backend::Avx2(simd) => unsafe { avx2(simd, $($parameter),*) },
                #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
                Backend::Neon(simd) => $vectors(simd, $($parameter),*),
                Backend::Plain => plain($($parameter),*),
            }
        }
    )+};
}

/// As [`dispatch!`], for a look at the [head](super::head) of a text. It runs on the vectors that the
/// target promises, so nothing is chosen at run time.
macro_rules! on_target_vectors {
    ($(
        $(#[$attribute:meta])*
        $visibility:vis fn $name:ident<U: Width>($($parameter:ident: $type:ty),*) -> $output:ty
            = $vectors:ident, else $without:expr;
    )+) => {$(
        $(#[$attribute])*
        #[allow(unreachable_code, unused_variables, reason = "a target has only one of these")]
        $visibility fn $name<U: Width>($($parameter: $type),*) -> $output {
            #[cfg(target_feature = "sse2")]
            return $vectors($crate::kernel::simd::Sse2, $($parameter),*);
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            return $vectors($crate::kernel::simd::Neon, $($parameter),*);
            $without
        }
    )+};
}

#[cfg(not(target_feature = "sse2"))]
impl Backend {
    /// Off x86 the target says what the CPU has.
    #[inline(always)]
    pub(crate) fn current() -> Self {
        #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
        return Self::Neon(Neon);
        #[allow(unreachable_code, reason = "it is reached without NEON")]
        Self::Plain
    }
}

/// x86 CPUs differ, so the CPU is asked once, and its answer is kept.
#[cfg(target_feature = "sse2")]
pub(super) mod x86 {
    use core::sync::atomic::AtomicU8;
    use core::sync::atomic::Ordering::Relaxed;

    use super::{Avx2, Avx512, Backend};

    const NOT_ASKED: u8 = 0;
    pub(in crate::kernel) const PLAIN: u8 = 1;
    pub(in crate::kernel) const AVX2: u8 = 2;
    pub(in crate::kernel) const AVX512: u8 = 3;

    /// The back end in use. Only one whose `detect` has succeeded may be stored here.
    pub(in crate::kernel) static ANSWER: AtomicU8 = AtomicU8::new(NOT_ASKED);

    impl Backend {
        /// `Plain` until the CPU has been asked, so that only that form checks for a first call.
        #[inline(always)]
        pub(crate) fn current() -> Self {
            match ANSWER.load(Relaxed) {
                // SAFETY: this is stored only after `Avx512::detect` has succeeded.
                AVX512 => Self::Avx512(unsafe { Avx512::new_unchecked() }),
                // SAFETY: this is stored only after `Avx2::detect` has succeeded.
                AVX2 => Self::Avx2(unsafe { Avx2::new_unchecked() }),
                _ => Self::Plain,
            }
        }

        /// Asks the CPU unless that has been done, and tells whether it did.
        #[inline(always)]
        pub(crate) fn ask_cpu_if_new() -> bool {
            if ANSWER.load(Relaxed) != NOT_ASKED {
                return false;
            }
            ask_cpu();
            true
        }
    }

    #[cold]
    fn ask_cpu() {
        let answer = match (Avx512::detect(), Avx2::detect()) {
            (Some(_), _) => AVX512,
            (None, Some(_)) => AVX2,
            (None, None) => PLAIN,
        };
        // The first answer stands.
        let _ = ANSWER.compare_exchange(NOT_ASKED, answer, Relaxed, Relaxed);
    }
}
