//! A whole program: `examples/logsum` on a log of 100 MB, beside its original in C on Microsoft's
//! runtime. Both run under Wine, and must print the same.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::Command;
use std::time::Instant;
use std::{array, env};

use fastrand::Rng;
use tchar_benches::{Table, Target, duration, wanted};

const SIZE: usize = 100_000_000;
const ROUNDS: usize = 3;

/// Builds both programs for the mode `$1` in the folder `$2`.
const BUILD: &str = r#"
    for script in common cross programs ports; do windows_triple=$CARGO_BUILD_TARGET source .ci/lib/$script.sh; done
    build_original examples/c/logsum.c "$1" "$2/original.exe" -O2
    build_in "$1" --release --example logsum
    cp "$CARGO_TARGET_DIR/$CARGO_BUILD_TARGET/release/examples/logsum.exe" "$2/port.exe"
"#;

fn write_log(path: &Path) {
    let levels = ["INFO", "INFO", "INFO", "INFO", "info", "WARN", "Warn", "ERROR"];
    let folders = [r"C:\www", r"C:\www\img", r"C:\inetpub\wwwroot\static\v2", "C:/www/cgi"];
    let names = "index.html Logo.PNG style.css app.js search.exe favicon.ico robots.txt about.html \
                 banner.jpg INDEX.HTML vendor.min.js report-2024.pdf";
    let names: Vec<&str> = names.split(' ').collect();
    let messages =
        ["served", "served from the cache", "slow disk", "timed out after 30 s, retrying"];

    let rng = &mut Rng::with_seed(1);
    let mut log = BufWriter::new(File::create(path).expect("a scratch file"));
    let mut size = 0;
    while size < SIZE {
        let [level, folder, name, message] =
            [&levels[..], &folders, &names, &messages].map(|all| all[rng.usize(..all.len())]);
        let [hour, minute, second] = [24, 60, 60].map(|limit| rng.u8(..limit));
        let bytes = rng.u32(..1 << 20) >> rng.u8(..12);
        let line = format!(
            "{hour:02}:{minute:02}:{second:02} {level} {folder}\\{name} {bytes} {message}\r\n"
        );
        log.write_all(line.as_bytes()).expect("the log can be written");
        size += line.len();
    }
    log.flush().expect("the log can be written");
}

/// The nanoseconds that `program` takes on `log`, and what it prints.
fn run(folder: &Path, program: &str, log: &str) -> (f64, Vec<u8>) {
    let start = Instant::now();
    let output = Command::new("wine").args([program, log]).current_dir(folder).output();
    let output = output.expect("Wine starts");
    assert!(output.status.success(), "{program} fails: {output:?}");
    (start.elapsed().as_nanos() as f64, output.stdout)
}

fn main() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    if env::var_os("CARGO_BUILD_TARGET").is_none() {
        let mut again = Command::new(root.join(".ci/windows"));
        again.arg("run").arg(env::current_exe().expect("this program has a path"));
        return assert!(
            again.args(env::args().skip(1)).status().expect("the lane starts").success()
        );
    }
    let folder = &root.join("benches/target/logsum");
    fs::create_dir_all(folder).expect("a scratch folder");
    write_log(&folder.join("big.log"));
    fs::write(folder.join("empty.log"), "").expect("a scratch file");

    let table = Table::new("`logsum` on 100 MB", &["Mode", "tchar", "C", "Times as fast"]);
    for mode in ["unicode", "mbcs", "sbcs"].into_iter().filter(|mode| wanted(mode)) {
        let mut build = Command::new("bash");
        build.args(["-c", BUILD, "build", mode]).arg(folder).current_dir(&root);
        assert!(build.status().expect("bash starts").success());

        let mut least = [f64::INFINITY; 4];
        for _ in 0..ROUNDS {
            let runs: [_; 4] = array::from_fn(|index| {
                run(
                    folder,
                    ["port.exe", "original.exe"][index % 2],
                    ["big.log", "empty.log"][index / 2],
                )
            });
            assert!(runs[0].1 == runs[1].1, "the two print different summaries in {mode} mode");
            least = array::from_fn(|index| least[index].min(runs[index].0));
        }
        // The run on an empty log is the time that Wine takes to start a program.
        let ours = least[0] - least[2];
        let theirs = least[1] - least[3];
        let ratio = Target::AtLeast(2.0).judge(theirs / ours);
        table.row(&[&mode, &duration(ours), &duration(theirs), &ratio]);
    }
    fs::remove_dir_all(folder).expect("the scratch folder can be removed");
}
