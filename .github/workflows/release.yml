# A tag such as v0.2.0 makes a draft release with a program for each system.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      matrix:
        include:
          - { system: linux-x86_64, runner: ubuntu-22.04, target: x86_64-unknown-linux-gnu }
          - { system: macos-arm64, runner: macos-latest, target: aarch64-apple-darwin }
          # With the C runtime built in, the PC needs no Visual C++ package.
          - system: windows-x86_64
            runner: windows-latest
            target: x86_64-pc-windows-msvc
            flags: -C target-feature=+crt-static
    runs-on: ${{ matrix.runner }}
    env:
      RUSTFLAGS: ${{ matrix.flags }}
      SYSTEM: ${{ matrix.system }}
      TARGET: ${{ matrix.target }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install stable --profile minimal --no-self-update --target "$TARGET"
      - run: cargo +stable build --release --locked --target "$TARGET" --bin keelwatch
      - name: Run the demo
        run: '"target/$TARGET/release/keelwatch" demo'
      - name: Pack
        run: |
          mkdir pack dist
          cp -R README.md docs pack/
          name="keelwatch-${GITHUB_REF_NAME#v}-$SYSTEM"
          if [ "$RUNNER_OS" = Windows ]; then
            cp "target/$TARGET/release/keelwatch.exe" pack/
            (cd pack && 7z a "../dist/$name.zip" .)
          else
            cp "target/$TARGET/release/keelwatch" pack/
            tar -czf "dist/$name.tar.gz" -C pack keelwatch README.md docs
          fi
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: dist/*

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum keelwatch-* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --title "keelwatch ${GITHUB_REF_NAME#v}" keelwatch-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
