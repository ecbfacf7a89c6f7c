//! Compiles all of the C but `ported.c`.

use std::env;

use tchar_build::{Config, cc};

fn main() -> Result<(), tchar_build::Error> {
    let toolchain = env::var("CARGO_CFG_TARGET_ENV").unwrap();
    let is_x86 = env::var("CARGO_CFG_TARGET_ARCH").unwrap() == "x86";
    let mut config = Config::from_features()?.def_file("c/listed.def")?;
    if is_x86 {
        config = config.def_file(format!("c/decorated_{toolchain}.def"))?;
    } else {
        config = config.def_file("c/undecorated.def")?;
    }

    let mut cpp = cc::Build::new();
    cpp.cpp(true).cpp_link_stdlib(None).files(["c/class.cpp", "c/registrar.cpp"]);
    // The other format of object, in another folder.
    if toolchain == "gnu" {
        cpp.flag("-Wa,-mbig-obj").flag("-fno-exceptions");
    }
    config.compile(cpp.out_dir(env::var("OUT_DIR").unwrap() + "/cpp"), "classes")?;

    let names = "data dll_main events forwarder functions initialiser listed replaced unused";
    let mut c = cc::Build::new();
    c.files(names.split(' ').map(|name| format!("c/{name}.c")));
    println!("cargo::rerun-if-env-changed=RESOURCE_OBJECT");
    config.compile(c.objects(env::var_os("RESOURCE_OBJECT")), "functions")
}
