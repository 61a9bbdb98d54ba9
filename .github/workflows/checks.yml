# Runs .ci/run: lint, format and type checks, and both test suites.
name: Checks

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    # The script installs Debian's packages. Ubuntu's chromium is only a stub for a snap.
    container:
      image: node:22-bookworm
      # Chromium needs more shared memory than Docker's 64 MB, and xvfb-run an init process.
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      # The checkout belongs to the runner's user, and a test lists its files with git.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
