name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

# Each job builds once, so the incremental cache would only cost time.
env:
  CARGO_INCREMENTAL: 0

defaults:
  run:
    shell: bash

jobs:
  portable:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      # The compile-fail tests and the lints quote one compiler.
      - run: |
          rustup toolchain install 1.95 --profile minimal --component clippy,rustfmt --no-self-update
          rustup default 1.95
      - run: bash .ci/run test release modes format clippy docs layers generated

  latest-stable:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable --no-self-update && rustup default stable
      - run: bash .ci/run test

  # Wine, qemu and the cross-compiler are Debian's.
  debian:
    runs-on: ubuntu-latest
    container: rust:bookworm
    strategy:
      fail-fast: false
      matrix:
        steps:
          - examples packages oldest minimum api released editor tooling fuzz valgrind emulated neon
          - tables windows windows32
          - msvc msvc32
    steps:
      - uses: actions/checkout@v4
        with:
          # The checks of the releases build them.
          fetch-depth: 0
      # In a container, another user owns the checkout.
      - run: git config --global --add safe.directory '*'
      - run: rustup component add clippy
      - run: bash .ci/run ${{ matrix.steps }}
