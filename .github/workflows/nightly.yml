name: Nightly

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

env:
  SUBJECT: library
  TIME: 20m
  SEED: ${{ github.run_id }}

jobs:
  shard:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        runtime: ["8", "10", "11"]
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 24, cache: npm }
      - uses: actions/setup-dotnet@v5
        with: { dotnet-version: 10.0.x }
      - run: npm ci
      # Status 1 means findings. Those are for the merged run to judge.
      - name: Compare
        env:
          RUNTIME: ${{ matrix.runtime }}
          SHARD: ${{ matrix.shard }}/2
        run: npx parity run --subject "$SUBJECT" --runtime "$RUNTIME" --time "$TIME" --seed "$SEED" --shard "$SHARD" --out shard || [ $? -eq 1 ]
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.runtime }}-${{ matrix.shard }}
          path: shard/run.json
          overwrite: true

  merge:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    strategy:
      fail-fast: false
      matrix:
        runtime: ["8", "10", "11"]
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 24, cache: npm }
      - run: npm ci
      - uses: actions/download-artifact@v7
        with: { pattern: "shard-${{ matrix.runtime }}-*", path: shards }
      # A cache cannot be replaced, so each night saves its own, and restores the latest.
      - uses: actions/cache/restore@v5
        with:
          path: history.jsonl
          key: history-${{ matrix.runtime }}-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: history-${{ matrix.runtime }}-
      # A lone shard is downloaded without a folder of its own.
      - name: Merge
        run: npx parity merge $(find shards -name run.json) --out nightly --corpus corpus --history history.jsonl
      - uses: actions/cache/save@v5
        if: ${{ !cancelled() }}
        with:
          path: history.jsonl
          key: history-${{ matrix.runtime }}-${{ github.run_id }}-${{ github.run_attempt }}
      - name: Summarise
        if: ${{ !cancelled() }}
        run: cat nightly/summary.md >> "$GITHUB_STEP_SUMMARY"
      - name: Offer new corpus entries
        if: ${{ !cancelled() }}
        run: |
          mkdir -p corpus
          git add --intent-to-add corpus
          if ! git diff --quiet corpus; then
            git diff corpus > nightly/corpus.patch
            printf '\nNew corpus entries are in the artifact. To take them: `git apply corpus.patch`\n' >> "$GITHUB_STEP_SUMMARY"
          fi
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with: { name: "report-${{ matrix.runtime }}", path: nightly, overwrite: true }

  tests:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 24, cache: npm }
      - uses: actions/setup-dotnet@v5
        with: { dotnet-version: 10.0.x }
      - run: .ci/run test:all

  sweep:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 24, cache: npm }
      - uses: actions/setup-dotnet@v5
        with: { dotnet-version: 10.0.x }
      - run: npm ci
      # Sixteen nights cover every single in one format. Then it is the next format's turn.
      - name: Sweep
        env:
          TYPE: single
          NIGHT: ${{ github.run_number }}
        run: |
          formats=("" G9 E6 F2 "#,##0.00")
          format=${formats[NIGHT / 16 % ${#formats[@]}]}
          npx parity sweep --subject "$SUBJECT" --type "$TYPE" --format "$format" --shard "$((NIGHT % 16 + 1))/16" --out sweep --corpus sweep/corpus
      - name: Summarise
        if: ${{ !cancelled() }}
        run: cat sweep/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with: { name: sweep, path: sweep, overwrite: true }
