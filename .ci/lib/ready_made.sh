# The examples that stand on tchar-win32, beside their C, and what that crate adds to a program. Source it after
# examples.sh and ports.sh.

# beside_original NAME MODE TITLE RUN EXPECTED-LINES...: RUN is a function that runs the program that it is given,
# in an empty folder. Both the port and its C must print the lines.
beside_original() {
    local program original=$cross/$windows_triple/originals/$2/$1.exe
    [ "$original" -nt "$built/$1.exe" ] || build_original "$examples/programs/c/$1.c" "$2" "$original"
    for program in "$original" "$built/$1.exe"; do
        enter_empty_folder
        cp "$(dirname "$original")/ms_ucrt_.dll" .
        expect "$3, $2, $([ "$program" = "$original" ] && echo C || echo Rust)" "$($4 "$program" | as_utf8 "$2")" "${@:5}"
    done
}

# The second byte of 表, ソ and 能 looks like a backslash.
registry_key='Software\tchar 機能'

# run_survey PATTERN VALUE PROGRAM
run_survey() {
    mkdir 一覧表
    cp "$3" 一覧表/ソフト.exe
    echo 1 >'一覧表/a 表.txt'
    echo 22 >'一覧表/b ソ.txt'
    SURVEYED=表示ソフトの長い長い長い名前です transcript 一覧表/ソフト.exe "$1" "$registry_key" "$2" %SURVEYED%
}
survey_what_exists() { run_survey '*.txt' 表題 "$1"; }
survey_what_is_missing() { run_survey '能*' 無 "$1"; }

check_survey() {
    local expanded='expanded: 表示ソフトの長い長い長い名前です' missing='error 2: ファイルが見つかりません。'
    beside_original survey "$1" survey survey_what_exists \
        'folder: 一覧表' 'file: a 表.txt, 2 bytes' 'file: b ソ.txt, 3 bytes' 'value: 予定表' "$expanded"
    beside_original survey "$1" "survey's errors" survey_what_is_missing \
        'folder: 一覧表' "能*: $missing" "無: $missing" "$expanded" 'exit 1'
}

# run_launcher PROGRAM INI-LINE...: of two lines with one key, the first counts.
run_launcher() {
    printf '%s\r\n' '[launch]' "${@:2}" 'from=元の表' 'to=写し ソ' "key=$registry_key" | iconv -t CP932 >設定表.ini
    echo contents >元の表
    WHO=世界 transcript "$1" 設定表.ini 'say "漢字 表" 表' '' 'C:\my ソ\' '\\"'
}
launch_itself() { run_launcher "$1" && cat '写し ソ'; }
launch_twice() { run_launcher "$1" >/dev/null && run_launcher "$1"; }
launch_nothing() { run_launcher "$1" 'program=無い 表.exe'; }
launch_without_key() { run_launcher "$1" 'key=Software\無'; }

check_launcher() {
    local copied='copied 元の表 to 写し ソ' missing='error 2: ファイルが見つかりません。'
    beside_original launcher "$1" launcher launch_itself "$copied" '[今日は 世界]' '[say "漢字 表" 表]' '[]' \
        '[C:\my ソ\]' '[\\"]' "the child's code is 5" contents
    beside_original launcher "$1" "launcher, with its copy there" launch_twice '写し ソ: error 80: ファイルはすでに存在します。' 'exit 1'
    beside_original launcher "$1" "launcher, with no program" launch_nothing "$copied" "無い 表.exe: $missing" 'exit 1'
    beside_original launcher "$1" "launcher, with no key" launch_without_key "Software\\無: $missing" 'exit 1'
}

# Waits until the window has this title, which it gets as each note is added.
await_title() {
    timeout 60 xdotool search --sync --onlyvisible --name "^$1\$" || fail "no window has the title $1"
}

# Types a note, then brings the second one back with a click, and adds to it.
check_notes() {
    local window
    enter_empty_folder
    transcript "$built/notes.exe" 予定表 'ソフト 能' >printed &
    window=$(await_title 'Notes \(2\)')
    xdotool mousemove --window "$window" 100 20 click 1 type 'abc'
    xdotool key Return
    await_title 'Notes \(3\)' >/dev/null
    xdotool mousemove --window "$window" 100 62 click 1 type ' 2'
    xdotool key Return
    await_title 'Notes \(4\)' >/dev/null
    xdotool key Escape
    wait $!
    expect "notes, $1" "$(as_utf8 "$1" <printed)" 予定表 'ソフト 能' abc 'ソフト 能 2'
}

# check_ready_made MODE: once the programs are built, in page 932.
check_ready_made() {
    wine reg add "HKCU\\$registry_key" /v 表題 /d 予定表 /f </dev/null >/dev/null
    wine reg add "HKCU\\$registry_key" /v Greeting /t REG_EXPAND_SZ /d '今日は %WHO%' /f </dev/null >/dev/null
    check_survey "$1"
    check_launcher "$1"
    wine reg delete "HKCU\\$registry_key" /f </dev/null >/dev/null
    check_notes "$1"
}

# imports_of BODY: each DLL and function that a debug build of this `main` imports.
imports_of() {
    echo "#![allow(unused_imports)] use tchar::*; use tchar_win32::*; fn main() { _tprintf!(text!(\"a\")); $1 }" >src/main.rs
    cargo build --quiet
    "$mingw-objdump" -p "$cross/$windows_triple/debug/caller.exe" |
        awk '/DLL Name:/ { dll = tolower($3) } /^$/ { dll = "" } dll && $1 ~ /^[0-9a-f]+$/ { print dll, $3 }' | sort -u
}

# A function that is not called adds no import. One that is adds only its own, and its owner's.
check_imports() {
    local before library symbols
    enter_empty_folder
    mkdir src
    cp "$root/Cargo.lock" .
    printf "[package]\nname = 'caller'\nedition = '2024'\n[workspace]\n[dependencies]\ntchar.path = '%s'\n" "$root" >Cargo.toml
    mkdir -p empty/src && : >empty/src/lib.rs
    printf "[package]\nname = 'tchar-win32'\nedition = '2024'\n" >empty/Cargo.toml
    echo "tchar-win32.path = 'empty'" >>Cargo.toml
    before=$(imports_of '')
    grep -q '^kernel32.dll ' <<<"$before" || fail "cannot read a program's imports"

    sed -i "s|'empty'|'$root/tchar-win32'|" Cargo.toml
    expect "tchar-win32 alone imports nothing" "$(imports_of '')" "$before"
    # A linker may take an object whole, so none may name a function of Windows'.
    library=$(ls -t "$cross/$windows_triple"/debug/deps/libtchar_win32-*.rlib | head -1)
    symbols=$("$mingw-nm" -Au "$library" 2>/dev/null | awk '/rcgu\.o:/ { print $NF }')
    [ -n "$symbols" ] || fail "cannot read the symbols of $library"
    expect "the library's own code calls no DLL" "$(grep -E '^(__imp_)?_?[A-Z][A-Za-z0-9]*(@[0-9]+)?$' <<<"$symbols" | grep -vE '^(__imp_)?_+(ZN|R[A-Z])' || true)" ''
    expect "a call imports only what it needs" \
        "$(imports_of 'SHGetSpecialFolderPath(None, &mut [0; MAX_PATH], 0, false); _ = HMODULE::current();
            _ = RegOpenKey(HKEY_CURRENT_USER, None);' | comm -13 <(echo "$before") -)" \
        'advapi32.dll RegCloseKey' 'advapi32.dll RegOpenKeyExA' 'shell32.dll SHGetSpecialFolderPathA'
}

# The README's program, outside the checkout: from the packages in each mode, and installed from a git URL.
check_packaged() {
    local mode patches
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    patches=$(unpack_packages "$work")
    mkdir -p "$work/user/src"
    cd "$work/user"
    readme_block rust,ignore >src/main.rs

    write_manifest "version = '0'" "$patches"
    for mode in "${modes[@]}"; do
        profile=dev build_in "$mode"
        check_backup "$cross/$windows_triple/debug/user.exe" "from its package, $mode"
    done

    write_manifest "git = 'file://$work/clone'" ""
    # Debian's Cargo cannot clone, so the machine's own drives Debian's compiler.
    RUSTC=/usr/bin/rustc PATH=${PATH#/usr/bin:} cargo install --quiet --debug --path . --root "$work/root"
    check_backup "$work/root/bin/user.exe" "installed"
}

# write_manifest SOURCE PATCHES
write_manifest() {
    rm -f Cargo.lock
    printf '%s\n' '[package]' "name = 'user'" "edition = '2024'" '[dependencies]' "tchar = { $1 }" "tchar-win32 = { $1 }" \
        '[patch.crates-io]' "$(grep -v tchar-build <<<"$2")" >Cargo.toml
}

# check_backup PROGRAM TITLE
check_backup() {
    rm -f backup.exe
    expect "tchar-win32, $2" "$(transcript "$1" && cmp "$1" backup.exe && transcript "$1")" 'Error: Win32Error(80)' 'exit 1'
}
