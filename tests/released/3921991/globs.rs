//! `use tchar::*` beside other globs, which holds only while we add none of their names.

use std::io::prelude::*;

use libc::*;
use tchar::*;

fn main() {
    let mut line = Vec::new();
    _ftprintf!(&mut line, "%s=%d", text!("limit"), c_int::MAX).unwrap();
    line.write_all(b";").unwrap();
    assert_eq!(line, b"limit=2147483647;");

    // SAFETY: each pointer is that of a C string, of a local, or of the file while it is open.
    unsafe {
        let file = tmpfile();
        assert_eq!(fwrite(c"abc".as_ptr().cast(), 1, 3, file), 3);
        assert_eq!((ftell(file), fseek(file, 1, SEEK_SET)), (3, 0));
        let mut byte = 0_u8;
        assert_eq!((fread((&raw mut byte).cast(), 1, 1, file), byte), (1, b'b'));
        rewind(file);
        assert!(fileno(file) > STDERR_FILENO);

        let memory = malloc(4);
        memcpy(memory, c"abc".as_ptr().cast(), 4);
        assert_eq!(memcmp(memory, c"abc".as_ptr().cast(), 4), 0);
        free(memory);
        assert_eq!(abs(-1), EXIT_FAILURE);
        exit(EXIT_SUCCESS);
    }
}
