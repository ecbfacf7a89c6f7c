//! How each kind of parameter is spelt.

use super::{Package, call};

#[test]
fn only_windows_own_names_in_lower_case_end_in_a_capital() {
    let exports = r#"
        #[tchar(both, export, on_error = -1)]
        fn lstrfoo(text: &TStr) -> i32 { text.len() as i32 }
        #[tchar(thunk, export, on_error = -1)]
        fn wide_sprintf(text: &TStr) -> i32 { text.len() as i32 * 10 }
        #[tchar(both, export, on_error = -1)]
        #[unsafe(export_name = "lstrlen")]
        fn length(text: &TStr) -> i32 { text.len() as i32 * 100 }"#;
    let body =
        r#"return lstrfoo("a") + lstrfoo_w(u"a") + wide_sprintf("abc") + lstrlenW(u"abcd");"#;
    assert_eq!(call(exports, body), "432");
}

#[test]
fn parentheses_change_no_type() {
    let exports = "#[tchar(export)] fn Not(flag: (bool), _: &(TStr)) -> (bool) { !flag }";
    let body = r#"BOOL (*not)(BOOL, LPCSTR) = Not; return not(0, "") * 10 + not(0x100, "");"#;
    assert_eq!(call(exports, body), "10");
}

#[test]
fn a_type_has_the_width_that_the_attribute_gives_it() {
    let exports = r#"
        #[tchar(both)] #[repr(C)] pub struct ITEM { unit: TCHAR }
        #[tchar(both)] #[repr(C)] pub struct item { unit: TCHAR }
        // The attribute renames neither a name with a path nor a type in lower case.
        #[tchar(both(ITEM, item), export, on_error = 0)]
        fn Sizes(a: &ITEM, b: &crate::ITEM, c: &item) -> usize {
            size_of_val(a) * 100 + size_of_val(b) * 10 + size_of_val(c)
        }
        #[tchar(both)]
        mod halves {
            #[repr(C)] pub struct Own { unit: TCHAR }
            #[tchar::tchar(unicode)]
            #[unsafe(no_mangle)]
            extern "C" fn Pinned(a: &TCHAR, b: &self::Own) -> usize {
                size_of_val(a) * 10 + size_of_val(b)
            }
        }"#;
    let body = "
        ITEMW a = {0}; ITEMA b = {0}; item_a c = {0}; OwnA own = {0};
        return (int)(SizesW(&a, &b, &c) * 100 + PinnedA(&a.unit, &own));";
    assert_eq!(call(exports, body), "21121");
}

#[test]
fn the_plain_name_of_a_pair_with_a_mode_of_its_own_is_that_half() {
    let exports = "
        #[tchar(unicode, both)] #[repr(C)] pub struct ITEM { unit: TCHAR }
        #[tchar(export, on_error = 0)] fn Size(item: &ITEM) -> usize { size_of_val(item) }";
    assert_eq!(call(exports, "ITEMW item = {0}; return (int)Size(&item);"), "2");
}

#[test]
fn a_struct_is_defined_before_one_that_holds_it() {
    let exports = "
        #[repr(C)] pub struct Node { list: *const List, value: i32 }
        #[repr(C)] pub struct List { nodes: [Node; 1 * 2] }
        #[tchar(export, on_error = 0)] fn Value(node: &Node) -> i32 { node.value }";
    let body = "List list = {{{&list, 1}, {&list, 7}}}; return Value(&list.nodes[1]);";
    assert_eq!(call(exports, body), "7");
}

#[test]
fn the_types_of_the_boundary_are_cs_own() {
    let exports = r#"
        use tchar::*;
        #[tchar(thunk, export, on_error = -1, returns = len(text))]
        #[link_names("Describe", "DescribeW")]
        fn Describe(
            name: NameOrId<TCHAR>, list: &MultiStr<TCHAR>, text: &TStr, #[len(text)] _: OrTerminated<i16, -3>,
            out: &mut OutText<TCHAR>, #[bytes(out)] _: WithNul<u32>, #[in_out] line: &mut [TCHAR],
            done: &mut WinBool, own: CBool, copy: &mut LocalString<WCHAR>,
        ) -> i32 {
            *done = own.as_bool().into();
            _ = out.set_list(list);
            text.len() as i32
        }"#;
    let body = r#"
        int (*narrow)(LPCSTR, LPCSTR, LPCSTR, short, LPSTR, DWORD, LPSTR, BOOL *, bool, LPWSTR *) = Describe;
        int (*wide)(LPCWSTR, LPCWSTR, LPCWSTR, short, LPWSTR, DWORD, LPWSTR, BOOL *, bool, LPWSTR *) = DescribeW;
        char out[4], line[] = "";
        BOOL done = 0;
        LPWSTR copy;
        int len = narrow((LPCSTR)101, "7\0", "ab", -3, out, 4, line, &done, true, &copy);
        return wide ? len * 100 + done * 10 + out[0] - '0' : 0;"#;
    assert_eq!(call(exports, body), "217");
}

#[test]
fn every_kind_of_export_has_the_prototype_that_c_expects() {
    let library = concat!(env!("CARGO_MANIFEST_DIR"), "/tchar-build/tests/data/library/lib.rs");
    let package = Package::new(&format!("#[path = {library:?}] mod library;"));
    // GCC refuses a pointer to a function of another type.
    let body = r#"
        HRESULT (*leaf)(LPCWSTR, LPWSTR, DWORD) = GetLeafW;
        int (*count)(LPCSTR, ptrdiff_t, BOOL) = count_words;
        BOOL (*find)(ENTRYA *, const ENTRYW *, int (*)(void *, DWORD), LPSTR) = FindEntry;
        DWORD (*query)(LPCWSTR, LPSTR, DWORD *) = Query;
        bool (*close)(Session *, const char *const *) = close_session;
        LPCWSTR (*echo)(LPCWSTR) = EchoW;
        void (*reset)(LPCWSTR) = Reset;
        typedef int OnlyInTests, not_exported;
        ENTRY entry = {"12345678", {1, 2}, &entry};
        ENTRYW wide = {u"12345678", {3, 4}, &wide};
        WCHAR out[1];
        char name[MAX_PATH];
        DWORD size = 0;
        reset(u"");
        return leaf(u"", out, 1) + count(0, 0, 0) + query(u"", 0, &size) + !close
            + find(&entry, &wide, 0, name) * 1000 + *echo(u"a");"#;
    assert_eq!(package.call(body), "1097");
}

#[test]
fn a_pointer_to_an_alias_of_an_array_is_one_pointer() {
    let exports = "
        type Key = [u8; 4];
        #[repr(C)] pub struct Lock { key: *const Key, after: i32 }
        #[tchar(export, on_error = 0)]
        fn Open(lock: &Lock) -> i32 { lock.after + unsafe { (*lock.key)[3] as i32 } }";
    let body = "const BYTE key[4] = {1, 2, 3, 4}; Lock lock = {&key, 10}; return Open(&lock);";
    assert_eq!(call(exports, body), "14");
}
