//! Labels for the readings of a thermometer, in every mode at once.
//!
//! Each module has an `sbcs`, an `mbcs` and a `unicode` copy, and its own names are those of the build's mode.

pub mod paths;
pub mod readings;
pub mod units;

/// A scale of temperature. It has no text, so all the modes share it.
#[derive(Clone, Copy)]
pub enum Scale {
    Celsius,
    Fahrenheit,
}
