"""Writes the simulated data of examples/decoy-o-ring and examples/fender-b10.

    python benchmarks/simulate_lifetime_examples.py

Neither paper prints its specimens. The designs are the papers'. The true lives are set near the
printed results; the Weibull shapes, the decoy's activation energies and its elongation curve are
our own choice.
"""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from elastolife.models.life import GAS_CONSTANT, Floats, kelvin

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
YEAR_H = 8766.0
DAY_H = 24.0
SPECIMENS = 5


def lives_h(
    random: np.random.Generator, oven_c: float, *, scale_h: float, at_c: float, kj_mol: float, shape: float
) -> Floats:
    """Five Weibull lives in an oven, for a B63.2 life of `scale_h` at `at_c`."""
    heat = 1000 * kj_mol / GAS_CONSTANT * (1 / kelvin(oven_c) - 1 / kelvin(at_c))
    return scale_h * np.exp(heat) * random.weibull(shape, SPECIMENS)


def decoy_hardness(random: np.random.Generator) -> Iterator[str]:
    """The same five specimens are measured every day until each has failed."""
    yield "temperature (°C),start (d),end (d)"
    for oven_c in (80, 100, 120):
        for life_h in np.sort(lives_h(random, oven_c, scale_h=4.4 * YEAR_H, at_c=35, kj_mol=60, shape=6)):
            yield f"{oven_c},{life_h // DAY_H:.0f},{life_h // DAY_H + 1:.0f}"


def decoy_elongation(random: np.random.Generator) -> Iterator[str]:
    """Five dumbbells are pulled every day. Each is at half of the unaged 380 % when its life ends."""
    yield "temperature (°C),time (d),elongation (%)"
    yield from (f"23,0,{value:.0f}" for value in random.normal(380, 6, SPECIMENS))
    for oven_c, days in ((120, 17), (140, 5)):
        for day in range(1, days + 1):
            life_h = lives_h(random, oven_c, scale_h=113 * YEAR_H, at_c=35, kj_mol=95, shape=6)
            yield from (f"{oven_c},{day},{value:.0f}" for value in 380 * 0.5 ** (day * DAY_H / life_h) ** 0.7)


def fender_elongation(random: np.random.Generator) -> Iterator[str]:
    """The paper's lower limits on B10 are 412 h at 80 °C and 23 h at 120 °C: 83 kJ/mol."""
    yield "temperature (°C),time (h),status"
    for oven_c in (80, 90, 100, 110, 120):
        for life_h in np.sort(lives_h(random, oven_c, scale_h=780, at_c=80, kj_mol=83, shape=5)):
            yield f"{oven_c},{life_h:.1f},failed"


def main() -> None:
    random = np.random.default_rng(2016)
    for name, lines in (
        ("decoy-o-ring/hardness.csv", decoy_hardness),
        ("decoy-o-ring/elongation.csv", decoy_elongation),
        ("fender-b10/elongation.csv", fender_elongation),
    ):
        (EXAMPLES / name).write_text("\n".join(lines(random)) + "\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
