//! Hard input through every routine that works in memory: none panics unless it is unchecked and
//! would overflow, and the checked ones leave a terminator.

mod calls;
mod panics;
mod promises;
mod routines;
