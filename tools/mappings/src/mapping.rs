//! The mapping, as the macros read it.

pub struct Row {
    pub heading: &'static str,
    pub generic: Option<&'static str>,
    /// The SBCS, MBCS and Unicode item. Empty if there is a hint instead.
    pub concrete: &'static [&'static str],
    pub hint: Option<&'static str>,
    /// The function that a variadic routine's macro calls.
    pub via: Option<&'static str>,
    pub feature: Option<&'static str>,
    pub platform: Option<&'static str>,
}

pub static ROWS: &[Row] = &tchar_macros::mapping_rows!();

pub fn generic(name: &str) -> Option<&'static Row> {
    ROWS.iter().find(|row| row.generic == Some(name))
}
