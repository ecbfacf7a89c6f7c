//! Lets the compiler choose a method by a type, which a macro cannot see.
//!
//! Each case of a [`Choice`] has a method `choose` for some types, and derefs to the next case. Method
//! lookup follows the derefs, so the compiler calls the `choose` of the first case that fits:
//!
//! ```text
//! cases! {
//!     Plain: [T: Usual] T => Unchanged<T>;   // `of(&1).choose()` is this one's,
//!     Raw: [T: ToUnit] T => RawPointer;      // and `of(&pointer).choose()` this one's.
//! }
//! ```
//!
//! A type that is not yet inferred fits the first bound that asks about it, so the harmless cases lead.

use core::marker::PhantomData;
use core::ops::Deref;

/// The case `C` of a choice by the type `T`.
pub struct Choice<C, T>(pub(super) PhantomData<(C, T)>);

impl<C, T> Choice<C, T> {
    pub const NEW: Self = Self(PhantomData);
}

pub trait Case {
    type Next;
}

impl<C: Case, T> Deref for Choice<C, T> {
    type Target = Choice<C::Next, T>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &Choice(PhantomData)
    }
}

/// What is chosen for a value that is in order.
pub struct Unchanged<T>(pub(super) PhantomData<T>);

impl<T> Unchanged<T> {
    /// As `T` is known by now, a `&mut` is reborrowed and not moved.
    #[inline]
    pub fn pass(self, value: T) -> T {
        value
    }
}

/// Declares the cases of a choice in order, each with the types that it is for and what it chooses.
macro_rules! cases {
    ($case:ident: [$($generics:tt)*] $type:ty => $chosen:ident $(<$parameter:ty>)?; $($next:ident $($rest:tt)*)?) => {
        pub enum $case {}

        impl<$($generics)*> Choice<$case, $type> {
            #[inline]
            pub fn choose(&self) -> $chosen $(<$parameter>)? {
                $chosen(PhantomData)
            }
        }

        $(
            impl Case for $case {
                type Next = $next;
            }
            cases!($next $($rest)*);
        )?
    };
}

pub(super) use cases;
