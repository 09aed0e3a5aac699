# NOT YET RUN. It follows the instructions of nanoFramework's build action, but has never run on GitHub.
name: Firmware

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  images:
    runs-on: windows-2022
    steps:
      - uses: actions/checkout@v4
      - uses: nanoframework/nanobuild@v1
        with:
          gitHubAuth: ${{ secrets.GITHUB_TOKEN }}
          # The action takes any text for true, its default 'false' too, and the preview builds for another runtime.
          usePreview: ''
      - uses: microsoft/setup-msbuild@v2
        with:
          msbuild-architecture: x64
      - uses: nuget/setup-nuget@v2
      - run: nuget restore Firmware.sln
      - run: msbuild Firmware.sln -p:Configuration=Release
      - name: Check that the images are for nanoCLR 1.x
        shell: bash
        run: |
          for image in boards/*/bin/Release/*.bin; do
            [ "$(head -c 6 "$image")" = NFMRK1 ] || { echo "$image does not begin with NFMRK1"; exit 1; }
          done
      - uses: actions/upload-artifact@v4
        with:
          name: deployment-images
          path: boards/*/bin/Release/*.bin
          if-no-files-found: error
