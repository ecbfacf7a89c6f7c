//! Drawing, on a bitmap whose pixels can be read.

use std::ptr::null;

use windows_sys::Win32::Graphics::Gdi as c;

use super::*;

const AREA: RECT = RECT { left: 0, top: 0, right: 64, bottom: 32 };
const WHITE: u32 = RGB(255, 255, 255);

/// How many pixels `draw` changes on a white bitmap.
fn ink(draw: impl FnOnce(&HDC)) -> usize {
    // SAFETY: Windows checks the handles, and the new bitmap is ours.
    let (dc, bitmap) = unsafe {
        let bitmap =
            HBITMAP::from_raw(c::CreateBitmap(AREA.right, AREA.bottom, 1, 1, null())).unwrap();
        (
            HDC::from_raw(c::CreateCompatibleDC(std::ptr::null_mut())).unwrap(),
            Owned::from_handle(bitmap),
        )
    };
    SelectObject(&dc, &bitmap).unwrap();
    assert!(FillRect(&dc, &AREA, GetStockObject(WHITE_BRUSH).unwrap().into()));
    draw(&dc);
    let pixels = (0..AREA.right).flat_map(|x| (0..AREA.bottom).map(move |y| (x, y)));
    // SAFETY: Windows checks the handle, which is ours to delete.
    unsafe {
        let count = pixels.filter(|&(x, y)| c::GetPixel(dc.as_raw(), x, y) != WHITE).count();
        c::DeleteDC(dc.as_raw());
        count
    }
}

fn kind_of(object: impl Into<HGDIOBJ>) -> u32 {
    // SAFETY: Windows checks the handle.
    unsafe { c::GetObjectType(object.into().as_raw()) }
}

fn font(face: Option<&TStr>) -> Result<Owned<HFONT>, Win32Error> {
    CreateFont(
        -20,
        0,
        1,
        2,
        FW_BOLD,
        true,
        false,
        true,
        DEFAULT_CHARSET,
        4,
        0,
        PROOF_QUALITY,
        FF_SWISS,
        face,
    )
}

#[test]
fn the_three_ways_draw_the_same_text() {
    let text = text!("Hi");
    let counts = [
        ink(|dc| assert!(TextOut(dc, 0, 0, text))),
        ink(|dc| assert!(ExtTextOut(dc, 0, 0, ETO_CLIPPED, Some(&AREA), text, None))),
        ink(|dc| assert!(DrawText(dc, text, &mut { AREA }, DT_SINGLELINE) > 0)),
    ];
    assert!(counts[0] > 0 && counts == [counts[0]; 3], "{counts:?}");
}

#[test]
fn a_brush_fills_a_rectangle() {
    let brush = CreateSolidBrush(RGB(0, 0, 0)).unwrap();
    assert_eq!(
        ink(|dc| assert!(FillRect(dc, &RECT { left: 1, top: 1, right: 4, bottom: 6 }, *brush))),
        15
    );
    assert_eq!(
        ink(|dc| assert!(FillRect(dc, &AREA, HBRUSH::from_color(COLOR_WINDOWTEXT)))),
        64 * 32
    );
}

#[test]
fn what_windows_would_misread_is_refused() {
    let count = ink(|dc| {
        assert_refused(|| {
            DrawText(dc, text!("Hi"), &mut { AREA }, DT_MODIFYSTRING | DT_END_ELLIPSIS)
        });
        assert_refused(|| ExtTextOut(dc, 0, 0, ETO_GLYPH_INDEX, None, text!("Hi"), None));
        assert_refused(|| ExtTextOut(dc, 0, 0, 0, None, &[65; 8193], None));
        assert_refused(|| ExtTextOut(dc, 0, 0, 0, None, text!("Hi"), Some(&[9])));
        assert_refused(|| ExtTextOut(dc, 0, 0, ETO_PDY, None, text!("Hi"), Some(&[9; 3])));
    });
    assert_eq!(count, 0);
}

#[test]
fn each_setting_returns_the_one_before() {
    let dc = GetDC(Some(hidden_window(text!("Static"), 0))).unwrap();
    assert_eq!([1, 2].map(|color| SetTextColor(&dc, color)), [0, 1]);
    assert_eq!([3, 4].map(|color| SetBkColor(&dc, color)), [WHITE, 3]);
    assert_eq!([TRANSPARENT, OPAQUE].map(|mode| SetBkMode(&dc, mode)), [OPAQUE, TRANSPARENT]);
    let font = font(None).unwrap();
    let before = SelectObject(&dc, &font).unwrap();
    assert_eq!(SelectObject(&dc, before), Some((&font).into()));
}

#[test]
fn a_font_has_what_it_was_given() {
    let font = font(Some(&t(word()))).unwrap();
    let mut found = c::LOGFONTW::default();
    assert_ne!(
        // SAFETY: the size is the struct's.
        unsafe {
            c::GetObjectW(font.as_raw(), size_of_val(&found) as i32, (&raw mut found).cast())
        },
        0
    );
    assert_eq!(
        [found.lfHeight, found.lfEscapement, found.lfOrientation, found.lfWeight],
        [-20, 1, 2, FW_BOLD]
    );
    assert_eq!(
        [
            found.lfItalic,
            found.lfUnderline,
            found.lfStrikeOut,
            found.lfOutPrecision,
            found.lfQuality
        ],
        [1, 0, 1, 4, 2]
    );
    assert!(found.lfFaceName.starts_with(&utf16(word())));
}

#[test]
fn the_name_of_a_face_has_a_limit() {
    let errors = [31, 32].map(|len| font(Some(&t(&"a".repeat(len)))).err());
    assert_eq!(errors, [None, Some(ERROR_INVALID_PARAMETER)]);
}

#[test]
fn an_object_is_destroyed_unless_it_is_leaked() {
    let [dropped, deleted, leaked] = [(); 3].map(|()| font(None).unwrap());
    let handles = [*dropped, *deleted, leaked.leak()];
    drop_keeping_error(dropped);
    assert!(DeleteObject(deleted));
    assert_eq!(handles.map(kind_of), [0, 0, c::OBJ_FONT as u32]);
}

#[test]
fn a_device_context_is_released() {
    let window = hidden_window(text!("Static"), 0);
    for dc in
        [GetDC(Some(window)).unwrap(), BeginPaint(window, &mut PAINTSTRUCT::default()).unwrap()]
    {
        let raw = dc.as_raw();
        // SAFETY: Windows checks the handle.
        let owner = || HWND::from_raw(unsafe { c::WindowFromDC(raw) });
        assert_eq!(owner(), Some(window));
        drop_keeping_error(dc);
        assert_ne!(owner(), Some(window));
    }
}

#[test]
fn points_become_pixels() {
    let screen = GetDC(None).unwrap();
    assert!(GetDeviceCaps(&screen, LOGPIXELSY) >= 72);
    assert_eq!([MulDiv(10, 96, 72), MulDiv(1, 1, 0)], [13, -1]);
    assert!(ReleaseDC(None, screen));
}

#[test]
fn painting_can_be_ended_by_name() {
    let window = hidden_window(text!("Static"), 0);
    let mut paint = PAINTSTRUCT::default();
    let dc = BeginPaint(window, &mut paint).unwrap();
    assert_eq!(paint.hdc, Some(*dc));
    EndPaint(window, dc);
}
