#!/usr/bin/env bash
# Runs the portable tests on nanoFramework's interpreter: tests/nanoclr.sh [SUITE...]
# A suite is a folder of tests/Portable. The tools must be installed already:
#   NANOCLR    the interpreter, which takes .pe files as arguments
#   NANO_MDP   the metadata processor's console program
#   NANO_LIBS  a folder with the .dll and .pe of mscorlib and of nanoFramework's libraries
set -euo pipefail
cd "$(dirname "$0")/.."
source tests/nanoclr-tools.sh

suites=("$@")
if [ ${#suites[@]} -eq 0 ]; then
  mapfile -t suites < <(find tests/Portable -mindepth 1 -maxdepth 1 -type d ! -name Support -printf '%f\n' | sort)
fi

output=artifacts/bin/Portable/debug_netnano1.0
passed=0
failed=0
reuse=()
for suite in "${suites[@]}"; do
  build_for_nanoclr tests/Portable -p:Suite="$suite" "${reuse[@]}"
  if [ ${#reuse[@]} -eq 0 ]; then
    convert_to_pe "$output" "${PRODUCT_ASSEMBLIES[@]}"
    reuse=(--no-restore --no-dependencies)
  fi
  convert_to_pe "$output" NFUnitTest
  log=$output/$suite.log
  timeout 900 "$NANOCLR" "$NANO_LIBS"/{mscorlib,nanoFramework.TestFramework,nanoFramework.UnitTestLauncher}.pe "$output"/*.pe >"$log" 2>&1 || true

  # The launcher sets no exit code and says nothing of tests that it never reached.
  expected=$(grep -rhE '^\s*\[TestMethod\]' "tests/Portable/$suite" | wc -l)
  good=$(grep -ac '^Test passed,' "$log" || true)
  grep -a '^Test failed,' "$log" || true
  echo "$suite: $good of $expected passed on nanoCLR"
  [ "$good" -eq "$expected" ] || echo "  see $log"
  passed=$((passed + good))
  failed=$((failed + expected - good))
done

echo "nanoCLR: $passed passed, $failed failed"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
