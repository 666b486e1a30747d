"""Writes the simulated readings of examples/tender/. The seed is fixed, so the files never change.

Vendor B lasts longest in the hot ovens and shortest in service, because its activation energy is low.
Vendors A and C are close. Vendor D hardens early, which its own plan leaves out.
"""

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np

FOLDER = Path(__file__).parent.parent / "examples" / "tender"
SERVICE_C = 40
WITHDRAWALS_H = {
    70: (672, 1344, 2688, 5376, 8064),
    85: (168, 504, 1008, 1680, 2688),
    100: (72, 168, 336, 504, 840),
    115: (24, 48, 96, 168, 336),
}
SPECIMENS = 3
HEADER = "temperature (°C),time (h),elongation (%),hardness (Shore A)"
DELIVERIES = {"lot-1": (1.0, 72), "lot-2": (1.8, 72), "lot-3": (1.0, 8)}
"""Vendor A's later lots: how many times as fast each ages, and its hours at 115 °C."""


@dataclass(frozen=True)
class Compound:
    energy_kj_mol: float
    elongation_years: float
    """The true life in service, to half the elongation."""
    hardness_years: float
    """The same, to 15 points harder."""
    elongation: float
    hardness: float
    noise: float = 1.0

    def service_years(self, oven_c: float, time_h: float) -> float:
        colder = 1 / (SERVICE_C + 273.15) - 1 / (oven_c + 273.15)
        return time_h / 8766 * math.exp(1000 * self.energy_kj_mol / 8.314462618 * colder)

    def withdrawal(self, years: float, random: np.random.Generator, count: int = SPECIMENS) -> list[str]:
        """The specimens of a withdrawal share an error half as large as their own."""
        error = self.noise * (random.normal(0, 0.5, (2, 1)) + random.normal(0, 1, (2, count)))
        elongation = self.elongation / (1 + (years / self.elongation_years) ** 1.2) + 10 * error[0]
        hardness = self.hardness + 15 * (years / self.hardness_years) ** 0.6 + 0.6 * error[1]
        return [f"{each:.0f},{hard:.1f}" for each, hard in zip(elongation, hardness, strict=True)]


COMPOUNDS = {
    "a": Compound(96, 17, 23, elongation=420, hardness=62),
    "b": Compound(66, 4, 5, elongation=380, hardness=65),
    "c": Compound(90, 21, 15, elongation=460, hardness=60, noise=1.3),
    "d": Compound(92, 19, 4, elongation=400, hardness=63),
}


def main() -> None:
    random = np.random.default_rng(2026)
    cells = [(23, 0), *((oven_c, time_h) for oven_c, times_h in WITHDRAWALS_H.items() for time_h in times_h)]
    for name, compound in COMPOUNDS.items():
        lines = [HEADER]
        for oven_c, time_h in cells:
            readings = compound.withdrawal(compound.service_years(oven_c, time_h), random)
            lines += [f"{oven_c},{time_h},{each}" for each in readings]
        (FOLDER / f"simulated-{name}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")
    compound = COMPOUNDS["a"]
    for lot, (speed, time_h) in DELIVERIES.items():
        lines = [HEADER, *(f"23,0,{each}" for each in compound.withdrawal(0, random, 5))]
        readings = compound.withdrawal(speed * compound.service_years(115, time_h), random, 5)
        lines += [f"115,{time_h},{each}" for each in readings]
        (FOLDER / "deliveries" / f"simulated-{lot}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
