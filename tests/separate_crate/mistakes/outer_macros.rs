//! Macros with generic names, in items that have a mode of their own. The build is Unicode.

#![allow(dead_code)]

use tchar::*;

macro_rules! unit {
    () => {
        size_of::<TCHAR>()
    };
}

macro_rules! twice {
    () => {
        2 * unit!()
    };
}

macro_rules! methods {
    () => {
        fn mode() -> Mode {
            MODE
        }
    };
}

macro_rules! plain {
    () => {
        MAX_PATH
    };
}

#[tchar(mbcs)]
fn pinned() -> usize {
    macro_rules! own {
        () => {
            size_of::<TCHAR>()
        };
    }
    let sum = plain!() + own!();
    sum + unit!()
    //~ warning: have the mode of the code around this item
}

#[tchar(both)]
fn paired() -> usize {
    twice!()
    //~ warning: the generic names that `twice!` brings
}

#[tchar(unicode)]
fn as_the_build() -> usize {
    unit!()
}

struct Owner;

#[tchar(sbcs)]
impl Owner {
    methods!();
    //~ warning: the generic names that `methods!` brings
}

#[tchar(mbcs)]
mod passes_on {
    pub use tchar::*;

    methods!();
    //~ warning: the generic names that `methods!` brings
}

#[tchar(mbcs)]
mod given_the_names {
    use super::*;

    methods!();

    fn unit() -> usize {
        unit!()
    }
}

fn main() {}
