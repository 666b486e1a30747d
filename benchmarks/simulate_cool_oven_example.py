"""Writes the simulated readings of examples/long-cool-oven/. The seed is fixed, so the file never changes."""

from pathlib import Path

import numpy as np
from simulated_rubber import YEAR_H, Case, Material

SHEET = Path(__file__).resolve().parents[1] / "examples" / "long-cool-oven" / "readings.csv"
DAYS = {
    55: (35, 84, 147, 217, 287, 364),
    70: (14, 35, 63, 98, 140, 182),
    85: (4, 10, 17, 28, 38, 49),
    100: (1, 3, 5, 8, 11, 15),
}
SPECIMENS = 4


def main() -> None:
    material, random = Material(Case(), (70, 100), 3200), np.random.default_rng(1)
    lines = ["temperature (°C),time (days),elongation (%)"]
    for oven_c, days in [(23, 0), *((oven_c, day) for oven_c, run in DAYS.items() for day in run)]:
        errors = random.normal(0, 0.015) + random.normal(0, 0.035, SPECIMENS)
        lines += [f"{oven_c},{days},{value:.0f}" for value in material.mean(oven_c, 24 * days) * (1 + errors)]
    SHEET.write_text("\n".join(lines) + "\n", encoding="utf-8")
    print(f"The true life at 35 °C is {material.life_h(35) / YEAR_H:.1f} years.")


if __name__ == "__main__":
    main()
