#!/usr/bin/env bash
# Measures what only nanoFramework's interpreter can show: objects allocated, and the live heap. Speed is in board-time.sh.
# It needs the tools that nanoclr.sh describes, and an interpreter with a 10 MB heap on which GC.Run(true) gives the number
# of objects allocated so far. It fails if the steady state allocates.
set -euo pipefail
cd "$(dirname "$0")/.."
source tests/nanoclr-tools.sh

output=artifacts/bin/Benchmarks/debug_netnano1.0
heap_bytes=$((10 * 1024 * 1024))

# run MEASURE [ASSEMBLY...]: builds one of Program.cs's variants, and runs it beside the library and the app.
run() {
  local assemblies=("$output"/ThermalBridge.{Drivers,App,Benchmarks}.pe "${@:2}") log=$output/results.log
  build_for_nanoclr tests/Benchmarks -p:Measure="$1" >&2 || return 1
  convert_to_pe "$output" "${PRODUCT_ASSEMBLIES[@]}" ThermalBridge.Benchmarks >&2 || return 1
  timeout 1800 "$NANOCLR" "$NANO_LIBS/mscorlib.pe" "${assemblies[@]}" | tr -d '\r' >"$log"
  grep -q '^finished$' "$log" || { cat "$log" >&2; return 1; }
  sed '1,/^Ready\./d; /^finished$/,$d' "$log"
}

simulation=$output/ThermalBridge.Simulation.pe
native=$NANO_LIBS/nanoFramework.Runtime.Native.pe
free_bytes=$(run LOADED_HEAP "$native" | cut -d' ' -f2)
loaded_bytes=$((heap_bytes - free_bytes))
echo "in use before Main, by the runtime, the library and the app: $loaded_bytes bytes"
run FOOTPRINT "$native" "$simulation" | awk -v loaded="$loaded_bytes" '{ for (i = 1; i <= NF; i++) if ($i ~ /^\+/) $i += loaded; print }'
