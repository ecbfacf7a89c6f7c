//! The three modes.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Sbcs,
    Mbcs,
    Unicode,
}

/// The `A` form and the `W` form. `A` routines know multibyte characters in every narrow mode.
pub const HALVES: [Mode; 2] = [Mode::Mbcs, Mode::Unicode];

impl Mode {
    /// In the order of the mapping's columns.
    pub const ALL: [Self; 3] = [Self::Sbcs, Self::Mbcs, Self::Unicode];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|mode| mode.name() == name)
    }

    /// The name of the mode's module.
    pub fn name(self) -> &'static str {
        match self {
            Self::Sbcs => "sbcs",
            Self::Mbcs => "mbcs",
            Self::Unicode => "unicode",
        }
    }

    pub fn is_wide(self) -> bool {
        self == Self::Unicode
    }
}
