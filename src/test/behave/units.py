"""The harness-cost workload under behave, as a baseline: units.py FEATURES RECORDS UNITS.

One process tests every unit, so that Python's start is not counted. Each unit's record is
behave's own JSON report, with the measurements beside it.
"""

import json
import random
import sys
from pathlib import Path

from behave import given, then
from behave.configuration import Configuration
from behave.runner import Context, Runner

LIMITS = {"current-50": (20.0, 30.0)}
measurements: list[dict[str, object]] = []


@given("the module is started")
def start(context: Context) -> None:
    context.started = True


@then('the current is within the limit "{name}"')
def within_limit(context: Context, name: str) -> None:
    low, high = LIMITS[name]
    value = 25 * random.uniform(0.99, 1.01)
    measurements.append({"name": name, "value": value, "min": low, "max": high})
    assert context.started and low <= value <= high


def main(features: Path, records: Path, units: int) -> None:
    # Behave insists on this folder, though the steps are here.
    (features / "steps").mkdir(exist_ok=True)
    for unit in range(units):
        measurements.clear()
        report = records / f"{unit}.json"
        options = ["--format=json", f"--outfile={report}", "--no-summary"]
        failed = Runner(Configuration([*options, str(features)])).run()
        if failed or len(measurements) != 1500:
            sys.exit("the work was not done")
        (records / f"{unit}-measurements.json").write_text(json.dumps(measurements))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]))
