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

pub(super) use accepted;
