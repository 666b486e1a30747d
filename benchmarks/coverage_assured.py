"""How often the shown life exceeds the true life, on materials that follow none of elastolife's models.

    python benchmarks/coverage_assured.py [--studies 200] [--only WORD] [--credited "60 kJ/mol"]

Prints the table of docs/statistics/coverage.md. The rule's constants were chosen on studies numbered
below 2,000, and on other simulations; these are numbered from 2,000 on.
"""

import argparse
import json
import time
from dataclasses import replace
from unittest.mock import patch

import numpy as np
from simulated_rubber import PROPERTIES, Case, simulate, simulate_lifetimes

from elastolife.assessment.inputs import load
from elastolife.assessment.workings import Workings
from elastolife.models.assured import anchors
from elastolife.plan.bundle import Memory

FIRST_STUDY = 2000
TWO = Case(energy=100, second=(60, 0))
BELOW = Case(energy=100, second=(60, -20))
REAL = Case(real_ovens=True)
YEAR_AT_15, YEAR_AT_25 = (15, 1.0), (25, 1.0)

# A label, the case, and the property's keys. "times" and "lifetimes" stand for those kinds of data.
ROWS = (
    ("One process", Case(), {}),
    ("One process, real ovens", REAL, {}),
    ("One process, coolest oven stopped at a third", Case(coolest_lives=0.35), {}),
    ("One process, a year 15 K cooler", Case(long_oven=YEAR_AT_15), {}),
    ("One process, a year 25 K cooler", Case(long_oven=YEAR_AT_25), {}),
    ("One process, a year 25 K cooler, real ovens", replace(REAL, long_oven=YEAR_AT_25), {}),
    ("Compression set, real ovens", Case("set", real_ovens=True), {}),
    ("Whole-number hardness", Case("hardness"), {}),
    ("Post-cure", Case("post-cure"), {}),
    ("Hot ovens starved of oxygen", Case(starved=0.4), {}),
    ("A collapse after the last reading", Case("induction", lives=0.6), {}),
    ("Antioxidant lost at 65, a year 25 K cooler", Case("induction", 90, None, 65, long_oven=YEAR_AT_25), {}),
    ("100 to 60 at the coolest oven", TWO, {}),
    ("The same, coolest oven stopped at a third", replace(TWO, coolest_lives=0.35), {}),
    ("The same, `superposition`", TWO, {"method": "superposition"}),
    ("The same, `arrhenius` on readings", TWO, {"method": "arrhenius"}),
    ("100 to 60, 20 K below the ovens", BELOW, {}),
    ("The same, a year 25 K cooler", replace(BELOW, long_oven=YEAR_AT_25), {}),
    ("90 to 50, 20 K below the ovens", Case(second=(50, -20)), {}),
    ("120 to 75, 10 K below the ovens", Case(energy=120, second=(75, -10)), {}),
    ("Lifetimes, B10, real ovens", REAL, "lifetimes"),
    ("100 to 60 at the coolest oven, real ovens", replace(TWO, real_ovens=True), {}),
    ("The same, coolest oven stopped at a third", replace(TWO, real_ovens=True, coolest_lives=0.35), {}),
    ("The same, a year 25 K cooler", replace(TWO, real_ovens=True, long_oven=YEAR_AT_25), {}),
    ("The same, threshold times", replace(TWO, real_ovens=True), "times"),
    ("The same, lifetimes, B10", replace(TWO, real_ovens=True), "lifetimes"),
    ("100 to 45 at the coolest oven", Case(energy=100, second=(45, 0)), {}),
    ("110 to 40, 25 K below the ovens", Case(energy=110, second=(40, -25)), {}),
)


def study(case, keys, number):
    """The property's name and keys, its sheet, the service temperature and the true life."""
    name, criterion, _ = PROPERTIES[case.shape]
    if isinstance(keys, dict):
        rows, service_c, true_h = simulate(case, number)
        keys, header = {"measurements": "d.csv", "cross_checks": False, **keys}, "temperature,time (h),value"
    elif keys == "times":
        rows, service_c, true_h = simulate_lifetimes(case, number, each=1, shape=25, share=0.5)
        rows, keys, header = [row[:2] for row in rows], {"threshold_times": "d.csv"}, "temperature,time (h)"
    else:
        rows, service_c, true_h = simulate_lifetimes(case, number, each=15, shape=4, share=0.1)
        keys, header = {"lifetimes": "d.csv", "percentile": "B10"}, "temperature,time (h),status"
    sheet = "\n".join([header, *(",".join(map(str, row)) for row in rows)])
    return {name: {"criterion": criterion, **keys}}, sheet, service_c, true_h


def over_true(case, keys, number, credited):
    """The life by the lower bound, the assured life, and that if no test could earn; each over the truth."""
    properties, sheet, service_c, true_h = study(case, keys, number)
    plan = {
        "material": {"name": "Simulated"},
        "service": {"temperature": service_c},
        "requirement": {"rule": "lower_bound", "credited_energy": credited},
        "properties": properties,
    }
    inputs = load("plan.yaml", Memory({"plan.yaml": json.dumps(plan).encode(), "d.csv": sheet.encode()}))
    outcome = plain = Workings.of(inputs).limiting
    if outcome.assured.earned_by:
        nothing = {"return_value": np.zeros(1)}
        with (
            patch.object(anchors, "by_cooler_oven", **nothing),
            patch.object(anchors, "by_straight_line", **nothing),
        ):
            plain = Workings.of(inputs).limiting
    return [(each or 0) / true_h for each in (outcome.shown_h, outcome.assured.life_h, plain.assured.life_h)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--studies", type=int, default=200)
    parser.add_argument("--only", default="", help="the rows whose label holds this")
    parser.add_argument("--credited", default="80 %")
    options, started = parser.parse_args(), time.process_time()
    titles = ("Over, `lower_bound`", "Over", "No life", "Median", "Over, unearned", "Median, unearned")
    print(f"| Material and test | {' | '.join(titles)} |")
    print("|---|---|---|---|---|---|---|")
    for label, case, keys in (row for row in ROWS if options.only in row[0]):
        numbers = range(FIRST_STUDY, FIRST_STUDY + options.studies)
        bound, assured, plain = np.array([over_true(case, keys, n, options.credited) for n in numbers]).T
        shares = [f"{100 * np.mean(each):.1f}" for each in (bound > 1, assured > 1, assured == 0, plain > 1)]
        cells = [label, *shares[:3], f"{np.median(assured):.2f}", shares[3], f"{np.median(plain):.2f}"]
        print(f"| {' | '.join(cells)} |", flush=True)
    print(f"\n{time.process_time() - started:.0f} CPU seconds")


if __name__ == "__main__":
    main()
