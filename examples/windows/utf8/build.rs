//! Embeds the manifest that makes UTF-8 the program's ANSI code page.

use embed_manifest::manifest::ActiveCodePage;
use embed_manifest::{embed_manifest, new_manifest};

fn main() {
    if cfg!(feature = "manifest") {
        let manifest = new_manifest("Tchar.Utf8").active_code_page(ActiveCodePage::Utf8);
        embed_manifest(manifest).expect("cannot embed the manifest");
    }
    println!("cargo::rerun-if-changed=build.rs");
}
