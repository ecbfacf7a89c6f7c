# DLLs that are all C, half ported and all Rust, beside each other. Source it after examples.sh and ports.sh.

plugin=$examples/plugin
dll_tests=$root/tests/dll

# build_c_dll DLL MODE FILE...: from C, C++, objects and a .def file, with the lane's toolchain.
build_c_dll() {
    local file inputs=()
    local -A defines=([sbcs]='' [mbcs]='-D_MBCS -Wno-pointer-sign' [unicode]='-DUNICODE -D_UNICODE')
    if [ "$windows_toolchain" = gnu ]; then
        # shellcheck disable=SC2086 # the options are several words
        "$mingw-gcc" -shared -Os -s -Wall -Wextra -Werror -fno-exceptions -static-libgcc -Wl,--enable-stdcall-fixup \
            ${c_options_of_mode[$2]} -D__USE_MINGW_ANSI_STDIO=0 "${@:3}" -o "$1"
        return
    fi
    for file in "${@:3}"; do
        case $file in
        *.def) inputs+=("/def:$file") ;;
        *.o) inputs+=("$file") ;;
        *)
            inputs+=("$(basename "$file").obj")
            # shellcheck disable=SC2086
            clang_cl_object "${inputs[-1]}" "$file" ${defines[$2]}
            ;;
        esac
    done
    "$llvm/lld-link" "${msvc_link_options[@]}" /dll "/out:$1" "${inputs[@]}" kernel32.lib
}

# exports_of DLL: its ordinals, names and forwarders, without the addresses.
exports_of() {
    LC_ALL=C "$mingw-objdump" -p "$1" | sed -n '/^Export Address Table --/,/^The Function\|^PE File/p' |
        sed -n 's/ [0-9a-f]* \(Export\|Forwarder\) RVA/ \1/; /^\t\[/p'
}

# same_exports TITLE DLL ALL-C-DLL
same_exports() {
    local expected
    expected=$(exports_of "$3")
    [ -n "$expected" ] || fail "$3 exports nothing"
    expect "$1 exports what all-C does" "$(exports_of "$2")" "$expected"
}

check_half_ported() {
    local dll file files=() package=(--quiet --profile "$profile" "--manifest-path=$dll_tests/Cargo.toml")
    enter_empty_folder
    "$mingw-gcc" -Wall -Wextra -Werror "$dll_tests/caller.c" -o caller.exe
    export RESOURCE_OBJECT=$PWD/strings.o
    "$mingw-windres" "$dll_tests/c/strings.rc" "$RESOURCE_OBJECT"
    for file in "$dll_tests"/c/{*.c,*.cpp,listed.def}; do
        [[ $file = */unused.c ]] || files+=("$file")
    done
    build_c_dll all_c.dll sbcs "${files[@]}" "$RESOURCE_OBJECT"
    cargo build "${package[@]}"
    cp "$built/half_ported.dll" .

    same_exports "the half-ported DLL" half_ported.dll all_c.dll
    for dll in all_c half_ported; do
        expect "$dll.dll starts and answers" "$(transcript ./caller.exe $dll.dll)" \
            'events 111, resource' 'marked 42 8 4323' 'listed 1 2 3 4' 'ported 5 6 7 8' 'forwarded 1'
    done
    # Tests unwind, so in another profile they would build all of tchar again.
    [ "$profile" != release ] || cargo test "${package[@]}" --lib
}

# build_plugin DLL FEATURES: without `std` a panic can only abort.
build_plugin() {
    cargo build --quiet --profile "$profile" --config "profile.$profile.panic='abort'" \
        "--manifest-path=$plugin/Cargo.toml" --no-default-features --features "$2"
    cp "$built/playlist.dll" "$1"
}

# The host runs with page 932.
playlist=('[T ] The Tides - Low Water (3:07)' '[ P] ポプラ - 表通り (4:05)' '[T ] THE TIDES - ソナタ (60:00)' '[ P] ?' '[  ] ?' '[  ] ?')

# notices TITLE COMPLAINT DLL: the Unicode host fails, and says this.
notices() {
    local output
    output=$(transcript ./host_unicode.exe "$3" 20)
    [[ $output = *"$2"*'exit 1' ]] || fail "the host does not notice $1: $output"
    echo "ok  the host notices $1"
}

check_plugin() {
    local mode dll loads=5000 modes=(mbcs unicode)
    # The example is a 32-bit one. In 64 bits it is enough to outlast the 1,088 TLS indexes.
    [ $windows_bits = 32 ] || loads=1100 modes=(unicode)
    enter_empty_folder
    use_system_page 932
    for mode in "${modes[@]}"; do
        # shellcheck disable=SC2086 # the options are several words
        "$mingw-gcc" -Wall -Wextra -Werror -fexec-charset=CP932 ${c_options_of_mode[$mode]} -D__USE_MINGW_ANSI_STDIO=0 \
            "$plugin/host.c" -o host_$mode.exe
        build_c_dll all_c.dll $mode "$plugin"/c/*.c
        build_plugin half.dll $mode,half
        build_plugin all_rust.dll $mode
        [ "$profile" != small ] || [ "$(wc -c <all_rust.dll)" -lt 65536 ] || fail "all_rust.dll, $mode, has 64 KiB or more"
        for dll in half all_rust; do same_exports "$dll.dll, $mode," $dll.dll all_c.dll; done
        for dll in all_c half all_rust; do
            expect "$loads loads of $dll.dll, $mode, $(wc -c <$dll.dll) bytes" \
                "$(transcript ./host_$mode.exe $dll.dll $loads | as_utf8 $mode)" "${playlist[@]}"
        done
    done
    check_plugin_with_std
    check_host
}

# If Rust mends MinGW's leak, docs/plugins.md has a trap too many.
check_plugin_with_std() {
    cargo build --quiet --profile "$profile" "--manifest-path=$plugin/Cargo.toml" --features unicode,half
    cp "$built/playlist.dll" with_std.dll
    same_exports with_std.dll with_std.dll all_c.dll
    if [ "$windows_toolchain" = gnu ]; then
        notices "the leak of MinGW's std" 'TLS indexes grew' with_std.dll
    else
        expect "with std, MSVC leaks nothing" "$(transcript ./host_unicode.exe with_std.dll 20)" "${playlist[@]}"
    fi
}

check_host() {
    local leak
    build_c_dll leaky.dll unicode "$plugin"/c/*.c "$dll_tests/leak.c"
    for leak in handles 'TLS indexes' 'heap bytes' 'committed bytes'; do
        LEAK=$leak notices "a leak of $leak" "$leak grew" leaky.dll
    done
    LEAK=itself notices "a DLL that stays" 'stays loaded' leaky.dll
}
