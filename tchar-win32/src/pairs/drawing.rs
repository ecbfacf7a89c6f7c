//! Fonts, and drawing text.

use super::prelude::*;

mod c {
    use super::*;

    #[tchar]
    #[cfg_attr(not(target_arch = "x86"), link(name = "gdi32", kind = "raw-dylib"))]
    #[cfg_attr(
        target_arch = "x86",
        link(name = "gdi32", kind = "raw-dylib", import_name_type = "undecorated")
    )]
    unsafe extern "system" {
        pub safe fn TextOut(dc: HDC, x: i32, y: i32, text: &[TCHAR], #[len(text)] _: i32) -> bool;
        pub safe fn GetTextExtentPoint32(
            dc: HDC,
            text: &[TCHAR],
            #[len(text)] _: i32,
            size: &mut SIZE,
        ) -> bool;
        pub fn ExtTextOut(
            dc: HDC,
            x: i32,
            y: i32,
            options: u32,
            area: Option<&RECT>,
            text: &[TCHAR],
            #[len(text)] _: u32,
            advances: *const i32,
        ) -> bool;
        pub safe fn CreateFont(
            height: i32,
            width: i32,
            escapement: i32,
            orientation: i32,
            weight: i32,
            is_italic: bool,
            is_underlined: bool,
            is_struck_out: bool,
            charset: u32,
            precision: u32,
            clipping: u32,
            quality: u32,
            pitch_and_family: u32,
            face: impl OptionalText<TCHAR>,
        ) -> Option<HFONT>;
    }

    #[tchar]
    #[link(name = "user32")]
    unsafe extern "system" {
        pub fn DrawText(
            dc: HDC,
            text: &(impl Text<TCHAR> + ?Sized),
            #[len(text)] _: i32,
            area: &mut RECT,
            format: u32,
        ) -> i32;
    }
}

/// [Draws a line of text](https://learn.microsoft.com/windows/win32/api/wingdi/nf-wingdi-textoutw). For part of a text, pass a slice of it.
pub fn TextOut(dc: &HDC, x: i32, y: i32, text: &(impl Text<TCHAR> + ?Sized)) -> bool {
    c::TextOut(*dc, x, y, units(text))
}

/// [Measures a line of text](https://learn.microsoft.com/windows/win32/api/wingdi/nf-wingdi-gettextextentpoint32w).
pub fn GetTextExtentPoint32(dc: &HDC, text: &(impl Text<TCHAR> + ?Sized), size: &mut SIZE) -> bool {
    c::GetTextExtentPoint32(*dc, units(text), size)
}

/// [Draws a line of text](https://learn.microsoft.com/windows/win32/api/wingdi/nf-wingdi-exttextoutw), clipped or spaced out.
///
/// `advances` has a number for each unit, or two with `ETO_PDY`. It refuses fewer, `ETO_GLYPH_INDEX`, and over
/// 8,192 units.
pub fn ExtTextOut(
    dc: &HDC,
    x: i32,
    y: i32,
    options: u32,
    area: Option<&RECT>,
    text: &(impl Text<TCHAR> + ?Sized),
    advances: Option<&[i32]>,
) -> bool {
    let text = units(text);
    if options & ETO_GLYPH_INDEX != 0 || text.len() > 8192 {
        return refused();
    }
    let count = text.len() * if options & ETO_PDY == 0 { 1 } else { 2 };
    // After a lead byte at the end, Windows may read the advances of one more.
    let padded = |advances: &[i32]| {
        Scratch::copy_of(
            bytes_of(advances.get(..count).ok_or(ERROR_INVALID_PARAMETER)?),
            size_of::<[i32; 2]>(),
        )
    };
    advances.map(padded).transpose().map_or_else(refuse, |advances| {
        let advances = advances.as_ref().map_or(ptr::null(), |bytes| bytes.as_ptr().cast());
        // SAFETY: `text` is text, and there are enough advances for it.
        unsafe { c::ExtTextOut(*dc, x, y, options, area, text, advances) }
    })
}

/// [Draws or measures text](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-drawtextw) in a rectangle. It refuses `DT_MODIFYSTRING`.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let screen = GetDC(None)?;
/// let mut area = RECT::default();
/// let one_line = DrawText(&screen, text!("a"), &mut area, DT_CALCRECT);
/// assert_eq!(DrawText(&screen, text!("a\nb"), &mut area, DT_CALCRECT), 2 * one_line);
/// # Ok::<(), Win32Error>(())
/// ```
pub fn DrawText(dc: &HDC, text: &(impl Text<TCHAR> + ?Sized), area: &mut RECT, format: u32) -> i32 {
    if format & DT_MODIFYSTRING != 0 {
        return refused();
    }
    // SAFETY: without that flag the text is only read.
    unsafe { c::DrawText(*dc, text, area, format) }
}

/// [Makes a font](https://learn.microsoft.com/windows/win32/api/wingdi/nf-wingdi-createfontw). It refuses a face's name of `LF_FACESIZE` units or more.
pub fn CreateFont(
    height: i32,
    width: i32,
    escapement: i32,
    orientation: i32,
    weight: i32,
    is_italic: bool,
    is_underlined: bool,
    is_struck_out: bool,
    charset: u32,
    precision: u32,
    clipping: u32,
    quality: u32,
    pitch_and_family: u32,
    face: impl OptionalText<TCHAR>,
) -> Result<Owned<HFONT>, Win32Error> {
    if optional_units(&face).is_some_and(|face| face.len() >= LF_FACESIZE) {
        return Err(ERROR_INVALID_PARAMETER);
    }
    made_or_error(|| {
        c::CreateFont(
            height,
            width,
            escapement,
            orientation,
            weight,
            is_italic,
            is_underlined,
            is_struck_out,
            charset,
            precision,
            clipping,
            quality,
            pitch_and_family,
            face,
        )
    })
    .map(Owned)
}
