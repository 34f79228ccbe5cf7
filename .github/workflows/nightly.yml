name: nightly

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

concurrency: nightly

jobs:
  emulator:
    runs-on: ubuntu-latest
    timeout-minutes: 240
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      # A cache entry cannot be overwritten, so each run saves its own and restores the newest.
      - name: Restore the trend
        uses: actions/cache/restore@v4
        with:
          path: reports/nightly/history
          key: trend-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: trend-

      - run: bash .ci/nightly

      # A failed night belongs in the trend too.
      - name: Save the trend
        if: always()
        uses: actions/cache/save@v4
        with:
          path: reports/nightly/history
          key: trend-${{ github.run_id }}-${{ github.run_attempt }}

      - name: Keep the reports
        if: always()
        uses: actions/upload-artifact@v4
        with:
          name: reports
          path: reports/
          retention-days: 90
