# The programs in examples/windows and examples/mixed, and what each must print. Source it after programs.sh.

examples=$root/examples/windows

check_copy_file() {
    local mode=$1 name=$2
    echo contents >"$name"
    expect "copy_file, $mode, page $system_page" \
        "$(transcript "$built/copy_file.exe" "$name" | as_utf8 "$mode" && cat "$name.bak")" \
        "copied $name to $name.bak" contents
}

# 表 ends in a byte that looks like a backslash, here before a quote and before the closing one.
check_start_self() {
    expect "start_self, $1" \
        "$(transcript "$built/start_self.exe" 'say "漢字 表" 表' '' 'C:\my dir\' '\\"' | as_utf8 "$1")" \
        '[say "漢字 表" 表]' '[]' '[C:\my dir\]' '[\\"]'
}

# Best fit would turn the full-width quote into a real one, and so split the argument.
check_unmappable_argument() {
    local mode=$1 output
    output=$(transcript "$built/start_self.exe" --child 'a＂ b')
    if [ "$mode" = unicode ]; then
        expect "an argument beyond page 1252 arrives, $mode" "$output" '[a＂ b]'
    else
        expect "an argument beyond page 1252 stops _tmain, $mode" "$output" \
            "cannot pass argument 2 (a＂ b) to this program: code page 1252 has no '＂' (U+FF02)" 'exit 2'
    fi
}

check_win_main() {
    expect "win_main, $1" \
        "$(transcript "$built/win_main.exe" -o 'ソフト 表' | as_utf8 "$1")" \
        'line: -o "ソフト 表"' '[-o]' '[ソフト 表]' 'exit 2'
}

check_load_string() {
    expect "load_string, $1" "$(transcript "$built/load_string.exe" 1 2 3 4 65537 | as_utf8 "$1")" \
        '1: Ready' '2: 表を開く' '3: a NUL inside the text at index 4' \
        '4: there is no string resource 4' '65537: there is no string resource 65537'
}

check_programs() {
    local mode
    use_microsoft_runtime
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
        check_ready_made "$mode"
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
            expect "utf8, $mode, page $page" "$(transcript "$built/utf8.exe")" \
                'GetACP() is 65001' '漢字.txt: found it'
        done
    done
    (cd "$examples/utf8" && build_in mbcs --no-default-features)
    expect "utf8 without its manifest" "$(transcript "$built/utf8.exe" | cut -d: -f1-2)" \
        "error: this program was built for code page 65001, but the system's is 932" 'exit 1'
}

# build_caller PROGRAM COMPILER SOURCE OPTIONS...: in 32 bits a caller asks for `Name@12`, and the
# fixup finds the DLL's plain `Name`.
build_caller() {
    "$mingw-$2" "${@:4}" "$examples/dll/callers/$3" -Wall -Wextra -Werror -fexec-charset=CP932 \
        -static-libgcc -Wl,--enable-stdcall-fixup "$built/leaf.dll" -o "$1.exe"
}

check_dll_callers() {
    local caller
    expect "$1, from C" "$(transcript ./narrow.exe)" '00000000 83 5c 2e 63' '8007007a'
    expect "$1, from C with UNICODE" "$(transcript ./wide.exe)" '00000000 30bd 2e 63' '8007007a 30bd'
    expect "$1, from C++" "$(transcript ./either_unit.exe)" 'wchar_t: 0 8868 0' 'unsigned short: 0 8868 0'
    for caller in misuse_*.exe; do
        expect "$1, $caller" "$(transcript "./$caller")" 'plain: 0 2' 'null path: 80070057 10' \
            'null buffer: 80070057 10' 'negative size: 80070057 10' 'no room: 80070057 10' \
            'too small: 8007007a 3' 'in place: 0 5' 'overlapping: 0 12'
    done
}

check_dll_thunk() {
    expect "$1, the thunk" "$(transcript ./quote_narrow.exe)" '00000000 81 75 95 5c 81 76' \
        '8007007a 81 75 95 5c' '8007007a 81 75 95 5c' '8007007a 81 75'
    expect "$1, the thunk's body" "$(transcript ./quote_wide.exe | uniq)" '00000000 300c 8868 300d'
}

# The DLL's build script checks that its header is current.
check_dll() {
    local mode size compiler manifest=--manifest-path=$examples/dll/Cargo.toml
    enter_empty_folder
    use_system_page 932

    build_in sbcs "$manifest"
    build_caller narrow gcc generic.c
    build_caller wide gcc generic.c -DUNICODE
    build_caller either_unit g++ either_unit.cpp
    build_caller quote_narrow gcc quote.c
    build_caller quote_wide gcc quote.c -DUNICODE
    for compiler in gcc g++; do
        build_caller "misuse_${compiler}_narrow" $compiler misuse.c
        build_caller "misuse_${compiler}_wide" $compiler misuse.c -DUNICODE
    done
    if [ "$windows_toolchain" = msvc ]; then
        clang_cl misuse_cl_narrow "$examples/dll/callers/misuse.c" "$built/leaf.dll.lib"
        clang_cl misuse_cl_wide "$examples/dll/callers/misuse.c" "$built/leaf.dll.lib" -DUNICODE
    fi

    for mode in "${modes[@]}"; do
        build_in "$mode" "$manifest"
        cp "$built/leaf.dll" .
        check_dll_callers "the DLL, $mode"
        check_dll_thunk "the DLL, $mode"
    done

    [ "$profile" = small ] || return 0
    build_in sbcs "$manifest" --no-default-features
    cp "$built/leaf.dll" .
    size=$(wc -c <leaf.dll)
    check_dll_callers "the no_std DLL of $size bytes"
    [ "$size" -le $((40 * 1024)) ] || fail "the no_std DLL has outgrown 40 KiB: is a conversion table linked?"
}

# check_driver PROGRAM NAME-LENGTH UNITS UNITS-IN-3 RESULT-IN-4 UNITS-IN-4: the answers are those of ODBC's
# documentation, for the column `a表示`.
check_driver() {
    local described='12 255 0 1,' untouched='length -9, -9 9 -9 -9,'
    expect "the ODBC driver, $1" "$(transcript "./$1.exe")" 'no handle: -2' 'no text: -1' 'a length of -1: -1' \
        'counted: 0' "its column: 0, length 1, $described 69 0" "beyond it: -1, $untouched" 'terminated: 0' \
        "ample: 0, length $2, $described $3" "overstated: 0, length $2, $described $3" \
        "3 units: 1, length $2, $described $4" "4 units: $5, length $2, $described $6" \
        "no room: 1, length $2, $described" "no buffer: 0, length $2, $described" \
        "a negative size: -1, $untouched" 'nothing wanted: 0'
}

check_odbc() {
    local compile=("$mingw-gcc" "$examples/odbc/caller.c" -Wall -Wextra -Werror -fexec-charset=CP932 -static-libgcc
        -Wl,--enable-stdcall-fixup driver.dll)
    enter_empty_folder
    use_system_page 932
    build_in sbcs "--manifest-path=$examples/odbc/Cargo.toml"
    cp "$built/driver.dll" .
    "${compile[@]}" -o narrow.exe
    "${compile[@]}" -DUNICODE -o wide.exe
    check_driver narrow 5 '61 95 5c 8e a6 0' '61 0' 1 '61 95 5c 0'
    check_driver wide 3 '61 8868 793a 0' '61 8868 0' 0 '61 8868 793a 0'
}

# The workspace declares no page, so its narrow text follows the system's.
check_library() {
    local page in_workspace=(--quiet --workspace "--manifest-path=$root/examples/library/Cargo.toml")
    local -A signs=([1252]='b1 32 b0' [932]='81 7d 32 81 8b') names=([1252]=é [932]=表) narrow=([1252]=e9 [932]='95 5c') wide=([1252]=e9 [932]=8868)
    enter_empty_folder
    cargo build --release "${in_workspace[@]}"
    cp "$cross/$windows_triple"/release/{ansi.exe,wide.exe,labels_dll.dll} .
    "$mingw-gcc" "$root/examples/library/dll/caller.c" -Wall -Wextra -Werror -static-libgcc \
        -Wl,--enable-stdcall-fixup labels_dll.dll -o caller.exe
    for page in 1252 932; do
        use_system_page $page
        expect "the library's programs and DLL, page $page" \
            "$({ transcript ./ansi.exe "a\\${names[$page]}" && transcript ./wide.exe "a\\${names[$page]}" && transcript ./caller.exe; } | tr -d '[],')" \
            "Mbcs ${narrow[$page]} 3a 20 35 ${signs[$page]} 43" "Unicode ${wide[$page]} 3a 20 35 b1 32 b0 43" \
            "62 3a 20 35 ${signs[$page]} 43 / 62 3a 20 35 b1 32 b0 43"
        cargo test --release "${in_workspace[@]}" >results || fail "the library's tests, page $page: $(cat results)"
    done
}

# build_mixed CARGO-ARGUMENTS...: Cargo finds the .cargo/config.toml with the page only from there.
build_mixed() { (cd "$root/examples/mixed" && cargo build --quiet --profile "$profile" "$@"); }

# refuses TITLE MESSAGE COMMAND...
refuses() {
    local errors
    ! errors=$("${@:3}" 2>&1) || fail "$1: the build succeeded"
    grep -qF "$2" <<<"$errors" || fail "$1: the errors lack \"$2\": $errors"
    echo "ok  $1"
}

# In a single-byte build both programs take the second bytes of 予, 表 and ソ for backslashes.
check_mixed() {
    local mode sources=("$root"/examples/mixed/c/{main,path}.c) paths=('C:\予定表\ソフト.txt' 'a\\b' '')
    local -A lengths=([sbcs]='2 1 3 1 8 1 1' [mbcs]='2 6 10 1 1' [unicode]='2 3 7 1 1')
    enter_empty_folder
    use_system_page 932
    for mode in "${modes[@]}"; do
        # shellcheck disable=SC2086 # the options are several words
        "$mingw-gcc" -fexec-charset=CP932 ${c_options_of_mode[$mode]} -D__USE_MINGW_ANSI_STDIO=0 "${sources[@]}" -o all_c.exe
        build_mixed --features "${mode/sbcs/}"
        transcript ./all_c.exe "${paths[@]}" >all_c
        transcript "$built/mixed.exe" "${paths[@]}" >mixed
        diff -au all_c mixed || fail "the mixed program differs from the all-C one in $mode mode"
        expect "mixed prints what all-C does, $mode" \
            "$(LC_ALL=C sed -n 's/.*(\([0-9]*\) units)$/\1/p' mixed | xargs)" "${lengths[$mode]}"
    done

    # What is refused does not depend on the profile.
    [ "$profile" = release ] || return 0
    if [ "$windows_toolchain" = msvc ]; then
        echo 'const char *word = "表";' >beyond_ascii.h
        CFLAGS=/FI$PWD/beyond_ascii.h refuses "mixed, with a literal that clang-cl would put in UTF-8" \
            "Clang cannot encode it in code page 932" build_mixed
    fi
    refuses "mixed, with a mode for the Rust alone" "C was compiled for the sbcs mode, but its Rust for unicode" \
        build_mixed --features tchar/unicode
    refuses "mixed, with a mode for each half" "C was compiled for the mbcs mode, but its Rust for unicode" \
        build_mixed --features mbcs,tchar/unicode
    CFLAGS=-DUNICODE refuses "mixed, with a mode for the C alone" "the Rust is built for the sbcs mode" build_mixed
}
