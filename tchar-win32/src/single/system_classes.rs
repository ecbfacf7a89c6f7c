//! The window classes that are Windows' own.

use tchar::runtime::Unit;

use crate::LBS_COMBOBOX;
use crate::support::is_one_of;

const CONTROLS: &str = "Button ComboBox Edit ListBox ScrollBar Static ComboBoxEx32 msctls_hotkey32 \
    msctls_progress32 msctls_statusbar32 msctls_trackbar32 msctls_updown32 ReBarWindow32 RichEdit RichEdit20A \
    RichEdit20W RichEdit50W SysAnimate32 SysDateTimePick32 SysHeader32 SysIPAddress32 SysLink SysListView32 \
    SysMonthCal32 SysPager SysTabControl32 SysTreeView32 ToolbarWindow32 tooltips_class32";

/// Whether `class` is a control that, with this style, takes no parameter when it is made.
pub fn is_plain_control<U: Unit>(class: &[U], style: u32) -> bool {
    // Such a list takes its parameter for a combo box.
    let is_combos_list = is_one_of(class, "ListBox") && style & LBS_COMBOBOX != 0;
    is_one_of(class, CONTROLS) && !is_combos_list
}

/// Whether Windows makes windows of this name for itself. It would get a program's own class instead, and trust it.
pub fn is_system_class<U: Unit>(class: &[U]) -> bool {
    const OTHERS: &str = "ComboLBox DDEMLEvent IME MDIClient Message REComboBox20W REListBox20W";
    class.first() == Some(&b'#'.into()) || is_one_of(class, CONTROLS) || is_one_of(class, OTHERS)
}
