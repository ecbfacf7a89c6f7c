//! The driver of `examples/windows/odbc`, through its symbols. The answers are those of ODBC's documentation.

#[path = "../../examples/windows/odbc/src/lib.rs"]
mod driver;

use std::ffi::c_void;
use std::ptr::null_mut;

use crate::in_page;

type Handle = *mut c_void;
type Execute<U> = unsafe extern "system" fn(Handle, *const U, i32) -> i16;
type Describe<U> = unsafe extern "system" fn(
    Handle,
    u16,
    *mut U,
    i16,
    *mut i16,
    Handle,
    Handle,
    Handle,
    Handle,
) -> i16;

unsafe extern "system" {
    fn SQLAllocStmt(connection: usize, statement: *mut Handle) -> i16;
    fn SQLFreeHandle(kind: i16, statement: Handle) -> i16;
    fn SQLExecDirect(_: Handle, text: *const u8, len: i32) -> i16;
    fn SQLExecDirectW(_: Handle, text: *const u16, len: i32) -> i16;
    fn SQLDescribeCol(
        _: Handle,
        _: u16,
        _: *mut u8,
        _: i16,
        _: *mut i16,
        _: Handle,
        _: Handle,
        _: Handle,
        _: Handle,
    ) -> i16;
    fn SQLDescribeColW(
        _: Handle,
        _: u16,
        _: *mut u16,
        _: i16,
        _: *mut i16,
        _: Handle,
        _: Handle,
        _: Handle,
        _: Handle,
    ) -> i16;
}

/// `name` has the units of each character of the query's last column.
fn check<U: Copy + From<u8> + PartialEq + std::fmt::Debug>(
    execute: Execute<U>,
    describe: Describe<U>,
    name: &[&[U]],
) {
    const SQL_NTS: i32 = -3;
    let whole = name.concat();
    let query = Vec::from_iter(b"SELECT id, ".map(U::from).into_iter().chain(whole.clone()));
    let terminated = [&query[..], &[0.into()]].concat();
    let mut statement = null_mut();
    unsafe {
        assert_eq!(SQLAllocStmt(0, &mut statement), 0);
        assert_eq!(execute(null_mut(), terminated.as_ptr(), SQL_NTS), -2);
        assert_eq!(execute(statement, terminated.as_ptr(), -1), -1);
        assert_eq!(execute(statement, terminated.as_ptr(), SQL_NTS), 0);
        assert_eq!(execute(statement, query.as_ptr(), query.len() as i32), 0);
    }
    let column = |number, buffer, size| {
        let mut len = -9;
        let none = null_mut();
        (
            unsafe { describe(statement, number, buffer, size, &mut len, none, none, none, none) },
            len,
        )
    };
    for size in 0..whole.len() + 3 {
        let mut buffer = vec![U::from(1); size];
        let result = i16::from(size <= whole.len());
        assert_eq!(column(2, buffer.as_mut_ptr(), size as i16), (result, whole.len() as i16));
        let starts =
            (0..=name.len()).map(|count| [&name[..count].concat()[..], &[0.into()]].concat());
        let mut expected =
            starts.take_while(|start| start.len() <= size).last().unwrap_or_default();
        expected.resize(size, 1.into());
        assert_eq!(buffer, expected);
    }
    assert_eq!(column(2, null_mut(), 0), (0, whole.len() as i16));
    assert_eq!([column(3, null_mut(), 0), column(1, [0.into()].as_mut_ptr(), -1)], [(-1, -9); 2]);
    assert_eq!(unsafe { [SQLFreeHandle(3, null_mut()), SQLFreeHandle(3, statement)] }, [-2, 0]);
}

#[test]
fn the_driver_answers_in_both_widths() {
    check(SQLExecDirectW, SQLDescribeColW, &[&[0x61], &[0xd83d, 0xde00], &[0x8868]]);
    in_page(932, || check(SQLExecDirect, SQLDescribeCol, &[b"a", b"\x95\x5c", b"\x8e\xa6"]));
    in_page(65001, || check(SQLExecDirect, SQLDescribeCol, &["😀", "é", "表"].map(str::as_bytes)));
}
