# shellcheck shell=bash
# Shared by the scripts that run code on nanoCLR. nanoclr.sh describes the three variables.
: "${NANOCLR:?set it to the nanoCLR interpreter}"
: "${NANO_MDP:?set it to the metadata processor}"
: "${NANO_LIBS:?set it to the folder with the nanoFramework assemblies}"

PRODUCT_ASSEMBLIES=(ThermalBridge.Drivers ThermalBridge.App ThermalBridge.Simulation)

# build_for_nanoclr PROJECT [OPTION...]
build_for_nanoclr() {
  local messages
  messages=$(dotnet build "$@" -f netnano1.0 -v quiet -nologo 2>&1) || { echo "$messages"; return 1; }
}

# convert_to_pe FOLDER ASSEMBLY...
convert_to_pe() {
  local folder=$1 hints=() dll name messages
  shift
  for dll in "$NANO_LIBS"/*.dll "$folder"/*.dll; do
    hints+=(-loadhints "$(basename "$dll" .dll)" "$dll")
  done
  for name in "$@"; do
    rm -f "$folder/$name.pe"
    # The metadata processor can fail with exit code 0, so any error output counts.
    messages=$("$NANO_MDP" "${hints[@]}" -parse "$folder/$name.dll" -compile "$folder/$name.pe" false 2>&1 >/dev/null) &&
      [ -z "$messages" ] || { echo "$name: $messages"; return 1; }
  done
}
