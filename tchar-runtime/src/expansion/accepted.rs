//! The traits that say which types a directive takes.

/// Declares traits without methods, each with its advice and its bases, and implements them for
/// the types, none of which an error then lists.
macro_rules! accepted {
    ($(
        #[$advice:meta]
        $name:ident $(<$parameter:ident>)?: [$($base:tt)*] =
            $([$($generics:tt)*] $type:ty $(as $kind:ty)?),+;
    )+) => {$(
        #[$advice]
        pub trait $name $(<$parameter>)?: $($base)* {}
        $(
            #[diagnostic::do_not_recommend]
            impl<$($generics)*> $name $(<$kind>)? for $type {}
        )+
    )+};
}

pub(super) use accepted;
