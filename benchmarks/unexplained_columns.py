"""How often a column that plays no role blocks a simulated study: when it is harmless, and when it matters.

    python benchmarks/unexplained_columns.py [STUDIES]

The targets are at most 2 % for harmless columns, and at least 95 % for a twofold difference in rate. Each
study is written as a CSV file and takes the road of a user's file. Exits 1 if a row misses its target.
"""

import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from elastolife.assessment.checks import data_file
from elastolife.assessment.inputs import load
from elastolife.plan.bundle import Memory

PLAN = "material: {name: M}\nservice: {temperature: 25}\nproperties:\n  elongation: {%s: data.csv%s}\n"
HOURS = {70: (168, 336, 672, 1344), 85: (72, 168, 336, 672), 100: (24, 72, 168, 336)}
HALF_LIFE_H = {70: 1500, 85: 500, 100: 170}
PATHS: dict[str, Callable[[float], float]] = {
    "first order": lambda age: 0.5**age,
    "root time": lambda age: max(1 - 0.5 * age**0.5, 0.02),
    "logistic": lambda age: 1 / (1 + age**2),
}


@dataclass(frozen=True)
class Noise:
    """Standard deviations: of a reading as shares, and of the log rate of what readings have in common."""

    of_unaged: float = 0.0
    of_reading: float = 0.0
    withdrawal: float = 0.0
    specimen: float = 0.0
    specimens: int = 3


NOISES = {
    "2 % of the unaged value": Noise(of_unaged=0.02),
    "8 % of the reading": Noise(of_reading=0.08),
    "3 %, and 10 % of rate by withdrawal": Noise(of_reading=0.03, withdrawal=0.1),
    "1 %, and 15 % of rate by specimen": Noise(of_unaged=0.01, specimen=0.15),
}
HARMLESS = "Operator,Shift,Technician,Shelf,Thickness (mm)"


def readings(random: np.random.Generator, noise: Noise, column: str | None) -> str:
    """With no `column`, five harmless ones. Otherwise two groups, of which the second ages twice as fast."""
    path = list(PATHS.values())[random.integers(len(PATHS))]
    groups = {None: [""], "Load (N)": ["10", "20"], "Sample": ["A", "B"]}.get(column, ["Air", "Oil"])
    has_specimens = noise.specimen > 0 and column != "Sample"
    lines = [f"temperature,time (h),elongation,{'specimen,' * has_specimens}{column or HARMLESS}"]

    def add(oven: object, time_h: float, age: float, specimen: str, others: str) -> None:
        value = 500 * (
            path(age) * (1 + noise.of_reading * random.normal()) + noise.of_unaged * random.normal()
        )
        lines.append(f"{oven},{time_h},{value:.1f},{f'{specimen},' * has_specimens}{others}")

    def harmless(number: int, shift: str, time_h: float) -> str:
        """By reading, by withdrawal, by date, by specimen, and measured."""
        thickness = 2 + 0.03 * random.normal()
        operator, technician = random.choice([*"ABC"]), "K" if time_h < 300 else "L"
        return f"{operator},{shift},{technician},{'TMB'[number % 3]},{thickness:.2f}"

    for index, group in enumerate(groups):
        for number in range(noise.specimens):
            add("RT", 0, 0, f"U{index}{number}", group or harmless(number, "day", 0))
        for oven, hours in HOURS.items():
            own = np.exp(noise.specimen * random.normal(size=noise.specimens))
            for time_h in hours:
                time_h = round(time_h * 0.7) if column == "Bath" and index else time_h
                rate = 2**index * np.exp(noise.withdrawal * random.normal()) / HALF_LIFE_H[oven]
                shift = str(random.choice(["day", "night"]))
                for number in range(noise.specimens):
                    others = group or harmless(number, shift, time_h)
                    add(oven, time_h, time_h * rate * own[number], f"S{oven}x{index}{number}", others)
    return "\n".join(lines)


def lifetimes(random: np.random.Generator, column: str | None) -> str:
    """Twenty parts an oven, lognormal with σ = 0.4, and the test stopped at 1.5 times the median."""
    lines = [f"temperature,time (h),status,{column or 'Operator,Shelf,Thickness (mm)'}"]
    for oven, median_h in HALF_LIFE_H.items():
        for number in range(20):
            life_h = median_h * np.exp(0.4 * random.normal()) / (2 if column and number % 2 else 1)
            others = f"{random.choice([*'ABC'])},{'TMB'[number % 3]},{2 + 0.03 * random.normal():.2f}"
            status = "failed" if life_h < 1.5 * median_h else "censored"
            others = str(10 + 10 * (number % 2)) if column else others
            lines.append(f"{oven},{min(life_h, 1.5 * median_h):.1f},{status},{others}")
    return "\n".join(lines)


def is_blocked(kind: str, content: str) -> bool:
    plan = PLAN % (kind, ", criterion: {decrease: 50 %}" * (kind == "measurements"))
    inputs = load("plan.yaml", Memory({"plan.yaml": plan.encode(), "data.csv": content.encode()}))
    return any(each.severity == "blocking" for each in data_file.findings(inputs, "elongation"))


def cases() -> Iterator[tuple[str, str, str | None, Noise | None]]:
    columns = {
        None: "five harmless columns",
        "Environment": "air and oil, withdrawn together",
        "Bath": "air and oil, withdrawn at different times",
        "Load (N)": "two loads",
        "Sample": "two compounds under Sample",
    }
    for column, what in columns.items():
        yield from ((what, name, column, noise) for name, noise in NOISES.items())
    for column in (None, "Environment"):
        yield columns[column], "one reading a withdrawal, 2 %", column, Noise(of_unaged=0.02, specimens=1)
    yield "three harmless columns", "lifetimes", None, None
    yield "two loads", "lifetimes", "Load (N)", None


def main() -> int:
    studies, misses = int(sys.argv[1]) if sys.argv[1:] else 300, 0
    print("| Columns | Scatter | Blocked |\n|---|---|---|")
    for seed, (what, scatter, column, noise) in enumerate(cases()):
        random = np.random.default_rng(seed)
        files = (
            readings(random, noise, column) if noise else lifetimes(random, column) for _ in range(studies)
        )
        share = np.mean([is_blocked("measurements" if noise else "lifetimes", content) for content in files])
        is_missed = share > 0.02 if column is None else share < 0.95
        misses += is_missed
        print(
            f"| {what} | {scatter} | {100 * share:.1f} %{' (misses its target)' * bool(is_missed)} |",
            flush=True,
        )
    return bool(misses)


if __name__ == "__main__":
    sys.exit(main())
