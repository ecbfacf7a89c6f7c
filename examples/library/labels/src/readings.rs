//! A reading as a line of text.

pub use modes::*;

#[tchar::tchar(all)]
mod modes {
    use crate::paths::leaf;
    use crate::{Scale, units};

    /// Such as `oven.txt: 180±2°C`, for a reading from the log at `path`.
    pub fn label(path: &TStr, degrees: i32, scale: Scale) -> TString {
        text_format!(_T("%s: %d±2%s"), leaf(path), degrees, units::sign(scale))
    }
}
