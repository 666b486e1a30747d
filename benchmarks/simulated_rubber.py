"""Simulated ageing tests of materials that follow none of elastolife's models, in imperfect laboratories.

The physics is plausible and the constants are made up. A case is a material, a laboratory and a kind of
test. Study number n of a case is always the same, and has the same ovens in every case.
"""

import zlib
from dataclasses import dataclass

import numpy as np

GAS_CONSTANT_KJ = 8.314462618e-3
OVEN_SETS_C = ((70, 85, 100), (65, 80, 95, 110), (80, 95, 110), (70, 90, 110), (75, 85, 95, 105, 115))
SERVICE_C = (20, 25, 35, 45)
YEAR_H = 8766.0

# By shape: the property, its criterion, and the value that ends its life.
PROPERTIES = {
    "hyperbola": ("elongation", {"decrease": "50 %"}, 175.0),
    "induction": ("elongation", {"decrease": "50 %"}, 175.0),
    "post-cure": ("tensile_strength", {"decrease": "40 %"}, 12.0),
    "set": ("compression_set", {"above": 60}, 60.0),
    "hardness": ("hardness", {"increase": "12 points"}, 72.0),
}


@dataclass(frozen=True)
class Case:
    shape: str = "hyperbola"
    energy: float = 90.0
    """In kJ/mol, as are the other energies."""
    second: tuple[float, float] | None = None
    """A second process: its energy, and how far above the coolest usual oven the two are equally fast."""
    antioxidant_energy: float | None = None
    """For `induction`: that of the antioxidant's loss, if it differs from that of the slow early ageing."""
    starved: float = 0.0
    """The share of the hottest oven's rate that is lost for want of oxygen."""
    real_ovens: bool = False
    """Each oven is off by an SD of 1 K, and has a sheet of its own: 3 % in level and 10 % in rate."""
    lives: float = 1.3
    """How long the ovens run, in true lives, if 6,000 h allow it."""
    coolest_lives: float | None = None
    long_oven: tuple[float, float] | None = None
    """One more oven: how many kelvin below the others, and for how many years."""


def acceleration(energy, at_c, from_c):
    return np.exp(energy / GAS_CONSTANT_KJ * (1 / (from_c + 273.15) - 1 / (at_c + 273.15)))


class Material:
    """Its life is close to `scale_h` in the coolest usual oven."""

    def __init__(self, case, ovens_c, scale_h):
        self.case, self.cool_c, self.hot_c, self.scale_h = case, ovens_c[0], ovens_c[-1], scale_h

    def _unstarved(self, at_c):
        energy, above_k = self.case.second or (self.case.energy, 0.0)
        equal_c = self.cool_c + above_k
        return acceleration(self.case.energy, at_c, equal_c) + acceleration(energy, at_c, equal_c)

    def _rate(self, at_c):
        """Reaction and diffusion in series. Diffusion has 40 kJ/mol."""
        share = self.case.starved
        diffusion = self._unstarved(self.hot_c) * acceleration(40, at_c, self.hot_c)
        return 1 / (1 / self._unstarved(at_c) + share / (1 - share) / diffusion)

    def mean(self, at_c, time_h):
        age = np.asarray(time_h) / self.scale_h
        dose = age * self._rate(at_c) / self._rate(self.cool_c)
        match self.case.shape:
            case "hyperbola":
                return 350 * (0.15 + 0.85 / (1 + 1.43 * dose)) * (1 - 0.02 * np.tanh(3 * dose))
            case "induction":
                energy = self.case.antioxidant_energy
                spent = age * acceleration(energy, at_c, self.cool_c) if energy else dose
                return 350 * (0.1 + 0.9 / (1 + 0.25 * dose) / (1 + np.minimum(spent / 1.05, 50) ** 9))
            case "post-cure":
                cured = np.tanh(12 * age * acceleration(65, at_c, self.cool_c))
                return 20 * (1 + 0.12 * cured) * (0.2 + 0.8 / (1 + 1.4 * dose**1.5))
            case "set":
                relaxed = 15 * (1 - (1 + time_h * acceleration(25, at_c, self.cool_c) / 10) ** -0.4)
                return relaxed + (100 - relaxed) * (1 - (1 + 0.3 * dose) ** -3)
            case "hardness":
                return 60 + 12 * np.log1p(3 * dose) / np.log(4)

    def life_h(self, at_c):
        """The first time at which the mean is past the limit."""
        limit, time_h = PROPERTIES[self.case.shape][2], np.geomspace(1, 1e9, 8000)
        short = (self.mean(at_c, time_h) - limit) * np.sign(self.mean(at_c, 0.0) - limit)
        past = int(np.argmax(short < 0))
        return float(np.interp(0, short[[past, past - 1]], time_h[[past, past - 1]]))


def _readings(shape, true, count, random):
    if shape == "set":
        return true + random.normal(0, 0.8) + random.normal(0, 1.8, count)
    if shape == "hardness":
        return np.round(true + random.normal(0, 0.4) + random.normal(0, 0.7, count))
    return true * (1 + random.normal(0, 0.02) + random.normal(0, 0.045, count))


def simulate(case, number):
    """Rows of (°C, hours, value), the service temperature, and the true life there in hours."""
    design = np.random.default_rng([2578, number])
    random = np.random.default_rng([2578, number, zlib.crc32(repr(case).encode())])
    ovens_c, service_c = OVEN_SETS_C[number % 5], SERVICE_C[number % 4]
    material = Material(case, ovens_c, design.uniform(1500, 4500))
    withdrawals, specimens = design.integers(5, 9), design.integers(3, 6)
    lives = dict.fromkeys(ovens_c, case.lives) | {ovens_c[0]: case.coolest_lives or case.lives}
    runs_h = {c: min(lives[c] * material.life_h(c) * design.lognormal(0, 0.12), 6000) for c in ovens_c}
    if case.long_oven:
        oven_c = ovens_c[0] - case.long_oven[0]
        runs_h[oven_c] = min(case.long_oven[1] * YEAR_H, 1.3 * material.life_h(oven_c))

    def sheet():
        return random.lognormal(0, (0.03, 0.10)) if case.real_ovens else (1.0, 1.0)

    rows = []
    if case.shape != "set":
        unaged = _readings(case.shape, sheet()[0] * material.mean(23, 0.0), specimens, random)
        rows += [(23, 0.0, value) for value in unaged]
    for oven_c, run_h in runs_h.items():
        true_c, (level, rate) = oven_c + case.real_ovens * random.normal(), sheet()
        for time_h in np.ceil(run_h * np.linspace(1 / withdrawals, 1, withdrawals) ** 1.3):
            values = _readings(case.shape, level * material.mean(true_c, rate * time_h), specimens, random)
            rows += [(oven_c, float(time_h), value) for value in values]
    return [(c, t, round(float(value), 2)) for c, t, value in rows], service_c, material.life_h(service_c)


def simulate_lifetimes(case, number, *, each, shape, share):
    """As `simulate`, with rows of (°C, hours, status) and the true time by which `share` have failed.

    Each oven has `each` Weibull lives about the material's life. With several, it stops at 1.3 lives.
    """
    design = np.random.default_rng([2578, number])
    random = np.random.default_rng([2578, number, zlib.crc32(repr(case).encode())])
    ovens_c, service_c = OVEN_SETS_C[number % 5], SERVICE_C[number % 4]
    material, rows = Material(case, ovens_c, design.uniform(1500, 4500)), []
    for oven_c in ovens_c:
        median_h = material.life_h(oven_c + case.real_ovens * random.normal())
        median_h *= random.lognormal(0, 0.10 * case.real_ovens)
        stop_h = case.lives * material.life_h(oven_c) if each > 1 else np.inf
        for time_h in median_h * (random.exponential(size=each) / np.log(2)) ** (1 / shape):
            rows.append((oven_c, round(float(min(time_h, stop_h)), 2), "F" if time_h < stop_h else "C"))
    return rows, service_c, material.life_h(service_c) * (np.log1p(-share) / np.log(0.5)) ** (1 / shape)
