"""A property's rows as failure times under stresses, whether it gives lifetimes or readings."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from elastolife.assessment.readings import Course, condensed, initial_value, plain_readings
from elastolife.assessment.stress_wording import stress_in_words
from elastolife.assessment.study import Study
from elastolife.data import tables
from elastolife.models.life import Floats
from elastolife.models.lifetimes.from_readings import crossing_intervals
from elastolife.models.lifetimes.laws import LAWS, Stress
from elastolife.models.lifetimes.sample import Lifetimes
from elastolife.models.readings.sample import first_of
from elastolife.models.readings.specimens import identify, read_labels
from elastolife.problems import refusal
from elastolife.wording import Formatted, Text


@dataclass(frozen=True)
class Specimens:
    sample: Lifetimes
    names: tuple[str, ...]
    stresses: tuple[Stress, ...]
    """The law of each of `names`; none for lifetimes at the service temperature alone."""
    service: tuple[float, ...]
    source: str
    """`recorded` failure times, readings of `repeated` specimens, or of `destroyed` ones."""

    @classmethod
    def of(cls, study: Study[Any]) -> "Specimens":
        names = tuple(study.spec.stresses)
        stresses = tuple(Stress(LAWS[study.spec.stresses[name]], name == "temperature") for name in names)
        in_service = {**study.service_stresses, "temperature": study.service_c or 0.0}
        service = tuple(in_service[name] for name in names)
        if isinstance(study.table, tables.Measurements):
            sample, source = _from_readings(study)
        else:
            sample, source = as_sample(study.table, names), "recorded"
        for column, (name, stress) in enumerate(zip(names, stresses, strict=True)):
            levels = np.append(sample.stress[:, column], service[column])
            if stress.law.positive and stress.absolute(levels).min() <= 0:
                values = {"stress": name, "law": study.spec.stresses[name], "level": float(levels.min())}
                raise refusal("stress_not_positive", study.subject.place("stresses", name), **values)
        needs_no_law = study.is_real_time and source == "recorded"
        return cls(sample.merged(), names, () if needs_no_law else stresses, service, source)

    @property
    def temperature_column(self) -> int | None:
        return self.names.index("temperature") if "temperature" in self.names else None

    def label(self, level: Floats) -> Text:
        """Such as "80 °C, voltage 35"."""
        return Formatted(
            [
                Formatted(at, "temp") if name == "temperature" else stress_in_words(name, at)
                for name, at in zip(self.names, level.tolist(), strict=True)
            ]
        )


def as_sample(table: tables.Lifetimes, names: tuple[str, ...]) -> Lifetimes:
    stress = np.column_stack([table.stresses[name] for name in names])
    return Lifetimes(table.start_h, table.end_h, table.count.astype(np.float64), stress)


def thresholds(study: Study[tables.Measurements]) -> dict[int, float]:
    """The failing value in each direction that counts. A limit given as a level needs no unaged value."""
    is_absolute = study.limit.measure == "level" and initial_value(study) is None
    initial = 0.0 if is_absolute else Course.of(study).initial
    return {sign: study.limit.threshold(initial, sign) for sign in study.limit.signs}


def _from_readings(study: Study[tables.Measurements]) -> tuple[Lifetimes, str]:
    limits, table = thresholds(study), condensed(study.table)
    readings = plain_readings(table)
    aged, levels = readings.only(readings.aged), {**table.stresses, "temperature": table.temperature_c}
    stress = np.column_stack([levels[name] for name in study.spec.stresses])[readings.aged]
    if not len(aged.value):
        return Lifetimes(aged.time_h, aged.time_h, aged.time_h, stress), "destroyed"
    is_repeated = read_labels(readings) in ("specimens", "specimens_by_evidence")
    specimen = identify(aged) if is_repeated else np.arange(len(aged.value))
    # A reading on the limit has reached it, even where the limit came out a rounding error away.
    beyond = np.any([sign * (aged.value - at) >= -1e-12 * abs(at) for sign, at in limits.items()], axis=0)
    start_h, end_h = crossing_intervals(specimen, aged.time_h, np.asarray(beyond))
    sample = Lifetimes(start_h, end_h, np.ones(len(end_h)), stress[first_of(specimen)])
    return sample, "repeated" if is_repeated else "destroyed"
