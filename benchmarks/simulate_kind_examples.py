"""Writes the simulated data of examples/three-lots, shelf-life and humid-polyurethane. The seed is fixed.

python benchmarks/simulate_kind_examples.py
"""

import math
from pathlib import Path

import numpy as np

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
DAYS = {70: (14, 28, 56, 98, 154), 85: (4, 10, 21, 35, 49), 100: (1, 3, 7, 11, 16)}


def slower(temperature_c: float, kj_mol: float) -> float:
    """Than at 70 °C."""
    return math.exp(kj_mol * 1000 / 8.314462618 * (1 / (temperature_c + 273.15) - 1 / 343.15))


def write(name: str, header: str, rows: list[tuple]) -> None:
    lines = [header, *(",".join(map(str, row)) for row in rows)]
    (EXAMPLES / name / "readings.csv").write_text("\n".join(lines) + "\n", "utf-8")


def three_lots(random: np.random.Generator) -> None:
    """Lots A and B halve their elongation in 125 days at 70 °C, and lot C in 30."""
    rows = [
        (lot, oven_c, days, round(value))
        for lot, life in (("A", 125), ("B", 125), ("C", 30))
        for oven_c, days in [(23, 0), *((c, days) for c, times in DAYS.items() for days in times)]
        for value in random.lognormal(math.log(430 * 0.5 ** (days / life / slower(oven_c, 85))), 0.03, 3)
    ]
    write("three-lots", "Lot,Temperature (°C),Time (days),Elongation (%)", rows)


def shelf_life(random: np.random.Generator) -> None:
    """The force falls to 80 % after 48 months."""
    rows = [
        (months, round(value, 1))
        for months in (0, 1, 3, 6, 9, 12, 15, 18)
        for value in random.normal(52 * 0.8 ** (months / 48), 0.35, 5)
    ]
    write("shelf-life", "Time (months),Sealing force (N)", rows)


def humid_polyurethane(random: np.random.Generator) -> None:
    """The strength halves in 40 days at 70 °C and 95 %, and the rate is in proportion to the humidity."""
    rows = [(23, "", 0, round(value, 1)) for value in random.normal(38, 0.9, 5)]
    for oven_c in (60, 70, 85):
        for humidity in (50, 75, 95):
            life = 40 * slower(oven_c, 78) * 95 / humidity
            for days in (round(share * life) for share in (0.25, 0.5, 0.85, 1.2)):
                values = random.normal(38 / (1 + (days / life) ** 1.5), 0.9, 3)
                rows += [(oven_c, humidity, days, round(value, 1)) for value in values]
    write("humid-polyurethane", "Temperature (°C),RH (%),Time (days),Tensile strength (MPa)", rows)


if __name__ == "__main__":
    for example in (three_lots, shelf_life, humid_polyurethane):
        example(np.random.default_rng(1))
