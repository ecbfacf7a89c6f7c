//! Decides whether text that is added to a file is converted, and to what.
//!
//! A file must not end up in two encodings, so new text follows what is there. That is easy if the
//! file has a byte-order mark or the program has stated an encoding. A "plain" file has neither, and
//! its encoding is guessed when the first text beyond ASCII arrives: from the file's contents if
//! they can be read, and else from that text.
//!
//! Narrow text for a UTF-8 file may be in the locale's page, or be UTF-8 already. It is held back
//! as "undecided" until there is enough of it to tell.

use std::io;
use std::vec::Vec;

use super::FILE;
use crate::crt::stdio::stream::encoding::{Encoding, ascii_len, narrow_page, page_of_narrow};
use crate::crt::stdio::stream::guess::Guess;
use crate::crt::stdio::stream::late_mark::LateMark;
use crate::crt::stdio::stream::plain_pages::PlainPages;
use crate::encoding::{CodePage, Layout, Locale, OnLoss};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Route {
    Pass,
    /// To the file's [`target`](FILE::target), from this page if the text is narrow.
    ConvertFrom(CodePage),
}

/// The bytes of narrow text that are gathered to tell whether it is UTF-8, unless its line or its
/// call ends first.
const ENOUGH_TO_JUDGE: usize = 64;

const FROM_UNICODE: Route = Route::ConvertFrom(CodePage::UTF8);

impl FILE {
    /// The encoding that text is converted to.
    #[inline]
    pub(super) fn target(&self) -> Encoding {
        match (self.input.encoding, self.input.guess) {
            (Encoding::Plain, Some(guess)) if !guess.is_utf8() => {
                Encoding::Page(PlainPages::of(Locale::current()).chosen_by(guess))
            }
            (Encoding::Plain, _) => Encoding::Utf8,
            (encoding, _) => encoding,
        }
    }

    /// Whether wide text beyond ASCII is written as UTF-8, with nothing left to decide.
    pub(super) fn takes_wide_as_utf8(&self) -> bool {
        self.target() == Encoding::Utf8 && !self.awaits_wide_text()
    }

    #[inline]
    fn awaits_wide_text(&self) -> bool {
        self.input.encoding == Encoding::Plain && !self.output.has_wide_text
    }

    /// Whether the file is plain, and nothing beyond ASCII has been seen in it.
    #[inline]
    fn is_unjudged(&self) -> bool {
        self.input.encoding == Encoding::Plain && self.input.guess.is_none()
    }

    #[inline]
    pub(super) fn route_wide(&mut self, text: &[u16]) -> io::Result<Route> {
        if self.awaits_wide_text()
            && let Some(&first) = text.get(ascii_len(text))
        {
            self.start_wide_text(first)?;
        }
        Ok(if self.input.encoding == Encoding::Binary { Route::Pass } else { FROM_UNICODE })
    }

    /// Prepares a plain file for its `first` wide unit beyond ASCII.
    #[cold]
    fn start_wide_text(&mut self, first: u16) -> io::Result<()> {
        let pages = PlainPages::of(Locale::current());
        let mut is_certain = !matches!(pages.first.layout(), Layout::DoubleByte(_));
        if self.input.guess.is_none() {
            let held = self.judge_contents(pages)?;
            // Only characters of two bytes in UTF-8 can pass for those of a page.
            is_certain |= held.map_or(first >= 0x800, |held| !held.is_doubtful());
            self.input.guess = Some(held.unwrap_or(Guess::Utf8));
        }
        self.output.has_wide_text = true;
        if !is_certain
            && self.target() == Encoding::Utf8
            && let Some(path) = self.path.take()
        {
            self.shared.set_late_mark(LateMark::new(path, &self.shared.file, pages)?);
        }
        Ok(())
    }

    /// For [`io::Write`], whose text is UTF-8 where the file's encoding is stated.
    pub(super) fn route_bytes(&mut self, bytes: &[u8]) -> Route {
        if self.is_unjudged() && !self.can_be_examined && !bytes.is_ascii() {
            let is_utf8 = str::from_utf8(bytes).is_ok();
            let pages = PlainPages::of(Locale::current());
            self.input.guess = Some(if is_utf8 { Guess::Utf8 } else { Guess::of(bytes, pages) });
        }
        match self.input.encoding {
            Encoding::Binary | Encoding::Plain => Route::Pass,
            _ => FROM_UNICODE,
        }
    }

    #[inline]
    pub(super) fn write_narrow(&mut self, text: &[u8], taken: usize) -> io::Result<()> {
        let locale = Locale::current();
        let route = match self.output.narrow_route {
            Some((known, route)) if known == locale && self.output.undecided.is_none() => route,
            _ if self.output.undecided.is_some() || !text.is_ascii() => {
                return self.route_and_write(text, locale, taken);
            }
            _ if matches!(self.input.encoding, Encoding::Binary | Encoding::Plain)
                && self.output.unfinished.is_empty() =>
            {
                Route::Pass
            }
            _ => Route::ConvertFrom(narrow_page(locale)),
        };
        self.send(text, route, taken)
    }

    /// Writes the first narrow text that is not ASCII, which decides for the rest.
    #[cold]
    fn route_and_write(&mut self, new: &[u8], locale: Locale, taken: usize) -> io::Result<()> {
        let page = page_of_narrow(new, locale);
        if self.output.undecided.is_none()
            && let Some(route) = self.route_by_file(new, page, locale)?
        {
            self.output.narrow_route = Some((locale, route));
            return self.send(new, route, taken);
        }
        // The file is UTF-8 and the program never said so: it may well be writing UTF-8 itself.
        let (text, _) = self.output.undecided.get_or_insert((Vec::new(), locale));
        text.extend(new);
        if text.len() >= ENOUGH_TO_JUDGE || new.contains(&b'\n') {
            return self.write_undecided();
        }
        let as_utf8 = if Guess::of(text, PlainPages::only(page)).is_utf8() {
            text.clone()
        } else {
            page.narrow_to_string(text, OnLoss::Replace)?.into_bytes()
        };
        self.shared.set_last_words(as_utf8);
        Ok(())
    }

    /// The route of narrow `text` in `page`, or `None` if that depends on whether it is UTF-8.
    fn route_by_file(
        &mut self,
        text: &[u8],
        page: CodePage,
        locale: Locale,
    ) -> io::Result<Option<Route>> {
        let is_stated = self.mode.encoding != Encoding::Plain;
        Ok(match self.input.encoding {
            Encoding::Binary => Some(Route::Pass),
            Encoding::Page(stated) if stated == page => Some(Route::Pass),
            Encoding::Utf8 if !is_stated && page != CodePage::UTF8 => None,
            Encoding::Plain => {
                let pages = PlainPages::of(locale);
                if self.input.guess.is_none() && page != CodePage::UTF8 {
                    self.input.guess = self.judge_contents(pages)?;
                }
                if self.input.guess == Some(Guess::Utf8) && page != CodePage::UTF8 {
                    return Ok(None);
                }
                // One byte tells little, so a file that can be examined later is left for then.
                if self.input.guess.is_none() && (text.len() > 1 || !self.can_be_examined) {
                    self.input.guess = Some(guess_for_narrow(text, page, pages));
                }
                Some(Route::Pass)
            }
            _ => Some(Route::ConvertFrom(page)),
        })
    }

    /// Judges and writes any undecided text, without waiting for more.
    #[inline]
    pub(super) fn settle(&mut self) -> io::Result<()> {
        if self.output.undecided.is_none() { Ok(()) } else { self.write_undecided() }
    }

    #[cold]
    fn write_undecided(&mut self) -> io::Result<()> {
        let Some((text, locale)) = self.output.undecided.take() else { return Ok(()) };
        self.shared.set_last_words(Vec::new());
        let page = page_of_narrow(&text, locale);
        let guess = Guess::of(&text, PlainPages::only(page));
        let route = if guess.is_utf8() { Route::Pass } else { Route::ConvertFrom(page) };
        self.output.narrow_route = (guess != Guess::ProbablyUtf8).then_some((locale, route));
        self.send(&text, route, 0)
    }

    /// What the file holds beyond ASCII, if that can be seen and `pages` leave a choice.
    #[cold]
    pub(super) fn judge_contents(&mut self, pages: PlainPages) -> io::Result<Option<Guess>> {
        if !self.can_be_examined || pages.first == CodePage::UTF8 {
            return Ok(None);
        }
        self.shared.flush()?;
        Guess::of_ends_or_file(&self.shared.file, pages)
    }
}

/// What a file is taken for whose first text beyond ASCII is narrow, and should be in `page`.
fn guess_for_narrow(text: &[u8], page: CodePage, pages: PlainPages) -> Guess {
    if page == CodePage::UTF8 {
        return Guess::Utf8;
    }
    match Guess::of(text, pages) {
        Guess::Utf8 => Guess::Utf8,
        // One byte may be half of a character.
        Guess::SecondPage if page == pages.second && text.len() > 1 => Guess::SecondPage,
        _ => Guess::Page,
    }
}
