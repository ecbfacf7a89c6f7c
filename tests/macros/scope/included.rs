body!();

#[tchar]
pub fn own_unit() -> usize {
    size_of_val(&_T('a'))
}
