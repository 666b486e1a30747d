"""Readings made ready for a fit: what they share and where they start."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from elastolife.models.life import NotEstimable
from elastolife.models.readings.logs import condense, is_log
from elastolife.models.readings.sample import Limit, Readings
from elastolife.models.readings.specimens import REPEATED, Labels, identify, read_labels

Effect = Literal["withdrawal", "specimen", "none"]


@dataclass(frozen=True)
class PreparedReadings:
    readings: Readings
    """What is fitted. Under a specimen effect, `specimen` numbers the physical specimens."""
    limit: Limit
    effect: Effect
    labels: Labels
    logged: bool
    known_start: float | None
    """An initial value that is not to be fitted."""

    @property
    def sign(self) -> int:
        return self.limit.sign

    @property
    def observed_start(self) -> float | None:
        unaged = self.readings.value[~self.readings.aged]
        return float(unaged.mean()) if len(unaged) else self.known_start

    @property
    def specimen_count(self) -> int:
        """Aged specimens, under a specimen effect."""
        specimen = self.readings.specimen
        return 0 if specimen is None else len(np.unique(specimen[self.readings.aged]))


def prepare(
    readings: Readings, limit: Limit, effect: Effect | Literal["auto"] = "auto", *, least_ovens: int = 2
) -> PreparedReadings:
    """A log always counts as specimens measured repeatedly, whatever `effect` asks for."""
    if len(readings.ovens_c) < least_ovens:
        raise NotEstimable("one_temperature")
    labels, logged = read_labels(readings), is_log(readings)
    if logged:
        readings, effect = condense(readings), "specimen"
    elif effect == "specimen" and labels in ("absent", "single_use"):
        raise NotEstimable("no_repeated_specimens")
    elif effect == "auto":
        effect = "specimen" if labels in REPEATED else "withdrawal"
    if not logged:
        readings = replace(readings, specimen=identify(readings) if effect == "specimen" else None)
    unaged = readings.value[~readings.aged]
    known_start = None if len(unaged) else limit.initial
    if len(unaged) and not unaged.any():
        # A change or a set is zero before ageing by definition: those rows are no measurements.
        readings, known_start = readings.only(readings.aged), 0.0
    if effect == "withdrawal" and np.bincount(readings.withdrawals()).max() == 1:
        effect = "none"
    return PreparedReadings(readings, limit, effect, labels, logged, known_start)
