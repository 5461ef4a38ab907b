name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 24, cache: npm }
      - uses: actions/setup-dotnet@v5
        with: { dotnet-version: 10.0.x }
      - run: .ci/run

  # The tests need a POSIX shell, Mono and Chromium. This is what a user does, and needs none of them.
  use:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        node: [22, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: "${{ matrix.node }}", cache: npm }
      - uses: actions/setup-dotnet@v5
        with: { dotnet-version: 10.0.x }
      - run: npm ci
      - run: node dist/cli.js doctor
      - run: node dist/cli.js replay
      - run: node dist/cli.js run
      - run: node dist/cli.js run --runtime 8 --suite standard,convert --cases 20000
      - run: node dist/cli.js run --subject "exec:node dist/cli.js eval" --suite standard,decimal --cases 5000
      - run: npx vitest run harness/api/run.test.ts harness/api/oracle.test.ts
