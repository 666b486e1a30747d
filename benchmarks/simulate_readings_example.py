"""Writes the simulated data of examples/iso-11346-study/. The seed is fixed, so they never change.

python benchmarks/simulate_readings_example.py [FOLDER]
"""

import csv
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "iso-11346-study"
DAYS = {70: (14, 28, 56, 98, 154), 85: (4, 10, 21, 35, 56), 100: (1, 3, 7, 12, 18)}
SPECIMENS = 5


@dataclass(frozen=True)
class Material:
    """One property: its curve in τ = t/η, η at 70 °C, and the scatter between and within withdrawals."""

    header: str
    curve: Callable[[float], float]
    scale_days: float
    kj_mol: float
    between: float
    within: float
    decimals: int

    def mean(self, temperature_c: float, days: float) -> float:
        coldness = 1 / (temperature_c + 273.15) - 1 / 343.15
        return self.curve(days / (self.scale_days * np.exp(self.kj_mol * 1000 / 8.314462618 * coldness)))


PROPERTIES = (
    Material("elongation (%)", lambda tau: 420 * np.exp(-(tau**0.85)), 165, 86, 5, 11, 0),
    Material("tensile_strength (MPa)", lambda tau: 17.5 / (1 + tau**1.4), 140, 90, 0.2, 0.45, 1),
    Material("hardness (IRHD)", lambda tau: 62 + 15 * tau**0.6, 128, 82, 0.35, 0.7, 0),
)


def write(folder: Path) -> None:
    random = np.random.default_rng(2)
    with (folder / "readings.csv").open("w", newline="", encoding="utf-8") as file:
        sheet = csv.writer(file, lineterminator="\n")
        sheet.writerow(["temperature (°C)", "time (days)", *(each.header for each in PROPERTIES)])
        for oven_c, days in [
            (23, 0),
            *((oven_c, days) for oven_c, all_days in DAYS.items() for days in all_days),
        ]:
            columns = []
            for each in PROPERTIES:
                errors = random.normal(0, each.between) + random.normal(0, each.within, SPECIMENS)
                columns.append([f"{value:.{each.decimals}f}" for value in each.mean(oven_c, days) + errors])
            sheet.writerows([oven_c, days, *values] for values in zip(*columns, strict=True))


if __name__ == "__main__":
    write(Path(sys.argv[1]) if len(sys.argv) > 1 else EXAMPLE)
