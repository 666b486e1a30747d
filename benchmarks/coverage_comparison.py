"""How often a comparison tells identical vendors apart, and how often it finds a real lead.

Each row simulates a pool of studies of one material and assesses them as plans. Comparisons are drawn at
random from the studies that can be ranked. One is counted if any of its pairs is called distinguishable.
The last column is the share of two-vendor comparisons that find a vendor which truly lasts three times as
long. Exits with status 1 if any share of identical vendors is over 6 %.

    python benchmarks/coverage_comparison.py [--scale 0.1] [--only arrhenius]
"""

import argparse
import math
import sys
from collections.abc import Callable
from functools import partial
from itertools import combinations

import numpy as np
from simulated_readings import SERVICE_C, TRUTHS, Design, arrhenius_scale_h

from elastolife.assessment.assessed import assess
from elastolife.assessment.inputs import load
from elastolife.comparison.pairs import LEAST_JOINT_CONFIDENCE, part_life
from elastolife.comparison.vendors import Vendor
from elastolife.models.life import Bounded
from elastolife.models.ratios import one_sided_confidence, ratio
from elastolife.plan.bundle import Memory

VENDORS = (2, 3, 6, 12)
DRAWS = 5000
TRUE_LEAD = 3.0
MOST = 0.06

Random = np.random.Generator
Simulated = list[tuple[str, str, str]]
"""For each property: its kind of data, its other keys and its CSV text."""


def csv(header: str, rows: list) -> str:
    return "\n".join([header, *(",".join(map(str, row)) for row in rows)])


def thresholds(ovens: int, scatter: float, random: Random) -> Simulated:
    rows = [
        (oven_c, arrhenius_scale_h(oven_c) * math.exp(random.normal(0, scatter)))
        for oven_c in np.linspace(70, 100, ovens)
    ]
    return [("threshold_times", "criterion: {decrease: 50 %}", csv("temperature,time (h)", rows))]


def unequal(random: Random) -> Simulated:
    return thresholds(3, 0.2, random) if random.random() < 0.5 else thresholds(7, 0.03, random)


def three_properties(random: Random) -> Simulated:
    return [each for _ in range(3) for each in thresholds(6, 0.1, random)]


def readings(method: str, design: Design, random: Random) -> Simulated:
    ((key, value),) = TRUTHS[design.truth].criterion.items()
    initial = "" if TRUTHS[design.truth].start else ", initial: 0"
    text = csv("temperature,time (h),value", [row[:3] for row in design.readings(random)])
    return [("measurements", f"method: {method}, criterion: {{{key}: {value}}}{initial}", text)]


def lifetimes(random: Random) -> Simulated:
    rows = [
        (oven_c, arrhenius_scale_h(oven_c) * each, "failed")
        for oven_c in (70, 85, 100)
        for each in random.weibull(4, 5)
    ]
    return [("lifetimes", "percentile: B10", csv("temperature,time (h),status", rows))]


ROWS: dict[str, tuple[Callable[[Random], Simulated], int]] = {
    "arrhenius, 3 ovens": (partial(thresholds, 3, 0.1), 1500),
    "arrhenius, 5 ovens": (partial(thresholds, 5, 0.1), 1500),
    "arrhenius, 3 noisy ovens or 7 precise ones": (unequal, 1500),
    "arrhenius, 3 equally weak properties": (three_properties, 400),
    "power_law": (partial(readings, "power_law", Design("power", effect="withdrawal")), 600),
    "degradation_path": (partial(readings, "degradation_path", Design("logistic", effect="withdrawal")), 350),
    "superposition": (partial(readings, "superposition", Design("logistic", effect="withdrawal")), 300),
    "life_distribution, B10 of 3 × 5 Weibull": (lifetimes, 350),
}


def vendor(simulated: Simulated) -> Vendor:
    lines = ["material: {name: Simulated}", f"service: {{temperature: {SERVICE_C}}}", "properties:"]
    files = {}
    for index, (kind, keys, text) in enumerate(simulated):
        lines.append(f"  p{index}: {{{kind}: p{index}.csv, cross_checks: false, {keys}}}")
        files[f"p{index}.csv"] = text.encode()
    files["plan.yaml"] = "\n".join(lines).encode()
    return Vendor("", assess(load("plan.yaml", Memory(files))))


def told_apart(lives: list[Bounded], count: int, random: Random) -> float:
    draws = (random.choice(len(lives), count, replace=False) for _ in range(DRAWS))
    found = (any(ratio(lives[a], lives[b]).excludes_one for a, b in combinations(each, 2)) for each in draws)
    return sum(found) / DRAWS


def lead_found(lives: list[Bounded], random: Random) -> float:
    """Multiplying a vendor's times multiplies its bounds, and so the ends of the ratio."""
    draws = (random.choice(len(lives), 2, replace=False) for _ in range(DRAWS))
    return sum(TRUE_LEAD * (ratio(lives[a], lives[b]).lower or 0) > 1 for a, b in draws) / DRAWS


def measure(simulate: Callable[[Random], Simulated], studies: int) -> tuple[int, list[float], float]:
    random = np.random.default_rng(11346)
    lives: dict[int, list[Bounded]] = {count: [] for count in VENDORS}
    for _ in range(studies):
        each = vendor(simulate(random))
        for count in () if each.obstacle else VENDORS:
            confidence = one_sided_confidence(LEAST_JOINT_CONFIDENCE, math.comb(count, 2))
            lives[count].append(part_life(each, confidence))
    shares = [told_apart(lives[count], count, random) for count in VENDORS]
    return len(lives[2]), shares, lead_found(lives[2], random)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale", type=float, default=1.0, help="multiplies the number of studies")
    parser.add_argument("--only", default="", help="the rows whose name holds this")
    options = parser.parse_args()
    print("| Studies | Ranked |", *(f"{count} vendors |" for count in VENDORS), "Threefold lead found |")
    print("|---" * (len(VENDORS) + 3) + "|")
    worst = 0.0
    for name, (simulate, studies) in ROWS.items():
        if options.only in name:
            studies = round(studies * options.scale)
            ranked, shares, power = measure(simulate, studies)
            cells = (f"{100 * share:.1f} % |" for share in shares)
            print(f"| {name} | {ranked} of {studies} |", *cells, f"{100 * power:.0f} % |", flush=True)
            worst = max(worst, *shares)
    return int(worst > MOST)


if __name__ == "__main__":
    sys.exit(main())
