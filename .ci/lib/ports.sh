# Checks that each examples/c/NAME.c and its port examples/NAME.rs do the same in every mode.
# Source it after programs.sh.
#
# Each line of examples/c/NAME.args is the arguments of one run, quoted as for the shell. A run
# starts in a copy of examples/c/data, with page 932, and both programs must leave the same output,
# exit code and files. For its wide output to be UTF-8, the C calls _setmode with _O_U8TEXT.

# Without _MB_MAP_DIRECT, MinGW's tchar.h refers to functions that no library has.
declare -A c_options_of_mode=(
    [sbcs]=""
    [mbcs]="-D_MBCS -D_MB_MAP_DIRECT -Wno-pointer-sign -Wno-incompatible-pointer-types"
    [unicode]="-DUNICODE -D_UNICODE -municode"
)

# build_original SOURCE MODE PROGRAM [OPTION...]: builds against Microsoft's C runtime, not Wine's, by
# importing it under a name of the same length that Wine has no replacement for.
build_original() {
    local folder
    folder=$(dirname "$3")
    mkdir -p "$folder"
    cp "$TCHAR_UCRTBASE" "$folder/ms_ucrt_.dll"
    x86_64-w64-mingw32-gcc -dumpspecs | sed 's/-lmsvcrt/-lucrtbase/g' >"$folder/specs"
    # shellcheck disable=SC2086 # the options are several words
    x86_64-w64-mingw32-gcc -specs="$folder/specs" -D_UCRT -D__USE_MINGW_ANSI_STDIO=0 \
        -fexec-charset=CP932 ${c_options_of_mode[$2]} "${@:4}" "$1" -lshlwapi -o "$3"
    LC_ALL=C sed -i 's/ucrtbase\.dll/ms_ucrt_.dll/' "$3"
}

# record_run FOLDER PROGRAM ARGUMENTS...: leaves in FOLDER the files and the transcript of a run.
record_run() {
    local work=$scratch/work
    mkdir "$work"
    [ ! -d "$root/examples/c/data" ] || cp -r "$root/examples/c/data/." "$work"
    (cd "$work" && transcript "${@:2}") >"$scratch/transcript"
    mv "$scratch/transcript" "$work/"
    mv "$work" "$1"
}

check_port() {
    local name=$1 mode=$2 line arguments runs=0
    local original=$cross/$windows_triple/originals/$name.exe
    build_original "$root/examples/c/$name.c" "$mode" "$original"
    TCHAR_CODEPAGE=932 build_in "$mode" --manifest-path "$root/Cargo.toml" --example "$name"
    while IFS= read -r line || [ -n "$line" ]; do
        eval "arguments=($line)"
        enter_empty_folder
        record_run c "$original" "${arguments[@]}"
        record_run rust "$built/examples/$name.exe" "${arguments[@]}"
        [ -s c/transcript ] || fail "$name.c prints nothing for: $line"
        diff -aru c rust || fail "$name differs from its original in $mode mode for: $line"
        runs=$((runs + 1))
    done <"$root/examples/c/$name.args"
    [ $runs -gt 0 ] || fail "examples/c/$name.args has no line"
    echo "ok  $name does as its original in $runs runs, $mode"
}

# check_ports [NAME...]
check_ports() {
    local mode name names=("$@")
    [ $# -gt 0 ] || mapfile -t names < <(basename -s .c "$root"/examples/c/*.c)
    use_microsoft_runtime
    use_system_page 932
    for mode in "${modes[@]}"; do
        for name in "${names[@]}"; do check_port "$name" "$mode"; done
    done
}
