//! Reading a file.

use std::io::{self, Read, Seek};

use super::FILE;
use crate::crt::stdio::stream::encoding::Encoding;
use crate::crt::stdio::stream::reading::{LineEnd, Pages, Reader, WithReader};
use crate::encoding::Unit;
use crate::error::EBADF;

impl FILE {
    #[inline]
    fn read_with<T>(
        &mut self,
        pages: Pages,
        read: impl FnOnce(&mut Reader<'_>) -> io::Result<T>,
    ) -> io::Result<T> {
        if self.is_writing || self.deferred.is_some() || !self.mode.reads() {
            self.start_reading().inspect_err(|_| self.input.failed = true)?;
        }
        let file = &self.shared.file;
        let source = &mut &*file;
        let reader = &mut self.input.reader(source, pages)?;
        reader.whole_file = self.can_be_examined.then_some(file);
        read(reader)
    }

    #[cold]
    fn start_reading(&mut self) -> io::Result<()> {
        if !self.mode.reads() {
            return Err(EBADF.into());
        }
        if let Some(error) = self.deferred.take() {
            return Err(error);
        }
        self.write_buffer()?;
        if self.is_regular {
            self.input.restart((&self.shared.file).stream_position()?);
        }
        self.stop_writing();
        Ok(())
    }
}

impl WithReader for FILE {
    #[inline]
    fn with_reader<T>(
        &mut self,
        read: impl FnOnce(&mut Reader<'_>) -> io::Result<T>,
    ) -> io::Result<T> {
        self.read_with(Pages::current(), read)
    }

    #[inline(always)]
    fn take_verbatim<U: Unit>(&mut self) -> Option<U> {
        if self.is_writing || self.deferred.is_some() { None } else { self.input.take_verbatim() }
    }
}

impl Read for FILE {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // A pipe's next line may be long in coming.
        let many_lines = self.is_regular && self.input.encoding != Encoding::Binary;
        let mut len = 0;
        let outcome = self.read_with(Pages::UTF8, |reader| {
            len = reader.read_binary(buffer)?;
            while len < buffer.len() && (len == 0 || many_lines) {
                let (more, end) = reader.read_line(&mut buffer[len..]);
                len += more;
                match end? {
                    LineEnd::Newline => {}
                    LineEnd::EndOfFile => break,
                    // Unlike `_fgetts`, this fills the buffer with part of a character.
                    LineEnd::Full => {
                        for slot in &mut buffer[len..] {
                            let Some(byte) = reader.read_unit()? else { break };
                            *slot = byte;
                            len += 1;
                        }
                    }
                }
            }
            Ok(())
        });
        match outcome {
            Err(error) if len == 0 => return Err(error),
            outcome => self.deferred = outcome.err(),
        }
        Ok(len)
    }
}
