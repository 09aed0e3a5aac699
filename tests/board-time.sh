#!/usr/bin/env bash
# Runs each board's Main at a modelled chip's speed, prints each figure beside its target, and exits 1 if one is missed.
#   tests/board-time.sh                  every scenario
#   tests/board-time.sh snap send        only these
#   tests/board-time.sh snap --profile   with the costliest methods under each figure
set -euo pipefail
cd "$(dirname "$0")/.."

log=$(dotnet build tests/BoardTime -c Release -p:RunAnalyzers=false -v quiet --nologo) || { echo "$log" >&2; exit 2; }
exec dotnet artifacts/bin/BoardTime/release/ThermalBridge.BoardTime.dll "$@"
