#!/usr/bin/env bash
set -euo pipefail
# shellcheck source=tests/toolchain.sh
source "$(dirname "$0")/../toolchain.sh"

usage() {
  cat <<'TEXT'
Usage: tests/bench/run.sh [--update-docs]

Times the solver, natively and in Chromium, and then the page. Takes about five minutes.
  --update-docs  also writes the solver's figures and plot into docs/performance.md
TEXT
}

case "${1:-}" in
  '' | --update-docs) ;;
  -h | --help) usage && exit ;;
  *) usage >&2 && exit 2 ;;
esac

need_compiler :libbenchmark-dev
need_browsers
need_npm_packages
say "Building the native benchmark"
configure_and_build bench -DBOSEGAS_BENCH=ON
"$ROOT/build-wasm.sh"

say "Timing the solver"
node "$ROOT/tests/bench/solver.mjs" "$ROOT/build/bench" "$@"
say "Timing the page"
node "$ROOT/tests/bench/page.mjs"
