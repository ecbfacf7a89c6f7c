//! Menus.

use super::*;
use crate::common::resources::{Dll, ID};

fn item(menu: HMENU, item: u32, flags: u32) -> TString {
    written(|text| GetMenuString(menu, item, text, flags))
}

#[test]
fn items_are_added_inserted_and_replaced() {
    let (bar, popup) = (CreateMenu().unwrap(), CreatePopupMenu().unwrap());
    assert!(AppendMenu(bar, MF_POPUP, popup, text!("&File")));
    assert!(
        AppendMenu(popup, MF_STRING, 1, text!("one")) && AppendMenu(popup, MF_SEPARATOR, 0, None)
    );
    assert!(InsertMenu(popup, 1, MF_BYCOMMAND, 2_u16, &t(word())));
    assert!(ModifyMenu(popup, 1, MF_BYPOSITION, 3_u32, &t(&word().repeat(2))));
    assert_eq!((GetSubMenu(bar, 0), GetMenuItemCount(popup)), (Some(popup), 3));
    assert_eq!(
        [item(popup, 0, MF_BYPOSITION), item(bar, 3, MF_BYCOMMAND)],
        [t(word()), t(&word().repeat(2))]
    );
    assert_eq!(
        [MF_CHECKED, MF_UNCHECKED].map(|flags| CheckMenuItem(bar, 2, flags)),
        [MF_UNCHECKED, MF_CHECKED]
    );
    assert_eq!(
        [2, 2, 9].map(|id| EnableMenuItem(bar, id, MF_GRAYED)),
        [MF_ENABLED as i32, MF_GRAYED as i32, -1]
    );
    assert!(DestroyMenu(bar));
    assert_eq!(GetMenuItemCount(popup), -1);
}

#[test]
fn an_item_that_is_no_text_is_refused() {
    let menu = CreatePopupMenu().unwrap();
    assert!(AppendMenu(menu, MF_STRING, 1, text!("one")));
    for flags in [MF_BITMAP, MF_OWNERDRAW] {
        assert_refused(|| AppendMenu(menu, flags, 2, text!("two")));
        assert_refused(|| InsertMenu(menu, 1, flags, 2, text!("two")));
        assert_refused(|| ModifyMenu(menu, 1, flags, 2, text!("two")));
    }
    assert_eq!((GetMenuItemCount(menu), item(menu, 1, MF_BYCOMMAND)), (1, t("one")));
    assert!(DestroyMenu(menu));
}

#[test]
fn a_menu_from_a_resource_goes_on_a_window() {
    let dll = Dll::with(word());
    let menu = LoadMenu(Some(&dll.module), ID).unwrap();
    assert_eq!(
        (item(menu, ID.into(), MF_BYCOMMAND), LoadMenu(Some(&dll.module), 9)),
        (t(word()), None)
    );
    let window = hidden_window(text!("Static"), 0);
    assert!(SetMenu(window, Some(menu)) && DrawMenuBar(window));
    assert_eq!(GetMenu(window), Some(menu));
    assert!(SetMenu(window, None) && DestroyMenu(menu));
    assert_eq!(GetMenu(window), None);
}
