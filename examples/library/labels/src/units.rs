//! Units of temperature.

pub use modes::*;

#[tchar::tchar(all)]
mod modes {
    use crate::Scale;

    /// The unit's sign. Narrow text is in whichever page is active.
    ///
    /// ```
    /// use labels::{Scale, units::sign};
    ///
    /// assert_eq!(sign(Scale::Celsius), "°C");
    /// ```
    ///
    /// It is no Rust string:
    ///
    /// ```compile_fail,E0308
    /// let _: &str = labels::units::sign(labels::Scale::Celsius);
    /// ```
    pub fn sign(scale: Scale) -> &'static TStr {
        match scale {
            Scale::Celsius => _T("°C"),
            Scale::Fahrenheit => _T("°F"),
        }
    }
}
