//! Between text and Rust's numbers.

use alloc::string::{String, ToString};
use core::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use core::num::NonZero;
use core::str::FromStr;

use crate::crt::stdio::printf::FormatArg;
use crate::encoding::Unit;
use crate::text::{UnitStr, UnitString};

impl<U: Unit> UnitString<U> {
    /// An integer in decimal, or an `f32` or `f64` as `%f` prints it: with six decimals and the
    /// locale's point. It is C++'s `std::to_wstring`, so a `TCHAR` is a number here too.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(TString::from_number(-42), "-42");
    /// assert_eq!(TString::from_number(0.5), "0.500000");
    /// ```
    #[doc(alias("to_wstring", "to_tstring"))]
    #[must_use]
    pub fn from_number(number: impl Number) -> Self {
        number.printed()
    }
}

impl<U: Unit> UnitStr<U> {
    /// The text as an integer, a float, a `bool`, or an IP or socket address, with the rules and
    /// the errors of [`str::parse`]. So, unlike `_ttoi`, it takes no spaces and nothing after the
    /// number, and knows no locale.
    ///
    /// For any other type write `text.try_to_string()?.parse()`: a `String` or a `PathBuf` has no
    /// error with which to refuse malformed text.
    ///
    /// # Errors
    ///
    /// `T`'s own, which malformed text gets too.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(text!("8080").parse::<u16>(), Ok(8080));
    /// assert_eq!(text!(" 2.5\n").trim().parse(), Ok(2.5));
    /// assert!(text!("80 kB").parse::<u16>().is_err());
    /// ```
    pub fn parse<T: SpeltInAscii>(&self) -> Result<T, T::Err> {
        // Whatever is beyond ASCII fails alike, so no code page has to be asked.
        let ascii = |&unit: &U| {
            char::from_u32(unit.into())
                .filter(char::is_ascii)
                .unwrap_or(char::REPLACEMENT_CHARACTER)
        };
        self.as_slice().iter().map(ascii).collect::<String>().parse()
    }
}

/// What `from_number` takes. No other crate can name it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number",
    label = "pass an integer or a float; `text_format!` prints other things"
)]
pub trait Number {
    fn printed<U: Unit>(&self) -> UnitString<U>;
}

impl<T: Number> Number for &T {
    fn printed<U: Unit>(&self) -> UnitString<U> {
        T::printed(self)
    }
}

/// The types whose `from_str` refuses all that is beyond ASCII. No other crate can name it.
#[diagnostic::on_unimplemented(
    message = "a `TStr` parses only into a number, a `bool` or an address, and `{Self}` is none",
    label = "write `s.try_to_string()?.parse()`, which reports malformed text"
)]
pub trait SpeltInAscii: FromStr {}

macro_rules! spelt_in_ascii {
    ($($type:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl SpeltInAscii for $type {}
    )+};
}

macro_rules! integers {
    ($($type:ty),+) => {$(
        spelt_in_ascii!($type, NonZero<$type>);

        impl Number for $type {
            fn printed<U: Unit>(&self) -> UnitString<U> {
                UnitString::from_buffer_vec(self.to_string().bytes().map(U::from).collect())
            }
        }
    )+};
}

macro_rules! floats {
    ($($type:ty),+) => {$(
        spelt_in_ascii!($type);

        impl Number for $type {
            fn printed<U: Unit>(&self) -> UnitString<U> {
                let mut string = UnitString::new();
                let outcome = string.format_v(&b"%f".map(U::from), &[FormatArg::new(self)]);
                outcome.expect("`%f` prints any float");
                string
            }
        }
    )+};
}

integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
floats!(f32, f64);
spelt_in_ascii!(bool, IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6);
