//! The string helpers of kernel32, user32 and shlwapi.
