#!/usr/bin/env bash
# Runs the benchmarks on nanoFramework's interpreter, with the tools that nanoclr.sh describes.
#   tests/benchmarks.sh             speed
#   tests/benchmarks.sh footprint   heap and allocations. It needs an interpreter with a 10 MB heap, on which
#                                   GC.Run(true) gives the number of objects allocated so far.
set -euo pipefail
cd "$(dirname "$0")/.."
source tests/nanoclr-tools.sh

output=artifacts/bin/Benchmarks/debug_netnano1.0
libraries=("$NANO_LIBS/mscorlib.pe")
footprint=false
if [ "${1:-}" = footprint ]; then
  footprint=true
  libraries+=("$NANO_LIBS/nanoFramework.Runtime.Native.pe")
fi

build_for_nanoclr tests/Benchmarks -p:Footprint=$footprint
convert_to_pe "$output" "${PRODUCT_ASSEMBLIES[@]}" ThermalBridge.Benchmarks
timeout 1800 "$NANOCLR" "${libraries[@]}" "$output"/*.pe | tr -d '\r' | sed -n '/^Ready\./,$p' | tee "$output/results.log"
grep -q '^finished$' "$output/results.log"
