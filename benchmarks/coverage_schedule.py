"""Holds the chances that `schedule` and a report's advice predict against full simulated studies.

Every study is written out as a sheet and judged by the real assessment. The materials are described here,
apart from the product's own models, and some age along another curve than the one that it supposes.

    python benchmarks/coverage_schedule.py [schedule|advice] [--rule lower_bound] [--scale 0.2] [--only WORD]
"""

import argparse
import math
import time
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from elastolife.assessment.inputs import load
from elastolife.assessment.workings import Workings
from elastolife.plan.bundle import Memory
from elastolife.schedule.added_ovens import best_addition
from elastolife.schedule.brief import read_brief
from elastolife.schedule.existing_test import existing_test
from elastolife.schedule.proposal import propose

YEAR_H = 8766.0
LIFE_H, SLOPE_K, SERVICE_C = 30 * YEAR_H, 85_000 / 8.314462618, 30.0
Z_10 = 1.281552
PLAN = """
material: {{name: Simulated}}
service: {{temperature: 30}}
requirement: {{life: {required} years, percentile: {percentile}, rule: {rule}}}
schedule:
  activation_energy: 85 kJ/mol
  expected_life: 30 years
  scatter: {scatter}
  hottest_oven: 110
  time_available: {available}
properties:
  {name}: {{{kind}: {{file: data.csv, decimal: point}}, cross_checks: false, {keys}}}
"""


@dataclass(frozen=True)
class Case:
    label: str
    kind: str
    keys: str
    required: float
    """Years."""
    scatter: str
    studies: int
    curve: Callable[[np.ndarray], np.ndarray] | None = None
    """The mean reading, by time in median lives."""
    deviation: float = 0.0
    """Of readings in their own unit, or of ln(time)."""
    name: str = "elongation"
    percentile: str = "B50"
    weibull: bool = False
    available: str = "6 months"
    rule: str = "lower_bound"
    """Under `assured` the ovens have errors of their own, and a third as long a life is required."""

    def files(self, data: str | None = None) -> Memory:
        plan = {"plan.yaml": PLAN.format(**vars(self)).encode()}
        return Memory(plan | ({"data.csv": data.encode()} if data else {}))

    def median_h(self, oven_c: float, life_h: float) -> float:
        ratio = 1.0
        if self.percentile == "B10" and self.curve:
            times = np.linspace(0, 1, 10_001)
            worse = Z_10 * self.deviation * math.hypot(1, 0.5)
            ratio = 1 / times[np.argmax(self.curve(times) < self.curve(1.0) + worse)]
        elif self.percentile == "B10":
            ratio = (math.log(0.5) / math.log(0.9)) ** (self.deviation * math.sqrt(6) / math.pi)
        return ratio * life_h * math.exp(SLOPE_K * (1 / (oven_c + 273.15) - 1 / (SERVICE_C + 273.15)))

    def rows(self, days, specimens, random, life_h=LIFE_H, unaged=True) -> list[str]:
        """Lines of a sheet, for the withdrawal `days` of each oven."""
        lines = []
        if self.curve and unaged and self.curve(0.0):
            lines += self._readings("RT", 0, 1.0, specimens, random)
        for oven_c, oven_days in days.items():
            median_h = self.median_h(oven_c, life_h)
            if self.rule == "assured" and self.kind != "threshold_times":
                median_h = self.median_h(oven_c + random.normal(), life_h) * random.lognormal(0, 0.1)
            if self.curve:
                for day in oven_days:
                    lines += self._readings(oven_c, day, median_h, specimens, random)
            elif self.kind == "lifetimes":
                lines += self._lifetimes(oven_c, 24 * oven_days[-1], median_h, specimens, random)
            else:
                lines.append(f"{oven_c},{median_h * random.lognormal(0, self.deviation):.6g}")
        return lines

    def _readings(self, oven, day, median_h, specimens, random):
        errors = self.deviation * (0.5 * random.standard_normal() + random.standard_normal(specimens))
        return [f"{oven},{24 * day:.6g},{value:.6g}" for value in self.curve(24 * day / median_h) + errors]

    def _lifetimes(self, oven_c, end_h, median_h, specimens, random):
        ratios = random.lognormal(0, self.deviation, specimens)
        if self.weibull:
            ratios = (random.exponential(size=specimens) / math.log(2)) ** (self.deviation * 6**0.5 / math.pi)
        return [f"{oven_c},{min(t, end_h):.6g},{'F' if t < end_h else 'C'}" for t in median_h * ratios]

    def assess(self, rows: list[str]) -> Workings:
        last = {"measurements": f",{self.name}", "lifetimes": ",status"}.get(self.kind, "")
        return Workings.of(load("plan.yaml", self.files("\n".join([f"temperature,time (h){last}", *rows]))))


def decay(time):
    return 400 * 0.5**time


def logistic(time):
    return 400 / (1 + time**1.3)


def readings(label, keys, required, studies, curve=decay, **more) -> Case:
    keys = f"criterion: {{decrease: 50 %}}, {keys}"
    return Case(label, "measurements", keys, required, "5 %", studies, curve, 20.0, **more)


LN_15, LN_30 = (math.sqrt(math.log1p(share**2)) for share in (0.15, 0.3))
TIMES = Case("`arrhenius`, times", "threshold_times", "criterion: iso-11346", 10, "15 %", 2000, None, LN_15)
POWER = Case(
    "`power_law`, compression set",
    "measurements",
    "criterion: {above: 50}, method: power_law",
    20,
    "2 points",
    600,
    lambda time: 50 * time**0.5,
    2.0,
    "compression_set",
)
PATH = readings("`degradation_path`", "path: auto", 17, 300)
WEIBULL = Case(
    "`life_distribution`, Weibull B10",
    "lifetimes",
    "distribution: auto",
    15,
    "30 %",
    300,
    deviation=LN_30,
    percentile="B10",
    weibull=True,
)
CASES = (
    TIMES,
    readings("`arrhenius`, readings", "method: arrhenius", 10, 600, lambda time: 400 - 200 * time**0.5),
    readings("`arrhenius`, readings †", "method: arrhenius", 10, 600),
    readings("`first_order`, readings", "method: first_order", 17, 600),
    POWER,
    PATH,
    readings("`degradation_path` †", "path: auto", 17, 300, logistic),
    readings("`degradation_path`, 5 weeks", "path: auto", 14, 300, available="5 weeks"),
    readings("`degradation_path`, B10", "path: auto", 15, 300, percentile="B10"),
    Case(
        "`degradation_path`, hardness",
        "measurements",
        "criterion: {increase: 10 points}",
        12,
        "1 point",
        300,
        lambda time: 60 + 10 * time**0.5,
        1.0,
        "hardness",
    ),
    readings("`superposition`", "method: superposition", 15, 300),
    WEIBULL,
    Case(
        "`life_distribution`, lognormal", "lifetimes", "distribution: lognormal", 15, "30 %", 300, None, LN_30
    ),
)


def share(flags) -> str:
    mean = float(np.mean(flags))
    return f"{100 * mean:.0f} ± {100 * math.sqrt(mean * (1 - mean) / len(flags)):.0f}"


def check_schedule(case: Case, studies: int) -> str:
    """At the plan's required life, and at the one that is predicted to be shown in half of the tests."""
    proposal = propose(read_brief("plan.yaml", case.files()))
    layout, forecast, random = proposal.layout, proposal.forecasts[0], np.random.default_rng(1)
    shown_h = np.array(
        [
            case.assess(case.rows(layout.days, layout.specimens, random)).limiting.shown_h or 0.0
            for _ in range(studies)
        ]
    )
    size = f"{len(layout.days)} × {max(map(len, layout.days.values()))} × {layout.specimens}"
    passes, half = shown_h >= case.required * YEAR_H, shown_h >= np.median(forecast.shown_h)
    return f"{size} | {studies} | {100 * proposal.chance:.0f} | {share(passes)} | {share(half)}"


def check_advice(case: Case, studies: int) -> str:
    """A small, hot first test on materials whose lives lie on both sides of the required one."""
    random, predicted, settled = np.random.default_rng(2), [], []
    specimens = 5 if case.kind == "lifetimes" else 3
    steps = np.array((4.0,) if case.kind == "lifetimes" else (0.2, 0.5, 0.9, 1.5))
    while len(settled) < studies:
        life_h = case.required * YEAR_H * math.exp(random.uniform(-2, 2))

        days = {c: steps * case.median_h(c, life_h) / 24 for c in (90.0, 100.0, 110.0)}
        rows = case.rows(days, specimens, random, life_h)
        first = case.assess(rows).limiting
        is_open = first.verdict == "inconclusive" and first.shown_h
        if is_open and (test := existing_test(first)) and (addition := best_addition([test])):
            count = test.specimens if case.kind == "lifetimes" else specimens
            days = {c: last * steps / steps[-1] for c, last in addition.days.items()}
            rows += case.rows(days, count, random, life_h, unaged=False)
            predicted.append(addition.settles)
            settled.append(case.assess(rows).verdict != "inconclusive")
    return f"{studies} | {100 * np.mean(predicted):.0f} | {share(settled)}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", nargs="?", choices=("schedule", "advice"))
    parser.add_argument("--scale", type=float, default=1.0, help="of the number of studies")
    parser.add_argument("--only", default="", help="the cases whose label holds this")
    parser.add_argument("--rule", choices=("assured", "lower_bound"), default="assured")
    options = parser.parse_args()
    parts = {
        "schedule": (
            check_schedule,
            CASES,
            1.0,
            "Size | Studies | Predicted | Passed | Passed, 50 predicted",
        ),
        "advice": (check_advice, (TIMES, POWER, PATH, WEIBULL), 0.5, "Studies | Predicted | Settled"),
    }
    for name, (check, cases, scale, header) in parts.items():
        if options.part in (None, name):
            print(f"\n| Method | {header} | CPU s |")
            for case in (each for each in cases if options.only in each.label):
                if options.rule == "assured":
                    case = replace(case, rule="assured", required=case.required / 3)
                started = time.process_time()
                row = check(case, math.ceil(case.studies * scale * options.scale))
                print(f"| {case.label} | {row} | {time.process_time() - started:.0f} |", flush=True)


if __name__ == "__main__":
    main()
