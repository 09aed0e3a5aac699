#!/usr/bin/env bash
# Builds Firmware.sln with nanoFramework's project system, and prints the size of our code on each board.
# The tools must be installed already:
#   NANO_PROJECT_SYSTEM  the folder with NFProjectSystem.props and its tasks, built for this .NET SDK
#   NANO_PACKAGES        the restored packages, as <id>.<version>/lib/
set -euo pipefail
cd "$(dirname "$0")/.."
: "${NANO_PROJECT_SYSTEM:?set it to the folder with the nanoFramework project system}"
: "${NANO_PACKAGES:?set it to the folder with the restored packages}"

# A copy, so that the hint paths find the packages without anything being added to the checkout.
copy=artifacts/firmware
rm -rf "$copy"
mkdir -p "$copy"
tar -c --exclude=bin --exclude=obj Firmware.sln ./*.props lib firmware boards | tar -x -C "$copy"
ln -s "$(realpath "$NANO_PACKAGES")" "$copy/packages"

dotnet msbuild "$copy/Firmware.sln" -nologo -v:quiet -nr:false -p:Configuration=Release \
  -p:NanoFrameworkProjectSystemPath="$(realpath "$NANO_PROJECT_SYSTEM")/"

for project in "$copy"/boards/*/*.nfproj; do
  board=$(basename "$project" .nfproj)
  output=$(dirname "$project")/bin/Release
  echo "$board"
  total=0
  for assembly in ThermalBridge.Drivers ThermalBridge.App "$board"; do
    bytes=$(wc -c <"$output/$assembly.pe")
    total=$((total + bytes))
    printf '  %7d  %s.pe\n' "$bytes" "$assembly"
  done
  image=$(wc -c <"$output/$board.bin")
  printf '  %7d  our own code\n  %7d  %s, with nanoFramework'\''s libraries\n' "$total" "$image" "$output/$board.bin"
done
