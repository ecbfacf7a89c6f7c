//! `use tchar::*` beside libc's glob. A name that both have is imported by itself, as the manual says.

use std::io::stdout;

use libc::*;
use tchar::*;
use tchar::{_IOFBF, BUFSIZ, fflush, setvbuf};

fn main() -> std::io::Result<()> {
    setvbuf(&mut stdout(), None, _IOFBF, BUFSIZ)?;
    fflush(&mut stdout())?;
    assert_eq!(text_format!("%d", c_int::MAX), text!("2147483647"));

    // SAFETY: each pointer is that of a local.
    unsafe {
        let mut now = 0;
        assert_eq!(time(&mut now), now);
        assert!(difftime(now, 0) > 0.0 && !gmtime(&now).is_null());
        assert!(getpid() > 0 && rand() >= 0);
    }
    Ok(())
}
