//! `text_format!(translation, ..)`, where the variable is a `TString` or a buffer and so holds no literal.
//!
//! The macro itself warns of a format that is borrowed or made in the call. It cannot tell what a bare name is.

use super::{Cursor, Kind, Variables, advise_at};
use crate::mapping::Row;
use crate::variadic::MAY_PANIC;

pub fn check(call: Cursor, row: &Row, variables: &Variables) {
    if row.via == Some("text_format_v")
        && let Some(format @ ([_] | [_, _, _])) = call.token.parts().next()
        && format[format.len() - 1].is_word()
        && matches!(variables.kind_of(format), Kind::Owned | Kind::Buffer)
    {
        advise_at(call, &format[0], MAY_PANIC);
    }
}
