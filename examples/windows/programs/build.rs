//! Links the string table into `load_string`.

fn main() {
    println!("cargo::rerun-if-changed=strings.rc");
    embed_resource::compile_for("strings.rc", ["load_string"], embed_resource::NONE)
        .manifest_required()
        .expect("cannot compile strings.rc");
}
