"""How often the proposed short test calls a like lot faster, and how often it catches one twice as fast.

    python benchmarks/coverage_lot_check.py [--studies 300] [CELL ...]

Simulated and seeded. Each study qualifies a material in three or four real ovens, takes the short test that
its report proposes, and runs that test on several lots of each kind, each in an oven of its own. Exits 1 if
more than 6 % of like lots are called faster, or fewer than 85 % of the others.
"""

import argparse
import math
import sys
import zlib
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date

import numpy as np

from elastolife.assessment.inputs import load
from elastolife.assessment.lot_check.checks import checks_of, overall
from elastolife.assessment.lot_check.qualified import Qualified
from elastolife.assessment.workings import Workings
from elastolife.plan.bundle import Memory

LOTS = 3
"""Of each kind, for each study."""
GAS_CONSTANT = 8.314462618e-3


@dataclass(frozen=True)
class Property:
    """`curve` takes the age as a share of the life."""

    name: str
    criterion: str
    curve: Callable[[float], float]
    scatter: float
    is_share: bool = True
    """Whether `scatter` is a share of the value. A withdrawal adds 0.3 of it."""


# The first two follow none of the product's paths.
ELONGATION = Property(
    "elongation", "decrease: 50 %", lambda age: 400 * (0.1 + 0.9 / (1 + 0.5 * age) ** 2), 0.05
)
SET = Property("compression_set", "above: 50", lambda age: 100 * age**0.6 / (1 + age**0.6), 1.5, False)
HARDNESS = Property("hardness", "increase: 10 points", lambda age: 65 + 10 * age**0.6, 0.8, False)
TENSILE = Property("tensile_strength", "decrease: 50 %", lambda age: 15 / (1 + (age / 1.3) ** 2), 0.05)


@dataclass(frozen=True)
class Cell:
    properties: tuple[Property, ...] = (ELONGATION,)
    method: str = "degradation_path"
    oven_error_k: float = 1.0
    sheet_error: float = 0.10
    noise: float = 1.0
    second_energy: float | None = None
    """Of a second process, which is as fast as the first in the coolest oven."""
    is_target: bool = True
    """Whether the ovens are as good as the plan says."""


CELLS = {
    "elongation": Cell(),
    "compression set": Cell((SET,)),
    "hardness": Cell((HARDNESS,)),
    "three properties": Cell((ELONGATION, HARDNESS, TENSILE)),
    "superposition": Cell(method="superposition"),
    "twice the scatter": Cell(noise=2),
    "two processes": Cell(second_energy=60),
    "perfect ovens": Cell(oven_error_k=0, sheet_error=0),
    "ovens 2 K off, unknown to the plan": Cell(oven_error_k=2, is_target=False),
}


@dataclass(frozen=True)
class Material:
    cell: Cell
    ovens_c: list[int]
    life_h: float
    """In the coolest oven."""
    energy: float

    def rate(self, oven_c: float) -> float:
        colder = (1 / (self.ovens_c[0] + 273.15) - 1 / (oven_c + 273.15)) / GAS_CONSTANT
        energies = [self.energy, *([self.cell.second_energy] if self.cell.second_energy else [])]
        return float(np.mean([math.exp(energy * colder) for energy in energies])) / self.life_h

    def sheet(
        self, times_h: dict[float, list[float]], specimens: int, speed: float, random: np.random.Generator
    ) -> str:
        cell = self.cell
        ages = [(23.0, 0.0, 0.0)]
        for oven_c, times in times_h.items():
            rate = (
                speed
                * self.rate(oven_c + random.normal(0, cell.oven_error_k))
                * random.lognormal(0, cell.sheet_error)
            )
            ages += [(oven_c, time_h, rate * time_h) for time_h in times]
        lines = [",".join(["temperature (°C)", "time (h)", *(each.name for each in cell.properties)])]
        for oven_c, time_h, age in ages[SET in cell.properties :]:
            columns = []
            for each in cell.properties:
                mean = each.curve(age)
                error = random.normal(0, 0.3) + random.normal(0, 1, specimens)
                columns.append(mean + cell.noise * each.scatter * (mean if each.is_share else 1) * error)
            lines += [
                f"{oven_c},{time_h}," + ",".join(f"{x:.3f}" for x in row)
                for row in zip(*columns, strict=True)
            ]
        return "\n".join(lines)


def worked(cell: Cell, method: str, sheet: str) -> Workings:
    is_study = method != "acceptance"
    keys = f"method: {method}, measurements: data.csv{', cross_checks: false' * is_study}"
    plan = (
        "format: 2\nmaterial: {name: Simulated}\n"
        + "service: {temperature: 30}\n" * is_study
        + "properties:\n"
    )
    plan += "".join(
        f"  {each.name}: {{criterion: {{{each.criterion}}}, {keys}}}\n" for each in cell.properties
    )
    return Workings.of(load("plan.yaml", Memory({"plan.yaml": plan.encode(), "data.csv": sheet.encode()})))


def study(cell: Cell, random: np.random.Generator) -> tuple[Counter[tuple[int, str]], float | None]:
    """The answers by the lot's true speed, and the hours of the proposed test if there is one."""
    step, coolest = random.choice([10, 15]), random.choice([70, 80, 90])
    ovens_c = [int(coolest + step * place) for place in range(random.integers(3, 5))]
    material = Material(cell, ovens_c, random.uniform(2000, 5000), random.uniform(75, 105))
    shares = np.linspace(0, random.uniform(1.2, 1.8), random.integers(5, 9) + 1)[1:]
    times_h = {oven_c: np.round(shares / material.rate(oven_c), 1).tolist() for oven_c in ovens_c}
    workings = worked(cell, cell.method, material.sheet(times_h, random.integers(3, 6), 1.0, random))
    key, answers = workings.baseline, Counter[tuple[int, str]]()
    if key is None or (test := key.proposal) is None:
        return answers, None
    qualified = Qualified(workings, key, None, date.min, "")
    for speed in (1, 2) * LOTS:
        lot = worked(
            cell, "acceptance", material.sheet({test.oven_c: [test.time_h]}, test.aged, speed, random)
        )
        checks = [check for each in lot.accepted for check in checks_of(each.study, lot.plan, qualified)]
        answers[speed, overall(checks)] += 1
    return answers, test.time_h


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("cells", nargs="*", default=[*CELLS])
    parser.add_argument("--studies", type=int, default=300)
    options, is_met = parser.parse_args(), True
    print(
        "| Material and study | Test proposed | Median time "
        "| Like lot: faster | Like lot: cannot tell | Twice as fast: caught |"
    )
    print("|---|---|---|---|---|---|")
    for name in options.cells:
        random = np.random.default_rng(zlib.crc32(name.encode()))
        studies = [study(CELLS[name], random) for _ in range(options.studies)]
        answers, hours = sum((each for each, _ in studies), Counter()), [each for _, each in studies if each]
        alarms, untold, caught = (
            100 * answers[each] / (LOTS * len(hours))
            for each in ((1, "faster"), (1, "cannot_tell"), (2, "faster"))
        )
        is_met &= not CELLS[name].is_target or (alarms <= 6 and caught >= 85)
        print(
            f"| {name} | {len(hours)} of {options.studies} | {np.median(hours):.0f} h "
            f"| {alarms:.1f} % | {untold:.1f} % | {caught:.1f} % |",
            flush=True,
        )
    sys.exit(0 if is_met else 1)


if __name__ == "__main__":
    main()
