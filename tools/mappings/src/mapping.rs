//! The mapping, as the macros read it.

pub struct Row {
    /// The name of the row's table, and of its page in the reference.
    pub topic: &'static str,
    pub heading: &'static str,
    pub generic: Option<&'static str>,
    /// The SBCS, MBCS and Unicode item. Empty if there is a hint instead.
    pub concrete: &'static [&'static str],
    pub hint: Option<&'static str>,
    /// The function that a variadic routine's macro calls.
    pub via: Option<&'static str>,
    /// Another name by which a search finds the generic one.
    pub alias: Option<&'static str>,
    pub feature: Option<&'static str>,
    pub platform: Option<&'static str>,
}

pub static ROWS: &[Row] = &tchar_macros::mapping_rows!();

pub fn generic(name: &str) -> Option<&'static Row> {
    ROWS.iter().find(|row| row.generic == Some(name))
}

impl Row {
    /// Whether the generic name is itself the item, in every mode.
    pub fn is_same(&self) -> bool {
        self.concrete.iter().all(|&name| Some(name) == self.generic)
    }

    /// The method of `CString` that the row stands for.
    pub fn cstring_name(&self) -> Option<&'static str> {
        self.alias?.strip_suffix(" in CString")
    }

    /// What follows each of the row's names in the docs.
    pub fn bang(&self) -> &'static str {
        if self.via.is_some() { "!" } else { "" }
    }

    /// The name of the item whose doc says what the row does. It is the MBCS one, which has the most
    /// to say, and for a variadic macro that of the function behind it.
    pub fn documented_name(&self) -> &'static str {
        match self.via {
            Some(via) => generic(via).map_or(via, Self::documented_name),
            None => self.concrete[1],
        }
    }
}
