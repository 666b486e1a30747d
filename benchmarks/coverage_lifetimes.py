"""How often the 95 % lower bound on B10 holds, and how often a sound study is blocked.

    python benchmarks/coverage_lifetimes.py [--tests 2000] [--only TEXT] [--confirm]

Each simulated test has ovens at 80, 100 and 120 °C, service at 40 °C and 80 kJ/mol. Prints the
Markdown table of docs/statistics/coverage.md, and exits 1 if the default bounds miss a target.
For speed it calls the numerics directly. --confirm also puts every test through a plan, a sheet and
`elastolife.assess`, and stops if the bound or the blocking differs.
"""

import argparse
import itertools
import sys
import tempfile
import time
import zlib
from collections import Counter
from collections.abc import Callable
from pathlib import Path

import numpy as np

import elastolife
from elastolife.models.life import GAS_CONSTANT, Floats, NotEstimable, kelvin
from elastolife.models.lifetimes.distributions import DISTRIBUTIONS
from elastolife.models.lifetimes.fit import Fit
from elastolife.models.lifetimes.laws import ARRHENIUS
from elastolife.models.lifetimes.level_tests import BLOCKING_P, COULD_BLOCK_P, equal_shape, lack_of_fit
from elastolife.models.lifetimes.model import AUTO, LifeDistribution, choose, fit_candidates
from elastolife.models.lifetimes.sample import Lifetimes

OVENS_C = np.array([80.0, 100.0, 120.0])
SERVICE_C = 40.0
MEDIAN_AT_80_C_H = 2000.0
ACTIVATION_K = 80_000 / GAS_CONSTANT
SIGMA = {"weibull": 0.5, "lognormal": 0.6}

Watching = Callable[[Floats, Floats], tuple[Floats, Floats]]


def complete(life_h: Floats, median_h: Floats) -> tuple[Floats, Floats]:
    return life_h, life_h


def time_censored(life_h: Floats, median_h: Floats) -> tuple[Floats, Floats]:
    """Each oven stops at 1.25 times its median life, which leaves about a third of the specimens."""
    stop_h = 1.25 * median_h
    return np.minimum(life_h, stop_h), np.where(life_h <= stop_h, life_h, np.inf)


def stopped_together(life_h: Floats, median_h: Floats) -> tuple[Floats, Floats]:
    """All ovens stop at 700 h, when the coolest has often had no failure."""
    return np.minimum(life_h, 700.0), np.where(life_h <= 700.0, life_h, np.inf)


def inspected(life_h: Floats, median_h: Floats) -> tuple[Floats, Floats]:
    """Six evenly spaced inspections, the last at twice the oven's median life."""
    step_h = median_h / 3
    passed = np.minimum(np.floor(life_h / step_h), 6)
    return passed * step_h, np.where(passed < 6, (passed + 1) * step_h, np.inf)


def destroyed(life_h: Floats, median_h: Floats) -> tuple[Floats, Floats]:
    """Five withdrawals, from 0.4 to 2 times the median life; each specimen is seen once."""
    look_h = median_h * 0.4 * (1 + np.arange(len(life_h)) % 5)
    return np.where(life_h <= look_h, 0.0, look_h), np.where(life_h <= look_h, look_h, np.inf)


DESIGNS: list[tuple[int, Watching]] = [
    *itertools.product((5, 10), (complete, time_censored, inspected)),
    (10, stopped_together),
    (25, destroyed),
]


def true_life_h(truth: str, temperature_c: Floats, share: Floats) -> Floats:
    quantile = DISTRIBUTIONS[truth].family.quantile
    heat = ACTIVATION_K * (1 / kelvin(temperature_c) - 1 / kelvin(80.0))
    return MEDIAN_AT_80_C_H * np.exp(heat + SIGMA[truth] * (quantile(share) - quantile(np.array(0.5))))


def simulate(truth: str, per_oven: int, watching: Watching, random: np.random.Generator) -> Lifetimes:
    ovens_c = np.repeat(OVENS_C, per_oven)
    life_h = true_life_h(truth, ovens_c, random.random(len(ovens_c)))
    start_h, end_h = watching(life_h, true_life_h(truth, ovens_c, np.array(0.5)))
    return Lifetimes(start_h, end_h, np.ones(len(ovens_c)), ovens_c[:, None]).merged()


def is_blocked(fit: Fit) -> bool:
    tests = (test(fit, COULD_BLOCK_P) for test in (equal_shape, lack_of_fit))
    return any(test is not None and test.p_value < BLOCKING_P for test in tests)


def score(sample: Lifetimes, truth: str) -> Counter[tuple[str, str]]:
    """What one test adds to the tally, with its distribution named and under `auto`."""
    b10_h = float(true_life_h(truth, np.array(SERVICE_C), np.array(0.1)))
    candidates = fit_candidates(sample, ARRHENIUS)
    tally: Counter[tuple[str, str]] = Counter()
    blocked: dict[Fit, bool] = {}
    holds: dict[tuple[Fit, str], bool] = {}
    for asked in (truth, AUTO):
        try:
            fits = choose(candidates, asked)
        except NotEstimable:
            fits = ()
        if not fits or LifeDistribution(fits, "wald", 0.1, (SERVICE_C,)).harmless_stress is not None:
            tally[asked, "no life"] += 1
            continue
        if fits[0] not in blocked:
            blocked[fits[0]] = is_blocked(fits[0])
        tally[asked, "blocked"] += blocked[fits[0]]
        for bounds in ("calibrated", "wald"):
            # The widest bound holds as soon as one of the rivals' does.
            for fit in fits:
                if (fit, bounds) not in holds:
                    life = LifeDistribution((fit,), bounds, 0.1, (SERVICE_C,)).life(SERVICE_C, 0.95)
                    holds[fit, bounds] = life.lower_h is not None and life.lower_h <= b10_h
                if holds[fit, bounds]:
                    tally[asked, bounds] += 1
                    break
    return tally


def score_by_plan(sample: Lifetimes, truth: str) -> Counter[tuple[str, str]]:
    """The same tally as `score`, without Wald, from the whole product."""
    b10_h = float(true_life_h(truth, np.array(SERVICE_C), np.array(0.1)))
    rows = np.column_stack([sample.stress, sample.start_h, sample.end_h, sample.count]).tolist()
    lines = [f"{c},{start or ''},{'' if end == np.inf else end},{n:.0f}\n" for c, start, end, n in rows]
    properties = "".join(f"  {name}: {{distribution: {name}, lifetimes: a.csv}}\n" for name in (truth, AUTO))
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "a.csv").write_text("temperature,start (h),end (h),count\n" + "".join(lines))
        Path(folder, "plan.yaml").write_text(
            f"format: 1\nmaterial: {{name: Simulated}}\nservice: {{temperature: {SERVICE_C}}}\n"
            f"requirement: {{percentile: B10}}\nproperties:\n{properties}"
        )
        results = elastolife.assess(elastolife.load_plan(Path(folder, "plan.yaml"))).properties
    tally: Counter[tuple[str, str]] = Counter()
    for asked, result in results.items():
        if result.life is None:
            tally[asked, "no life"] += 1
        else:
            tally[asked, "calibrated"] += result.life.lower_h <= b10_h
            tally[asked, "blocked"] += any(finding.severity == "blocking" for finding in result.findings)
    return tally


def study(name: str, truth: str, per_oven: int, watching: Watching, tests: int, confirm: bool) -> bool:
    """Print one row of the table, and say whether it meets the targets."""
    random = np.random.default_rng(zlib.crc32(name.encode()))
    tally: Counter[tuple[str, str]] = Counter()
    for number in range(tests):
        sample = simulate(truth, per_oven, watching, random)
        tally.update(added := score(sample, truth))
        without_wald = Counter({key: count for key, count in added.items() if key[1] != "wald"})
        if confirm and score_by_plan(sample, truth) != without_wald:
            sys.exit(f"The whole product differs in test {number} of {name}.")
    cells, met = [], True
    for asked, most in ((truth, 98.0), (AUTO, 99.5)):
        lives = max(tests - tally[asked, "no life"], 1)
        held, wald = (100 * tally[asked, bounds] / lives for bounds in ("calibrated", "wald"))
        blocked = 100 * (tally[asked, "blocked"] + tally[asked, "no life"]) / tests
        cells += [f"**{held:.1f}**", f"{wald:.1f}", f"{blocked:.1f}", str(tally[asked, "no life"])]
        met &= 93.5 <= held <= most and blocked <= 3.0
    print(f"| {name} | {' | '.join(cells)} |", flush=True)
    return met


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--tests", type=int, default=2000, help="simulated tests for each design")
    parser.add_argument("--only", default="", help="run the designs whose name holds this text")
    parser.add_argument("--confirm", action="store_true")
    arguments = parser.parse_args()
    columns = ["Calibrated", "Wald", "Blocked", "No life"]
    print("| Design |", " | ".join(columns + [f"`auto`: {column.lower()}" for column in columns]), "|")
    print("|---" + "|--:" * 8 + "|")
    missed = []
    for (per_oven, watching), truth in itertools.product(DESIGNS, SIGMA):
        name = f"3 × {per_oven}, {watching.__name__.replace('_', '-')}, {truth}"
        if arguments.only in name and not study(
            name, truth, per_oven, watching, arguments.tests, arguments.confirm
        ):
            missed.append(name)
    print(f"\n{arguments.tests} tests a design, {time.process_time():.0f} CPU seconds.")
    sys.exit(f"Outside the targets: {'; '.join(missed)}" if missed else 0)


if __name__ == "__main__":
    main()
