//! Traits that only group types, such as those that a directive takes.

/// Declares traits without methods, and implements each for its types, none of which an error then
/// lists. A trait's attributes hold its advice.
///
/// ```text
/// Name: [its bases] = [generics] Type, [generics] Other as TheTraitsParameter;
/// ```
macro_rules! accepted {
    ($(
        $(#[$advice:meta])*
        $name:ident $(<$parameter:ident>)? $(: [$($base:tt)*])? =
            $($(#[$condition:meta])? [$($generics:tt)*] $type:ty $(as $kind:ty)?),+;
    )+) => {$(
        $(#[$advice])*
        pub trait $name $(<$parameter>)? $(: $($base)*)? {}
        $(
            $(#[$condition])?
            #[diagnostic::do_not_recommend]
            impl<$($generics)*> $name $(<$kind>)? for $type {}
        )+
    )+};
}

/// As [`accepted!`], for traits whose one method makes an argument of a call. `by` names a macro that declares
/// that method, or defines it if it is given `defined`, the impl's kind, and any type after `=>`.
///
/// A function with a bound would check the argument as well, but the compiler would quote its source in the error.
macro_rules! argument_checks {
    ($(
        $(#[$advice:meta])*
        $name:ident $(<$parameter:ident>)? by $method:ident =
            $([$($generics:tt)*] $type:ty $(as $kind:ty $(=> $detail:ty)?)?),+;
    )+) => {$(
        $(#[$advice])*
        pub trait $name $(<$parameter>)? {
            $method!();
        }
        $(
            #[diagnostic::do_not_recommend]
            impl<$($generics)*> $name $(<$kind>)? for $type {
                $method!(defined $($kind $(, $detail)?)?);
            }
        )+
    )+};
}

pub(super) use {accepted, argument_checks};
