//! What a name with many `\` costs off Windows. This program defines the two functions of the C
//! library through which `std` asks the disk, and counts their calls.

#![cfg(all(target_os = "linux", target_env = "gnu", feature = "std"))]

use std::cell::Cell;
use std::ffi::{CStr, c_char, c_int, c_uint, c_void};
use std::path::{Path, PathBuf};
use std::{env, fs, mem, process};

use tchar::unicode::*;

thread_local! {
    static LOOK_UPS: Cell<usize> = const { Cell::new(0) };
    static LISTINGS: Cell<usize> = const { Cell::new(0) };
}

fn of_the_library(name: &CStr) -> *mut c_void {
    // SAFETY: the name is terminated.
    let function = unsafe { libc::dlsym(libc::RTLD_NEXT, name.as_ptr()) };
    assert!(!function.is_null());
    function
}

#[unsafe(no_mangle)]
unsafe extern "C" fn statx(
    folder: c_int,
    path: *const c_char,
    flags: c_int,
    mask: c_uint,
    result: *mut c_void,
) -> c_int {
    type Statx = unsafe extern "C" fn(c_int, *const c_char, c_int, c_uint, *mut c_void) -> c_int;
    LOOK_UPS.set(LOOK_UPS.get() + 1);
    // SAFETY: the library's function has this signature, and the caller's promise is the same.
    unsafe {
        let statx: Statx = mem::transmute(of_the_library(c"statx"));
        statx(folder, path, flags, mask, result)
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn opendir(path: *const c_char) -> *mut c_void {
    type Opendir = unsafe extern "C" fn(*const c_char) -> *mut c_void;
    LISTINGS.set(LISTINGS.get() + 1);
    // SAFETY: as for `statx`.
    unsafe {
        let opendir: Opendir = mem::transmute(of_the_library(c"opendir"));
        opendir(path)
    }
}

/// A folder for one test, which is removed afterwards.
struct Root(PathBuf);

impl Root {
    fn holding(folders: &[&str]) -> Self {
        let test = std::thread::current().id();
        let root = Self(env::temp_dir().join(format!("tchar-look-ups-{}-{test:?}", process::id())));
        folders.iter().for_each(|folder| fs::create_dir_all(root.0.join(folder)).unwrap());
        root
    }

    /// The system's name for `name` in this folder, with the look-ups and the listings that it took.
    fn resolve(&self, name: &str) -> (String, usize, usize) {
        let root = format!("{}/", self.0.display());
        LOOK_UPS.set(0);
        LISTINGS.set(0);
        let path = os_path(&format!("{root}{name}").parse::<TString>().unwrap()).unwrap();
        (path.to_str().unwrap()[root.len()..].into(), LOOK_UPS.get(), LISTINGS.get())
    }
}

impl Drop for Root {
    fn drop(&mut self) {
        _ = fs::remove_dir_all(&self.0);
    }
}

#[test]
fn nothing_is_looked_up_below_a_missing_folder() {
    let (path, look_ups, _) = Root::holding(&["b"]).resolve(&r"a\".repeat(16_000));
    assert!(path == "a/".repeat(16_000));
    assert!((1..300).contains(&look_ups), "{look_ups}");
}

#[test]
fn each_folder_that_exists_costs_one_look_up_and_one_listing() {
    let deep = "a/".repeat(400);
    let (path, look_ups, listings) =
        Root::holding(&[&format!(r"{deep}x\y")]).resolve(&format!(r"{}x\y\z", r"a\".repeat(400)));
    assert_eq!(path, format!(r"{deep}x\y/z"));
    assert!((1..400 + 300).contains(&look_ups), "{look_ups}");
    assert!(listings <= 401, "{listings}");
}

#[test]
fn a_folder_that_is_met_again_is_not_listed_again() {
    let root = Root::holding(&["a", r"x\y"]);
    for step in [r".\", r"\", r"a\..\", r".\a\\..\", r".\.\.\.\.\.\.\./"] {
        let steps = step.repeat(3000 / step.len());
        let (path, look_ups, listings) = root.resolve(&format!(r"{steps}x\y\z"));
        assert!(path == format!(r"{}x\y/z", steps.replace('\\', "/")), "{step}");
        assert!((1..steps.matches('\\').count() + 300).contains(&look_ups), "{step}: {look_ups}");
        assert!((1..=2).contains(&listings), "{step}: {listings}");
    }
    // The system refuses a path of more than 4,096 bytes, and so nothing beyond is asked for.
    let (_, look_ups, _) = root.resolve(&r".\".repeat(16_000));
    assert!(look_ups < 2048 + 300, "{look_ups}");
}

/// A folder may hold millions of files.
#[test]
fn an_ordinary_name_lists_no_folder() {
    let root = Root::holding(&[&"a/".repeat(20)]);
    assert_eq!(root.resolve(&r"a\".repeat(20)).2, 0);
    assert_eq!(root.resolve(&"a/".repeat(20)), ("a/".repeat(20), 0, 0));
}

/// The rule, tried on every start of the name.
fn naive(root: &Path, name: &str) -> String {
    let mut path = String::new();
    let mut rest = name;
    loop {
        let reach = rest.find('/').unwrap_or(rest.len());
        let ends = rest[..reach].match_indices('\\').map(|(end, _)| end).chain([reach]);
        let exists = |&end: &usize| {
            fs::symlink_metadata(format!("{}/{path}{}", root.display(), &rest[..end])).is_ok()
        };
        let end = ends.clone().rev().find(exists).or(ends.min()).unwrap();
        path += &rest[..end];
        let Some(after) = rest.get(end + 1..) else { return path };
        path.push('/');
        rest = after;
    }
}

#[test]
fn the_longest_name_that_exists_wins_at_any_depth() {
    let longest = r"b\".repeat(127) + "b";
    let root = Root::holding(&["a/b", r"a/a\b/a", r"a\b/\a", r"a\b\a", r"b\", r"a/..\b", &longest]);
    std::os::unix::fs::symlink("nowhere", root.0.join(r"b\a")).unwrap();
    std::os::unix::fs::symlink("a", root.0.join(r"a\a")).unwrap();
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let mut name = r".\".repeat(rng.usize(..2) * 30);
        for _ in 0..rng.usize(..8) {
            name += rng.choice(["a", "a", "a", "b", "b", ".", "", r"a\..", &longest]).unwrap();
            name += rng.choice([r"\", r"\", r"\", "/"]).unwrap();
        }
        name += rng.choice(["", "a", "b"]).unwrap();
        assert_eq!(root.resolve(&name).0, naive(&root.0, &name), "{name}");
    }
}
