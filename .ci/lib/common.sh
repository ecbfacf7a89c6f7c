# What every script here starts with. Source it.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
target=$root/target

# All that add to the default ones, and choose no mode.
all_features=windows,collation,all-pages,serde
# For .ci/miscompiled. The second option keeps the first from changing how a crate is split.
mir_flags=(--emit=mir -Ccodegen-units=16)
# With these the steps share one optimised build, which spends no time on other people's crates. Unlike
# RUSTFLAGS, they do not reach the builds that tests start.
release_options=(--config "build.rustflags='${mir_flags[*]}'" --config 'profile.release.package."*".opt-level=0')

step() { printf '\n== %s [%ds]\n' "$*" "$SECONDS"; }

fail() {
    echo "error: $*" >&2
    exit 1
}

# expect TITLE ACTUAL EXPECTED-LINES...
expect() {
    diff -au --label expected --label actual <(printf '%s\n' "${@:3}") - <<<"$2" || fail "$1"
    echo "ok  $1"
}

# checkout_of COMMIT: prints the path of a folder that holds it.
checkout_of() {
    local folder=$target/releases/$1
    if [ ! -d "$folder" ]; then
        mkdir -p "$target/releases"
        git -C "$root" archive --prefix="$1/" "$1" | tar -xC "$target/releases" || fail "this needs commit $1"
    fi
    echo "$folder"
}

# unpack_packages FOLDER: clones what is committed to FOLDER/clone, and unpacks beside it the packages that would be
# published. It prints the lines of a `[patch.crates-io]` that leads to them.
unpack_packages() {
    local crate name
    git clone --quiet "$root" "$1/clone"
    (cd "$1/clone" && cargo package --quiet --workspace --no-verify --exclude-lockfile --target-dir "$1/packed")
    for name in tchar tchar-{build,core,macros,runtime,signature,win32}; do
        crate=$(echo "$1/packed/package/$name"-[0-9]*.crate)
        tar -xmzf "$crate" -C "$1"
        echo "$name.path = '$1/$(basename "$crate" .crate)'"
    done
}

# readme_block LANGUAGE: the README's first block of it.
readme_block() {
    awk -v fence="\`\`\`$1" '$0 == fence { inside = 1; next } inside && /^```/ { exit } inside' "$root/README.md"
}

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

# Installs those of the Debian packages that are missing.
install_packages() {
    local package missing=()
    for package; do
        [ "$(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    command -v apt-get >/dev/null || fail "this needs Debian, to install ${missing[*]}"
    echo "installing ${missing[*]}" >&2
    # Two steps may get here at once, and apt refuses to wait.
    (
        flock 9
        as_root apt-get update -qq
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}"
    ) 9<"$root/.ci/lib/common.sh" >/dev/null
}
