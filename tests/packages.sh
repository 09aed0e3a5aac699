#!/usr/bin/env bash
# Packs ThermalBridge and ThermalBridge.Tool, and uses them outside the checkout as a stranger would: tests/packages.sh
# It needs the .NET SDK, git and a package source. These variables add checks; nanoclr.sh and firmware.sh describe them:
#   NANO_MDP                                                     the library's package must hold a .pe
#   and NANO_PROJECT_SYSTEM, NANO_PACKAGES, NANOCLR, NANO_LIBS   a .nfproj builds against the package, and runs
set -uo pipefail
cd "$(dirname "$0")/.." || exit
checkout=$PWD
work=$(mktemp -d) || exit
trap 'rm -rf "$work"' EXIT

# No cache or source can hold this version, so only what is packed here can pass.
version=$(dotnet msbuild lib/ThermalBridge/ThermalBridge.csproj -getProperty:Version) || exit
version=${version%%-*}-check.t$(date +%s)p$$
library=$work/packages/thermalbridge/$version
passed=0
failed=0

# check DESCRIPTION COMMAND...: the first failing step of the command ends it.
check() {
  (set -e; "${@:2}") >"$work/log" 2>&1
  # shellcheck disable=SC2181 # Inside a condition, set -e would have no effect.
  if [ $? -eq 0 ]; then
    passed=$((passed + 1))
    echo "passed: $1"
  else
    failed=$((failed + 1))
    echo "FAILED: $1"
    sed 's/^/  /' "$work/log"
  fi
}

# pack PROJECT FEED BUILD_FOLDER
pack() {
  dotnet pack "$1" -nologo -o "$2" --artifacts-path "$3" -p:Version="$version"
}

pack_both() {
  pack lib/ThermalBridge "$work/feed" "$work/build"
  pack boards/Desktop "$work/feed" "$work/build"
  test -s "$work/feed/ThermalBridge.$version.nupkg"
  test -s "$work/feed/ThermalBridge.Tool.$version.nupkg"
}

# feed_only FEED: prints a NuGet configuration with no other source.
feed_only() {
  echo "<configuration><packageSources><clear /><add key=\"built\" value=\"$1\" /></packageSources></configuration>"
}

run_sample() {
  mkdir "$work/sample"
  cd "$work/sample"
  cp "$checkout"/tests/Sample/*.cs .
  feed_only ../feed >nuget.config
  cat >Sample.csproj <<PROJECT
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <UseAppHost>false</UseAppHost>
    <RestorePackagesPath>../packages</RestorePackagesPath>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="ThermalBridge" Version="[$version]" />
  </ItemGroup>
</Project>
PROJECT
  dotnet run | tee output
  expect_sample_output
}

run_simulators() {
  pack lib/ThermalBridge.Simulation "$work/feed" "$work/build"
  mkdir "$work/simulated"
  cd "$work/simulated"
  cp "$checkout/tests/Sample/Tests/SimulatedExample.cs" .
  echo 'return Sample.SimulatedExample.ZoomsAQuietCore() ? 0 : 1;' >Program.cs
  feed_only ../feed >nuget.config
  sed 's|Include="ThermalBridge"|Include="ThermalBridge.Simulation"|' ../sample/Sample.csproj >Sample.csproj
  dotnet run
  [ -z "${NANO_MDP:-}" ] || test -s "$work/packages/thermalbridge.simulation/$version/lib/netnano1.0/ThermalBridge.Simulation.pe"
}

expect_sample_output() {
  grep -a '^zoom 250' output
  grep -a '^sample passed' output
}

check_layout() {
  ls "$library"/lib/{net10.0,netnano1.0}/ThermalBridge.Drivers.{dll,xml}
  grep 'dependency id="nanoFramework.CoreLibrary"' "$library/thermalbridge.nuspec"
}

check_pe() {
  test -s "$library/lib/netnano1.0/ThermalBridge.Drivers.pdbx"
  test "$(head -c 6 "$library/lib/netnano1.0/ThermalBridge.Drivers.pe")" = NFMRK1
}

# The library's own .nfproj, made a program with the reference that installing the package adds.
run_nfproj() {
  local folder=$work/nano/projects/sample
  mkdir -p "$folder"
  cp ./Firmware.props "$work/nano"
  cp tests/Sample/*.cs "$folder"
  ln -s "$(realpath "$NANO_PACKAGES")" "$work/nano/packages"
  local reference="<Reference Include=\"ThermalBridge.Drivers\"><HintPath>$library/lib/netnano1.0/ThermalBridge.Drivers.dll</HintPath><Private>True</Private></Reference>"
  sed -e 's|>Library<|>Exe<|; s|>ThermalBridge.Drivers<|>Sample<|; /DocumentationFile/d' -e "s|<None Include=\"packages.config\" />|$reference|" \
    lib/ThermalBridge/ThermalBridge.nfproj >"$folder/Sample.nfproj"
  dotnet msbuild "$folder/Sample.nfproj" -nologo -v:quiet -nr:false -p:Configuration=Release -p:Version=1.0.0 \
    -p:NanoFrameworkProjectSystemPath="$(realpath "$NANO_PROJECT_SYSTEM")/"
  timeout 60 "$NANOCLR" "$NANO_LIBS/mscorlib.pe" "$folder"/bin/Release/{ThermalBridge.Drivers,Sample}.pe | tee "$folder/output"
  cd "$folder"
  expect_sample_output
}

# use_tool FEED FOLDER
use_tool() {
  mkdir "$2"
  cd "$2"
  feed_only "$1" >nuget.config
  NUGET_PACKAGES=$2/cache dotnet tool install ThermalBridge.Tool --version "$version" --tool-path tool --configfile nuget.config
  printf 'palette black-hot\nsnap\n' | tool/thermalbridge --storage images | tee output
  grep '^ok palette=black-hot' output
  grep "^ok file=IMG_0001.JPG bytes=$(($(wc -c <images/IMG_0001.JPG))) " output
  test "$(od -An -tx1 -N2 images/IMG_0001.JPG | tr -d ' ')" = ffd8
}

use_clone() {
  git clone --quiet "file://$checkout" "$work/clone"
  cd "$work/clone"
  pack boards/Desktop "$work/clone-feed" "$work/clone/artifacts"
  use_tool "$work/clone-feed" "$work/clone-user"
}

check "both packages pack" pack_both
check "the sample builds against the library's package, and runs" run_sample
check "the simulators' package packs, and their example runs against it" run_simulators
check "the library's package has both builds, their XML docs and the CoreLibrary dependency" check_layout
if [ -n "${NANO_MDP:-}" ]; then
  check "it has the .pe and .pdbx" check_pe
else
  echo "skipped: the .pe, which needs NANO_MDP"
fi
if [ -n "${NANO_MDP:-}" ] && [ -n "${NANO_PROJECT_SYSTEM:-}" ] && [ -n "${NANO_PACKAGES:-}" ] && [ -n "${NANOCLR:-}" ] && [ -n "${NANO_LIBS:-}" ]; then
  check "a .nfproj builds against it, and runs on nanoCLR" run_nfproj
else
  echo "skipped: the .nfproj, which needs NANO_MDP, NANO_PROJECT_SYSTEM, NANO_PACKAGES, NANOCLR and NANO_LIBS"
fi
check "the tool installs from its package, runs a command and takes a snapshot" use_tool "$work/feed" "$work/user"
check "so does the tool built from a clone of the last commit" use_clone

echo "packages: $passed passed, $failed failed"
[ "$failed" -eq 0 ]
