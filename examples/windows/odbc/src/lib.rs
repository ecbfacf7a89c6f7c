//! Part of an ODBC driver, with both widths of each function from one wide body. All that it knows is
//! `SELECT a, b`, whose columns have those names.

#![forbid(unsafe_code)]

use std::mem::MaybeUninit;

use tchar::*;

const SQL_SUCCESS: i16 = 0;
const SQL_SUCCESS_WITH_INFO: i16 = 1;
const SQL_ERROR: i16 = -1;
const SQL_INVALID_HANDLE: i16 = -2;
const SQL_NTS: i32 = -3;
const SQL_VARCHAR: i16 = 12;
const SQL_NULLABLE: i16 = 1;

/// What an `SQLHSTMT` points to.
#[derive(Default)]
pub struct Statement {
    columns: Vec<TStringW>,
}

// C only hands the pointer back.
impl OneForm for Statement {}

/// A result that the caller may not want, and need not have initialised.
fn give<T>(place: Option<&mut MaybeUninit<T>>, value: T) {
    if let Some(place) = place {
        place.write(value);
    }
}

/// Makes a statement.
#[tchar(export, on_error = SQL_ERROR)]
pub fn SQLAllocStmt(_connection: usize, statement: &mut MaybeUninit<Box<Statement>>) -> i16 {
    statement.write(Box::default());
    SQL_SUCCESS
}

/// Frees a statement.
#[tchar(export, on_error = SQL_INVALID_HANDLE)]
pub fn SQLFreeHandle(_kind: i16, statement: Box<Statement>) -> i16 {
    drop(statement);
    SQL_SUCCESS
}

/// Runs `text`. A driver's narrow functions have no `A`.
#[tchar(thunk, export, on_error = SQL_ERROR)]
#[link_names("SQLExecDirect", "SQLExecDirectW")]
pub fn SQLExecDirect(
    statement: Option<&mut Statement>,
    text: &TStr,
    #[len(text)] _: OrTerminated<i32, SQL_NTS>,
) -> i16 {
    let Some(statement) = statement else { return SQL_INVALID_HANDLE };
    let Some(names) = text.strip_prefix(_T("SELECT ")) else { return SQL_ERROR };
    statement.columns = names.split(_T(", ")).collect();
    SQL_SUCCESS
}

/// Describes a column. The first has the number 1.
#[tchar(thunk, export, on_error = SQL_ERROR)]
#[link_names("SQLDescribeCol", "SQLDescribeColW")]
#[allow(clippy::too_many_arguments, reason = "they are ODBC's")]
pub fn SQLDescribeCol(
    statement: Option<&Statement>,
    number: u16,
    name: &mut OutText<TCHAR>,
    #[len(name)] _: i16,
    name_len: Option<&mut MaybeUninit<i16>>,
    data_type: Option<&mut MaybeUninit<i16>>,
    column_size: Option<&mut MaybeUninit<usize>>,
    decimal_digits: Option<&mut MaybeUninit<i16>>,
    nullable: Option<&mut MaybeUninit<i16>>,
) -> i16 {
    let Some(statement) = statement else { return SQL_INVALID_HANDLE };
    let column = usize::from(number).checked_sub(1).and_then(|index| statement.columns.get(index));
    let Some(column) = column else { return SQL_ERROR };

    let is_cut = name.set(column).is_err() && !name.is_null();
    give(name_len, name.whole_len().try_into().unwrap_or(i16::MAX));
    give(data_type, SQL_VARCHAR);
    give(column_size, 255);
    give(decimal_digits, 0);
    give(nullable, SQL_NULLABLE);
    if is_cut { SQL_SUCCESS_WITH_INFO } else { SQL_SUCCESS }
}
