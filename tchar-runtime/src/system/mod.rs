//! Paths, the environment, command lines and time.
