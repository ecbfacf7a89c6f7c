# The programs in examples/windows, and what each must print. Source it after programs.sh.

examples=$root/examples/windows

check_copy_file() {
    local mode=$1 name=$2
    echo contents >"$name"
    expect "copy_file, $mode, page $system_page" \
        "$(transcript "$built/debug/copy_file.exe" "$name" | as_utf8 "$mode" && cat "$name.bak")" \
        "copied $name to $name.bak" contents
}

# 表 ends in a byte that looks like a backslash, here before a quote and before the closing one.
check_start_self() {
    expect "start_self, $1" \
        "$(transcript "$built/debug/start_self.exe" 'say "漢字 表" 表' '' 'C:\my dir\' '\\"' | as_utf8 "$1")" \
        '[say "漢字 表" 表]' '[]' '[C:\my dir\]' '[\\"]'
}

# Best fit would turn the full-width quote into a real one, and so split the argument.
check_unmappable_argument() {
    local mode=$1 output
    output=$(transcript "$built/debug/start_self.exe" --child 'a＂ b')
    if [ "$mode" = unicode ]; then
        expect "an argument beyond page 1252 arrives, $mode" "$output" '[a＂ b]'
    else
        expect "an argument beyond page 1252 stops _tmain, $mode" "$output" \
            "cannot pass argument 2 (a＂ b) to this program: code page 1252 has no '＂' (U+FF02)" 'exit 2'
    fi
}

check_win_main() {
    expect "win_main, $1" \
        "$(transcript "$built/debug/win_main.exe" -o 'ソフト 表' | as_utf8 "$1")" \
        'line: -o "ソフト 表"' '[-o]' '[ソフト 表]' 'exit 2'
}

check_load_string() {
    expect "load_string, $1" "$(transcript "$built/debug/load_string.exe" 1 2 3 4 65537 | as_utf8 "$1")" \
        '1: Ready' '2: 表を開く' '3: a NUL inside the text at index 4' \
        '4: there is no string resource 4' '65537: there is no string resource 65537'
}

check_programs() {
    local mode
    for mode in "${modes[@]}"; do
        build_in "$mode" --manifest-path "$examples/programs/Cargo.toml"
        enter_empty_folder
        use_system_page 1252
        check_copy_file "$mode" 'café €.txt'
        check_unmappable_argument "$mode"
        use_system_page 932
        check_copy_file "$mode" 'ソフト 表.txt'
        check_start_self "$mode"
        check_win_main "$mode"
        check_load_string "$mode"
    done
}

check_utf8_manifest() {
    local mode page
    enter_empty_folder
    # Cargo finds the .cargo/config.toml that declares the page only from that folder.
    for mode in "${modes[@]}"; do
        (cd "$examples/utf8" && build_in "$mode")
        for page in 1252 932; do
            use_system_page $page
            expect "utf8, $mode, page $page" "$(transcript "$built/debug/utf8.exe")" \
                'GetACP() is 65001' '漢字.txt: found it'
        done
    done
    (cd "$examples/utf8" && build_in mbcs --no-default-features)
    expect "utf8 without its manifest" "$(transcript "$built/debug/utf8.exe" | cut -d: -f1-2)" \
        "error: this program was built for code page 65001, but the system's is 932" 'exit 1'
}

check_dll_callers() {
    expect "$1, from C" "$(transcript ./narrow.exe)" '00000000 83 5c 2e 63' '8007007a'
    expect "$1, from C with UNICODE" "$(transcript ./wide.exe)" '00000000 30bd 2e 63' '8007007a 30bd'
    expect "$1, from C++" "$(transcript ./either_unit.exe)" 'wchar_t: 0 8868 0' 'unsigned short: 0 8868 0'
}

check_dll() {
    local mode size callers=$examples/dll/callers manifest=--manifest-path=$examples/dll/Cargo.toml
    enter_empty_folder
    use_system_page 932

    build_in sbcs "$manifest" --no-default-features --profile small
    cp "$built/small/leaf.dll" .
    local options=(-Wall -Wextra -Werror -fexec-charset=CP932 leaf.dll)
    x86_64-w64-mingw32-gcc "$callers/generic.c" "${options[@]}" -o narrow.exe
    x86_64-w64-mingw32-gcc "$callers/generic.c" "${options[@]}" -DUNICODE -o wide.exe
    x86_64-w64-mingw32-g++ "$callers/either_unit.cpp" "${options[@]}" -static-libgcc -o either_unit.exe
    size=$(wc -c <leaf.dll)
    check_dll_callers "the no_std DLL of $size bytes"
    [ "$size" -le $((40 * 1024)) ] || fail "the no_std DLL has outgrown 40 KiB: is a conversion table linked?"

    for mode in "${modes[@]}"; do
        build_in "$mode" "$manifest"
        cp "$built/debug/leaf.dll" .
        check_dll_callers "the DLL, $mode"
    done
}
