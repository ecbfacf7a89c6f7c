use serde_core::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use super::{UnitStr, UnitString};
use crate::encoding::Unit;

/// Stores the text before the first NUL, as a `TString` is stored.
///
/// # Errors
///
/// If the buffer has no NUL, or its text is malformed.
pub fn serialize<U: Unit, S: Serializer, const N: usize>(
    buffer: &[U; N],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    UnitStr::from_buffer(buffer).map_err(ser::Error::custom)?.serialize(serializer)
}

/// Reads text into a buffer, whose other units are NULs.
///
/// # Errors
///
/// If the text and a terminator do not fit, which a narrow build finds sooner than a wide one; and as for
/// a `TString`.
pub fn deserialize<'de, U: Unit, D: Deserializer<'de>, const N: usize>(
    deserializer: D,
) -> Result<[U; N], D::Error> {
    let text = UnitString::<U>::deserialize(deserializer)?;
    let units = text.as_slice_with_nul();
    let needed = units.len();
    let too_long = || {
        de::Error::custom(format_args!(
            "the text and its terminator take {needed} units, and the buffer has {N}"
        ))
    };
    let mut buffer = [U::NUL; N];
    buffer.get_mut(..needed).ok_or_else(too_long)?.copy_from_slice(units);
    Ok(buffer)
}
