"""How often the 95 % bound holds in acceptance, demonstration, real-time, lot, humidity and index studies.

    python benchmarks/coverage_kinds.py [--studies 500] [--only TEXT]

Each simulated study is judged as `elastolife analyze` judges it, under `rule: lower_bound`. Coverage is
counted among the studies that give a figure. Exits 1 if a row covers under 93 %, or over 99 % where it is
not conservative by construction. Rows that are quick to compute run four times as many studies.
"""

import argparse
import math
import sys
import time
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import product

import numpy as np

from elastolife.assessment.inputs import load
from elastolife.assessment.outcome import Outcome, work_out
from elastolife.plan.bundle import Memory

SLOPE_K = 85_000 / 8.314462618
OVENS_C = (70, 85, 100)
SHARES = (0.15, 0.4, 0.75, 1.1, 1.5)
"""The withdrawals, in lives."""
HALVED = {"criterion": {"decrease": "50 %"}}
Random = np.random.Generator
Sheet = list[tuple]


@dataclass(frozen=True)
class Row:
    name: str
    sheet: Callable[[Random], Sheet]
    """With its header."""
    keys: dict
    truth: float
    bound: Callable[[Outcome], float | None] = lambda outcome: outcome.shown_h
    plan: dict = field(default_factory=lambda: {"service": {"temperature": 40}})
    data: str = "measurements"
    is_conservative: bool = False
    is_quick: bool = False


def life_h(temperature_c: float) -> float:
    return 2000 * math.exp(SLOPE_K * (1 / (temperature_c + 273.15) - 1 / 343.15))


def decay(random: Random, groups: list[tuple], *, shared: float = 0.0, days: float = 0.0) -> Sheet:
    """Halves in a life, with 3 % of scatter. A group is a label, a rate, ovens and a pace of withdrawals.

    `shared` is an error of each withdrawal, and `days` one that the groups share at each oven and time.
    """
    rows: Sheet = []
    of_day = {(c, share): days * random.normal() for c in (23, *OVENS_C) for share in (0, *SHARES)}
    for label, rate, ovens_c, pace in groups:
        for oven_c, share in [(23, 0), *product(ovens_c, SHARES)]:
            mean = (
                math.log(400 * 0.5 ** (share * rate / pace))
                + shared * random.normal()
                + of_day[oven_c, share]
            )
            time_h = share / pace * life_h(oven_c)
            rows += [(oven_c, time_h, value, label) for value in random.lognormal(mean, 0.03, 3)]
    return rows


def acceptance() -> Iterator[Row]:
    for count, (limit, field_name, truth) in product(
        (3, 5), [("30 %", "change_fraction", -0.25), ("9 points", "change", -5)]
    ):

        def sheet(random: Random, count: int = count) -> Sheet:
            before, after = random.normal(20, 0.6, count), random.normal(15, 0.9, count)
            return [
                ("temperature", "time_h", "value"),
                *((23, 0, v) for v in before),
                *((100, 70, v) for v in after),
            ]

        yield Row(
            f"Acceptance | {field_name.replace('change_fraction', 'change in %')}, {count} specimens",
            sheet,
            {"method": "acceptance", "criterion": {"decrease": limit}},
            truth,
            lambda outcome, name=field_name: outcome.fit.parameters[f"{name}_lower"],
            {},
            is_quick=True,
        )


def demonstration() -> Iterator[Row]:
    b10 = (-math.log(0.9)) ** 0.5
    for expected in (2, 3.1, 8):
        stop_h = life_h(100) * (-math.log1p(-expected / 20)) ** 0.5

        def sheet(random: Random, stop_h: float = stop_h) -> Sheet:
            times_h = life_h(100) * random.weibull(2, 20)
            parts = [(100, min(each, stop_h), "failed" if each < stop_h else "censored") for each in times_h]
            return [("temperature", "time_h", "status"), *parts]

        yield Row(
            f"Demonstration | 20 parts, {expected} failures expected",
            sheet,
            {"assume": {"shape": 2, "activation_energy": "85 kJ/mol"}, "percentile": "B10"},
            b10 * life_h(40),
            data="lifetimes",
            is_conservative=True,
            is_quick=True,
        )


def real_time() -> Iterator[Row]:
    months = np.repeat([0, 3, 6, 9, 12, 15, 18], 3)
    cases = [("named path, 16 months", "first_order", 16, 0.004), ("auto, 16 months", "auto", 16, 0.004)]
    cases += [("auto, 26 months", "auto", 26, 0.004), ("auto, 26 months, wide scatter", "auto", 26, 0.03)]
    for name, path, life, scatter in cases:

        def sheet(random: Random, life: float = life, scatter: float = scatter) -> Sheet:
            errors = np.repeat(random.normal(0, scatter / 2, 7), 3) + random.normal(0, scatter, 21)
            values = 100 * 0.9 ** (months / life) * np.exp(errors)
            return [
                ("temperature", "time_h", "value"),
                *((40, 730.5 * m, v) for m, v in zip(months, values, strict=True)),
            ]

        keys = {"criterion": {"below": 90}, "path": path}
        yield Row(f"Real time | 18 months read; {name}", sheet, keys, 730.5 * life, is_conservative=life > 18)


def lots() -> Iterator[Row]:
    cases = {
        "three like lots": (1.0, OVENS_C, {}),
        "one lot 3 % faster": (1.03, OVENS_C, {}),
        "one lot 10 % faster": (1.1, OVENS_C, {}),
        "one lot twice as fast": (2.0, OVENS_C, {}),
        "one lot 5 % faster, errors shared by day": (1.05, OVENS_C, {"days": 0.03}),
        "one lot twice as fast, in one oven": (2.0, (85,), {}),
    }
    for name, (rate, ovens_c, errors) in cases.items():
        groups = [("A", 1, OVENS_C, 1), ("B", 1, OVENS_C, 1), ("C", rate, ovens_c, 1)]

        def sheet(random: Random, groups: list = groups, errors: dict = errors) -> Sheet:
            return [("temperature", "time_h", "value", "Lot"), *decay(random, groups, **errors)]

        yield Row(
            f"Lots | {name}", sheet, HALVED | {"path": "first_order"}, life_h(40) / rate, is_conservative=True
        )


def humidity() -> Iterator[Row]:
    def rate(level: float) -> float:
        return math.exp(0.02 * (level - 50))

    for service, path, shared in ((50, "first_order", 0.0), (50, "auto", 0.03), (10, "first_order", 0.03)):

        def sheet(random: Random, shared: float = shared) -> Sheet:
            rows = decay(random, [(at, rate(at), OVENS_C, rate(at)) for at in (30, 80)], shared=shared)
            return [
                ("temperature", "time_h", "value", "RH"),
                *(row for row in rows if row[1] or row[3] == 30),
            ]

        yield Row(
            f"Humidity | 30 and 80 % tested, {service} % in service; path: {path}",
            sheet,
            HALVED | {"path": path, "stresses": {"temperature": "arrhenius", "humidity": "exponential"}},
            life_h(40) / rate(service),
            lambda outcome: outcome.life and outcome.shown_h and outcome.life.lower_h,
            {"service": {"temperature": 40, "stresses": {"humidity": service}}},
        )


def one_material(random: Random) -> Sheet:
    return [
        ("temperature", "time_h", "value"),
        *(row[:3] for row in decay(random, [("", 1, OVENS_C, 1)], shared=0.03)),
    ]


def others() -> Iterator[Row]:
    keys = {"criterion": {"decrease": "50 %", "increase": "15 %"}, "path": "first_order"}
    yield Row("Two limits | −50 % and +15 %", one_material, keys, life_h(40))

    def times(random: Random) -> Sheet:
        return [
            ("temperature", "time_h"),
            *((c, random.lognormal(math.log(life_h(c)), 0.1)) for c in (60, *OVENS_C)),
        ]

    index_c = 1 / (1 / 343.15 + math.log(10) / SLOPE_K) - 273.15
    judged = {
        "bound": lambda outcome: outcome.index.shown_c,
        "plan": {"requirement": {"min_thermal_index": 40}},
    }
    yield Row(
        "Index | times in four ovens", times, HALVED, index_c, data="threshold_times", is_quick=True, **judged
    )
    yield Row("Index | readings in three ovens; auto", one_material, HALVED, index_c, **judged)


def simulate(row: Row, studies: int) -> list[float]:
    """The bound of each study that has one."""
    random = np.random.default_rng(zlib.crc32(row.name.encode()))
    plan = {"format": 2, "material": {"name": "simulated"}, **row.plan}
    plan["requirement"] = {**plan.get("requirement", {}), "rule": "lower_bound"}
    plan["properties"] = {"x": {**row.keys, row.data: "data.csv", "cross_checks": "false"}}
    bounds = []
    for _ in range(studies):
        sheet = "\n".join(",".join(map(str, line)) for line in row.sheet(random))
        files = Memory({"plan.yaml": str(plan).encode(), "data.csv": sheet.encode()})
        bounds.append(row.bound(work_out(load("plan.yaml", files), "x")))
    return [each for each in bounds if each is not None]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--studies", type=int, default=500)
    parser.add_argument("--only", default="", help="run the rows whose name holds this text")
    arguments = parser.parse_args()
    print("| Kind | Study | Studies | Lower bound holds | Bound / true | No figure | |")
    print("|---" * 7 + "|")
    missed = False
    rows = (*acceptance(), *demonstration(), *real_time(), *lots(), *humidity(), *others())
    for row in (each for each in rows if arguments.only in each.name):
        studies = arguments.studies * (4 if row.is_quick else 1)
        bounds = np.array(simulate(row, studies))
        holds, ratio = float(np.mean(bounds <= row.truth)), float(np.median(bounds)) / row.truth
        misses = holds < 0.93 or (holds > 0.99 and not row.is_conservative)
        missed |= misses
        mark = "missed" if misses else "conservative" if row.is_conservative else ""
        figures = f"{studies} | {holds:.1%} | {ratio:.2f} | {1 - len(bounds) / studies:.1%}"
        print(f"| {row.name} | {figures} | {mark} |", flush=True)
    print(f"\n{time.process_time():.0f} CPU seconds")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
