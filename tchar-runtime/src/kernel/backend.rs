//! Chooses the instruction set, at run time where CPUs differ.
//!
//! A debug build has only the base back end, and the plain form of a kernel that
//! has one. It compiles each kernel here, once for each width, so that a program which optimises
//! its dependencies gets optimised kernels.

#[cfg(all(target_feature = "sse2", any(test, not(debug_assertions))))]
pub(super) use choice::Backend;

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
pub(super) use super::simd::Neon as Base;
#[cfg(not(any(
    target_feature = "sse2",
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
)))]
pub(super) use super::simd::Portable as Base;
#[cfg(target_feature = "sse2")]
pub(super) use super::simd::Sse2 as Base;

/// Declares kernels: `fn name(..) = body;` calls `body(simd, ..)` on the best back end.
///
/// A body is `#[inline(always)]`, and so is all that it hands `simd` to: only then is it compiled
/// with the back end's instructions. Each back end adds a copy to a program, so after the body
/// `up to 32 bytes` leaves out AVX-512, and `or plain::name` stands in for SSE2.
macro_rules! dispatch {
    ($(
        $(#[$attribute:meta])*
        $visibility:vis fn $name:ident $(<$generic:ident: $bound:ident>)?
            ($($parameter:ident: $type:ty),* $(,)?) -> $output:ty
            = $body:ident $(up to $bytes:literal bytes)? $(or $plain:path)?;
    )+) => {$(
        $(#[$attribute])*
        #[inline(always)]
        $visibility fn $name $(<$generic: $bound>)? ($($parameter: $type),*) -> $output {
            on_best_backend!(
                [$($generic: $bound)?] ($($parameter: $type),*) -> $output,
                $body [$($bytes)?], plain_or_base!($body [$($plain)?] ($($parameter),*))
            )
        }
    )+};
}

#[cfg(any(target_feature = "sse2", all(debug_assertions, not(test))))]
macro_rules! plain_or_base {
    ($body:ident [$plain:path] ($($argument:ident),*)) => { $plain($($argument),*) };
    ($body:ident [] ($($argument:ident),*)) => {
        $body($crate::kernel::backend::Base {}, $($argument),*)
    };
}

// A debug build.
#[cfg(all(debug_assertions, not(test)))]
macro_rules! on_best_backend {
    (
        [$unit:ident: Width] ($($parameter:ident: $type:ty),*) -> $output:ty,
        $body:ident $bytes:tt, $base:expr
    ) => {{
        let kernel = if $unit::WIDE {
            type $unit = u16;
            fn wide($($parameter: $type),*) -> $output { $base }
            wide as *const ()
        } else {
            type $unit = u8;
            fn narrow($($parameter: $type),*) -> $output { $base }
            narrow as *const ()
        };
        // SAFETY: there is one unit of each width, so this is the function's own type.
        let kernel: fn($($type),*) -> $output = unsafe { core::mem::transmute(kernel) };
        kernel($($parameter),*)
    }};
    (
        [$($generics:tt)*] ($($parameter:ident: $type:ty),*) -> $output:ty,
        $body:ident $bytes:tt, $base:expr
    ) => {{
        fn base<$($generics)*>($($parameter: $type),*) -> $output { $base }
        base($($parameter),*)
    }};
}

// A CPU that offers no choice.
#[cfg(all(not(target_feature = "sse2"), any(test, not(debug_assertions))))]
macro_rules! on_best_backend {
    (
        [$($generics:tt)*] ($($parameter:ident: $type:ty),*) -> $output:ty,
        $body:ident $bytes:tt, $base:expr
    ) => {{
        #[inline]
        fn base<$($generics)*>($($parameter: $type),*) -> $output {
            #[cfg(test)]
            if let Some($crate::kernel::backend::Backend::Portable(simd)) =
                $crate::kernel::testing::FORCED.get()
            {
                return $body(simd, $($parameter),*);
            }
            $body($crate::kernel::backend::Base {}, $($parameter),*)
        }
        base($($parameter),*)
    }};
}

// x86.
#[cfg(all(target_feature = "sse2", any(test, not(debug_assertions))))]
macro_rules! on_best_backend {
    (
        [$($generics:tt)*] ($($parameter:ident: $type:ty),*) -> $output:ty,
        $body:ident [$($bytes:literal)?], $base:expr
    ) => {{
        use $crate::kernel::backend::Backend;
        use $crate::kernel::simd::{Avx2, Avx512};

        #[inline(never)]
        #[target_feature(enable = "avx512bw,avx512vl,avx512vbmi,avx512vbmi2")]
        #[target_feature(enable = "bmi1,bmi2,lzcnt,popcnt")]
        fn avx512<$($generics)*>(simd: Avx512, $($parameter: $type),*) -> $output {
            $body(simd, $($parameter),*)
        }
        #[inline(never)]
        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
        fn avx2<$($generics)*>(simd: Avx2, $($parameter: $type),*) -> $output {
            $body(simd, $($parameter),*)
        }
        #[cold]
        #[inline(never)]
        fn sse2<$($generics)*>($($parameter: $type),*) -> $output {
            Backend::detect_once();
            $base
        }
        #[inline]
        fn best<$($generics)*>($($parameter: $type),*) -> $output {
            match Backend::current()$(.up_to($bytes))? {
                // SAFETY: an `Avx512` proves that the CPU has these features.
                Backend::Avx512(simd) => unsafe { avx512(simd, $($parameter),*) },
                // SAFETY: an `Avx2` proves that the CPU has these features.
                Backend::Avx2(simd) => unsafe { avx2(simd, $($parameter),*) },
                Backend::Base(_) => sse2($($parameter),*),
                #[cfg(test)]
                Backend::Portable(simd) => $body(simd, $($parameter),*),
            }
        }
        best($($parameter),*)
    }};
}

#[cfg(all(target_feature = "sse2", any(test, not(debug_assertions))))]
mod choice {
    use core::sync::atomic::AtomicU8;
    use core::sync::atomic::Ordering::Relaxed;

    use crate::kernel::simd::{Avx2, Avx512, Sse2};

    #[derive(Clone, Copy, Debug)]
    pub(crate) enum Backend {
        Base(Sse2),
        Avx2(Avx2),
        Avx512(Avx512),
        #[cfg(test)]
        Portable(crate::kernel::simd::Portable),
    }

    const UNKNOWN: u8 = 0;
    const SSE2: u8 = 1;
    const AVX2: u8 = 2;
    const AVX512: u8 = 3;

    static LEVEL: AtomicU8 = AtomicU8::new(UNKNOWN);

    impl Backend {
        /// SSE2 until the CPU has been asked. The first kernel to run on SSE2 asks, so the faster
        /// back ends never check for a first call.
        #[inline(always)]
        pub(crate) fn current() -> Self {
            #[cfg(test)]
            if let Some(backend) = crate::kernel::testing::FORCED.get() {
                return backend;
            }
            match LEVEL.load(Relaxed) {
                // SAFETY: `detect` stores this level only after `Avx512::detect` succeeded.
                AVX512 => Self::Avx512(unsafe { Avx512::new_unchecked() }),
                // SAFETY: `detect` stores this level only after `Avx2::detect` succeeded.
                AVX2 => Self::Avx2(unsafe { Avx2::new_unchecked() }),
                _ => Self::Base(Sse2),
            }
        }

        /// The best back end, among those that this one proves, whose vectors have at most `bytes`.
        #[inline(always)]
        pub(crate) fn up_to(self, bytes: usize) -> Self {
            match self {
                Self::Avx512(simd) if bytes < 64 => Self::Avx2(simd.as_avx2()),
                other => other,
            }
        }

        #[inline(always)]
        pub(crate) fn detect_once() {
            if LEVEL.load(Relaxed) == UNKNOWN {
                detect();
            }
        }
    }

    #[cold]
    fn detect() {
        // So that AVX2 can be timed on a CPU that has more.
        let avx512 = Avx512::detect().filter(|_| option_env!("TCHAR_WITHOUT_AVX512").is_none());
        let level = avx512.map(|_| AVX512).or_else(|| Avx2::detect().map(|_| AVX2));
        LEVEL.store(level.unwrap_or(SSE2), Relaxed);
    }
}

/// What the tests choose from where the CPU offers no choice.
#[cfg(all(test, not(target_feature = "sse2")))]
#[derive(Clone, Copy, Debug)]
pub(super) enum Backend {
    Base(Base),
    Portable(super::simd::Portable),
}
