# Running Windows programs and checking what they print. Source it after wine.sh.

modes=(sbcs mbcs unicode)
scratch=$cross/$windows_triple/scratch

# use_profile NAME: Cargo's `release`, or `small`, which is a plug-in's.
use_profile() {
    profile=$1
    built=$cross/$windows_triple/$profile
}

# build_in MODE CARGO-ARGUMENTS...
build_in() {
    local features=tchar/$1
    [ "$1" != sbcs ] || features=
    cargo build --quiet --profile "$profile" --features "$features" "${@:2}"
}

enter_empty_folder() {
    cd "$root"
    rm -rf "$scratch"
    mkdir -p "$scratch"
    cd "$scratch"
}

# transcript PROGRAM ARGUMENTS...: its output and errors with Unix line ends, then `exit N` unless
# it succeeded.
transcript() {
    local status=0
    timeout 60 wine "$@" </dev/null 2>&1 | LC_ALL=C sed 's/\r$//' || status=$?
    [ $status = 0 ] || echo "exit $status"
}

# as_utf8 MODE: narrow text reaches a pipe in the system's page, and wide text as UTF-8.
as_utf8() { if [ "$1" = unicode ]; then cat; else iconv -f "CP$system_page" -t UTF-8; fi; }
