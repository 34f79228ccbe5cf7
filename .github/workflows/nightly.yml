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
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      # A cache entry cannot be overwritten, so each run saves its own and restores the newest.
      - name: Restore the trend
        uses: actions/cache/restore@v6
        with:
          path: reports/nightly/history
          key: trend-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: trend-

      - run: bash .ci/nightly

      # A failed night belongs in the trend too.
      - name: Save the trend
        if: always()
        uses: actions/cache/save@v6
        with:
          path: reports/nightly/history
          key: trend-${{ github.run_id }}-${{ github.run_attempt }}

      - name: Keep the reports
        if: always()
        uses: actions/upload-artifact@v7
        with:
          name: reports
          path: reports/
          retention-days: 90

  # The other tests need Debian's packages or pseudo-terminals.
  systems:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
        java: [17, 25]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - name: Install a Java that is too old
        id: old
        uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 11
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven

      # In each system's own shell: PowerShell, and bash.
      - name: Build with the launcher, and test each part
        run: bin/oledqa run --tags "@incoming" --golden none

      - name: Try the zip
        env:
          OLEDQA_TEST_OLD_JAVA: ${{ steps.old.outputs.path }}
        run: >-
          mvn -B -ntp -Dquick verify
          "-Dtest=ShellsTest,WindowsTest,FileNamesTest,AtomicFileTest,SerialPortsTest,ShareTest"
          "-Dit.test=SystemsIT"

      - name: Keep the reports
        if: always()
        uses: actions/upload-artifact@v7
        with:
          name: reports-${{ matrix.os }}-${{ matrix.java }}
          path: |
            reports/
            target/*-reports/
          retention-days: 14
