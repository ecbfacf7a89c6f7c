# Cross-compiling with Debian's Rust, which comes with the source of its standard library, so that
# no target has to be downloaded. Source it after common.sh.

# What is slow to make and the same for every checkout.
cache=${TCHAR_CACHE:-$target/cache}
# This compiler's builds stay apart from rustup's.
cross=${CARGO_TARGET_DIR:-$target}/cross

use_debian_rust() {
    install_packages rustc-web cargo-web rust-web-src rust-web-clippy
    export PATH=/usr/bin:$PATH
    export CARGO_TARGET_DIR=$cross
    sysroot=$cache/std-$(rustc -V | cut -d' ' -f2)
}

# The one Windows target for which the oldest compiler gets a library.
oldest_windows=x86_64-pc-windows-msvc

# Puts the compiler that Cargo.toml names as `rust-version` first on the path: conda-forge's where
# there is micromamba, else rustup's.
use_oldest_rust() {
    local version home
    version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' "$root/Cargo.toml")
    if command -v micromamba >/dev/null; then
        home=$cache/rust-$version
        [ -d "$home/lib/rustlib/$oldest_windows" ] || micromamba create --yes --quiet --prefix "$home" --channel conda-forge \
            --no-deps "rust=$version" "rust-std-$(uname -m)-unknown-linux-gnu=$version" "rust-std-$oldest_windows=$version"
    else
        rustup toolchain install "$version" --profile minimal --no-self-update --target $oldest_windows
        home=$(rustc "+$version" --print sysroot)
    fi
    export PATH=$home/bin:$PATH CARGO_TARGET_DIR=$target/oldest
    rustc -V | grep "^rustc $version\." || fail "this is not Rust $version"
}

# What the names of Cargo's variables for a triple start with.
target_variable() { echo "CARGO_TARGET_$(tr a-z- A-Z_ <<<"$1")"; }

# use_target TRIPLE CARGO-ARGUMENTS...: lets cargo build for TRIPLE. The arguments make its standard
# library, once: `-Zbuild-std` would do it again for each workspace and profile.
use_target() {
    local triple=$1 variable
    shift
    mkdir -p "$sysroot"
    (
        flock 9
        [ -d "$sysroot/lib/rustlib/$triple" ] || build_standard_library "$triple" "$@"
    ) 9>"$sysroot/$triple.lock"
    variable=$(target_variable "$triple")
    export "${variable}_RUSTFLAGS=--sysroot=$sysroot" "${variable}_RUSTDOCFLAGS=--sysroot=$sysroot"
    export CARGO_BUILD_TARGET=$triple
}

# add_rust_flags FLAG...: for the programs and the doctests of the target in use.
add_rust_flags() {
    local variable
    for variable in "$(target_variable "$CARGO_BUILD_TARGET")"_{RUSTFLAGS,RUSTDOCFLAGS}; do
        export "$variable=${!variable} $*"
    done
}

build_standard_library() {
    local triple=$1 work=$sysroot/$1.build
    shift
    step "the standard library for $triple" >&2
    mkdir -p "$work/src" "$work/$triple/lib" "$sysroot/lib/rustlib"
    printf '[package]\nname = "empty"\nedition = "2024"\n[workspace]\n' >"$work/Cargo.toml"
    : >"$work/src/lib.rs"
    # With bitcode, so that programs can be linked with LTO, and with the one crate that
    # `panic = "abort"` needs built that way.
    RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes cargo "$@" --quiet -Zprofile-rustflags \
        --config 'profile.release.package.panic_abort.rustflags=["-Cpanic=abort"]' \
        --manifest-path "$work/Cargo.toml" --target "$triple" --target-dir "$work/target"
    find "$work/target/$triple" \( -name 'lib*-*.rlib' -o -name 'lib*-*.rmeta' \) ! -name 'libempty*' \
        -exec cp -t "$work/$triple/lib" {} +
    mv "$work/$triple" "$sysroot/lib/rustlib/"
    rm -r "$work"
}
