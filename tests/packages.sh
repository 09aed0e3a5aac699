#!/usr/bin/env bash
# Packs the packages, and uses them outside the checkout as a stranger would: tests/packages.sh
# It needs Linux, the .NET SDK, git and a package source. These variables add checks; nanoclr.sh and firmware.sh describe them:
#   NANO_MDP, NANO_PROJECT_SYSTEM, NANO_PACKAGES   a release is packed, and .nfproj projects build against it
#   and NANOCLR, NANO_LIBS                         the sample starts on nanoCLR
set -uo pipefail
cd "$(dirname "$0")/.." || exit
checkout=$PWD
work=$(mktemp -d) || exit
trap 'rm -rf "$work"' EXIT

# No cache or source can hold this version, so only what is packed here can pass.
version=$(dotnet msbuild lib/ThermalBridge/ThermalBridge.csproj -getProperty:Version) || exit
version=${version%%-*}-check.t$(date +%s)p$$
cache=$(dotnet nuget locals global-packages --list --force-english-output | sed 's/^[^:]*: //') || exit

# Each has a feed, the projects that use it, and the packages as those have unpacked them.
plain=$work/plain
release=$work/release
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

# pack PROJECT FEED BUILD_FOLDER [OPTION...]. The build has run the analyzers already.
pack() {
  dotnet pack "$1" -nologo -o "$2" --artifacts-path "$3" -p:Version="$version" -p:RunAnalyzers=false "${@:4}"
}

pack_plain() {
  unset NANO_MDP
  for project in lib/ThermalBridge{,.Hardware,.Simulation}; do
    pack "$project" "$plain/feed" "$work/build" | tee "$work/packed"
    grep -q 'warning.*serves desktop .NET only' "$work/packed"
  done
  pack boards/Desktop "$plain/feed" "$work/build"
  ls "$plain"/feed/ThermalBridge{,.Hardware,.Simulation,.Tool}."$version".nupkg
}

# As docs/library.md says, and over packages of the same version that are for the desktop only.
pack_release() {
  tests/firmware.sh
  mkdir "$release"
  cp -r "$plain/feed" "$release"
  pack lib/ThermalBridge "$release/feed" "$work/build"
  pack lib/ThermalBridge.Simulation "$release/feed" "$work/build"
  pack lib/ThermalBridge.Hardware "$release/feed" "$work/build" \
    -p:NanoBuildFolder=artifacts/firmware/lib/ThermalBridge.Hardware/bin/Release
}

# only_sources FOLDER...: prints a NuGet configuration with no other source.
only_sources() {
  echo "<configuration><packageSources><clear />"
  for source in "$@"; do
    echo "<add key=\"$source\" value=\"$source\" />"
  done
  echo "</packageSources></configuration>"
}

# enter_project FOLDER PACKAGE [PROPERTIES]: a new program that uses one package. Packing has cached what that needs from others.
enter_project() {
  mkdir "$1"
  cd "$1"
  only_sources ../feed "$cache" >nuget.config
  cat >Program.csproj <<PROJECT
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <UseAppHost>false</UseAppHost>
    <RestorePackagesPath>../packages</RestorePackagesPath>
    ${3:-}
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="$2" Version="[$version]" />
  </ItemGroup>
</Project>
PROJECT
}

run_simulators() {
  enter_project "$1/simulated" ThermalBridge.Simulation
  cp "$checkout/tests/Sample/Tests/SimulatedExample.cs" .
  echo 'return Sample.SimulatedExample.ZoomsAQuietCore() ? 0 : 1;' >Program.cs
  dotnet run
}

build_bench() {
  enter_project "$plain/bench" ThermalBridge.Simulation
  cp "$checkout/tests/Sample/Bench/Program.cs" .
  dotnet build -nologo -o out
}

run_sample() {
  [ -d "$plain/bench" ] || build_bench
  enter_project "$1/sample" ThermalBridge.Hardware
  cp "$checkout/tests/Sample/Program.cs" .
  dotnet build -nologo -o out
  dotnet "$plain/bench/out/Program.dll" COM3 dotnet out/Program.dll | tee output
  grep -x 'zoom 250' output
  grep -x 'core zoom=250 violations=0' output
  ls "$1"/packages/thermalbridge{,.hardware}/"$version"/lib/net10.0/*.xml
}

run_sample_without_a_port() {
  cd "$plain/sample"
  rm COM3
  { dotnet out/Program.dll 2>&1 || true; } | grep 'IOException: serial port COM3 does not exist; this machine has'
}

refuse_nano_project() {
  local nano="<TargetFramework>netnano1.0</TargetFramework><TargetFrameworkVersion>v1.0</TargetFrameworkVersion>"
  nano+="<TargetFrameworkIdentifier>.NETnanoFramework</TargetFrameworkIdentifier>"
  for package in ThermalBridge{,.Hardware,.Simulation}; do
    enter_project "$plain/nano-$package" "$package" "$nano"
    { dotnet restore || true; } | tee output
    grep -q "NU1202: Package $package $version is not compatible" output
  done
}

check_nano_layout() {
  for package in thermalbridge:Drivers thermalbridge.hardware:Hardware thermalbridge.simulation:Simulation; do
    cd "$release/packages/${package%:*}/$version"
    ls lib/netnano1.0/ThermalBridge."${package#*:}".{dll,xml,pdbx}
    test "$(head -c 6 "lib/netnano1.0/ThermalBridge.${package#*:}.pe")" = NFMRK1
    grep 'dependency id="nanoFramework.CoreLibrary"' ./*.nuspec
  done
}

# build_nfproj NAME TEMPLATE OUTPUT_TYPE SOURCE...: one of our projects, with the references that installing the packages adds.
build_nfproj() {
  local folder=$release/projects/$1 references=""
  mkdir -p "$folder"
  cp Firmware.props "$release"
  cp "${@:4}" "$folder"
  ln -sf "$(realpath "$NANO_PACKAGES")"/* "$release/packages"
  for library in "$release"/packages/thermalbridge{,.hardware}/"$version"/lib/netnano1.0/*.dll; do
    references+="<Reference Include=\"$(basename "$library" .dll)\"><HintPath>$library</HintPath></Reference>"
  done
  sed -E -e '/DocumentationFile|ProjectReference|<Compile /d' -e "s|<None Include=\"packages.config\" />|$references|" \
    -e "s|(<OutputType>)[^<]*|\1$3|; s|(<AssemblyName>)[^<]*|\1$1|" "$2" >"$folder/$1.nfproj"
  dotnet msbuild "$folder/$1.nfproj" -nologo -v:quiet -nr:false -p:Configuration=Release -p:Version=1.0.0 -p:Nullable=enable \
    -p:NanoFrameworkProjectSystemPath="$(realpath "$NANO_PROJECT_SYSTEM")/"
  test -s "$folder/bin/Release/$1.pe"
}

build_nano_examples() {
  build_nfproj Sample lib/ThermalBridge.Hardware/ThermalBridge.Hardware.nfproj Exe tests/Sample/Program.cs
  build_nfproj OwnBoard boards/Esp32DevKit/Esp32DevKit.nfproj Library tests/Sample/{Board/OwnEsp32,Tests/StillExample}.cs
}

# nanoCLR on a PC has no serial ports, so the error is as far as the sample can get. It prints none that is not caught.
start_on_nanoclr() {
  sed -e 's/^var /try { &/' -e '$s/$/ } catch (System.IO.IOException error) { System.Console.WriteLine(error.Message); }/' \
    tests/Sample/Program.cs >"$release/Caught.cs"
  build_nfproj Caught lib/ThermalBridge.Hardware/ThermalBridge.Hardware.nfproj Exe "$release/Caught.cs"
  cd "$release/projects/Caught/bin/Release"
  cp "$NANO_LIBS/mscorlib.pe" .
  timeout 60 "$NANOCLR" ./*.pe | sed -n '/^Ready/,$p' | tee output
  grep -a 'cannot open serial port COM3 at 115200 baud; check' output
}

# use_tool FEED FOLDER
use_tool() {
  mkdir "$2"
  cd "$2"
  only_sources "$1" >nuget.config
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

check "without nanoFramework's tools all four pack, and the libraries warn of what they lack" pack_plain
check "the five lines build against the packages, and zoom a simulated core on a pseudo-terminal" run_sample "$plain"
check "without that port they say so" run_sample_without_a_port
check "the simulators' example runs against their package" run_simulators "$plain"
check "NuGet refuses these packages to a nanoFramework project" refuse_nano_project

if [ -n "${NANO_MDP:-}" ] && [ -n "${NANO_PROJECT_SYSTEM:-}" ] && [ -n "${NANO_PACKAGES:-}" ]; then
  check "with nanoFramework's tools a release packs" pack_release
  check "the five lines run against it on .NET" run_sample "$release"
  check "so does the simulators' example" run_simulators "$release"
  check "each library has its .pe, .pdbx, XML docs and the CoreLibrary dependency" check_nano_layout
  check "the five lines and the manual's other examples build against it as .nfproj projects" build_nano_examples
  if [ -n "${NANOCLR:-}" ] && [ -n "${NANO_LIBS:-}" ]; then
    check "the five lines start on nanoCLR, and get a clear error for its lack of ports" start_on_nanoclr
  else
    echo "skipped: the five lines on nanoCLR, which needs NANOCLR and NANO_LIBS"
  fi
else
  echo "skipped: a release for nanoFramework and the .nfproj projects, which need NANO_MDP, NANO_PROJECT_SYSTEM and NANO_PACKAGES"
fi

check "the tool installs from its package, runs a command and takes a snapshot" use_tool "$plain/feed" "$work/user"
check "so does the tool built from a clone of the last commit" use_clone

echo "packages: $passed passed, $failed failed"
[ "$failed" -eq 0 ]
