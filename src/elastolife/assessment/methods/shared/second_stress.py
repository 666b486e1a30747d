"""A stress beside temperature in a study of readings, such as humidity.

It multiplies the time scale of the ageing: ln η gains coefficient · term(level), by one of the laws that
lifetimes use.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.stress_wording import level_in_words
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Measurements
from elastolife.models.life import Floats, kelvin
from elastolife.models.lifetimes.laws import LAWS, Law
from elastolife.problems import refusal
from elastolife.wording import Text

_LEAST_OWN_VARIATION = 0.02
"""The share of the stress's variance that temperature must leave unexplained, to tell the two apart."""
_FURTHEST = 3.0
"""How many times the tested range the service level may lie outside it."""


@dataclass(frozen=True)
class SecondStress:
    name: str
    law: Law
    service: float
    tested: Floats
    """The distinct levels, lowest first."""

    @classmethod
    def of(cls, study: Study[Measurements]) -> "SecondStress | None":
        name = next((each for each in study.spec.stresses if each != "temperature"), None)
        if name is None:
            return None
        law, service = LAWS[study.spec.stresses[name]], study.service_stresses[name]
        table = study.table if study.all_lots is None else study.all_lots
        tested = np.unique(table.stresses[name][table.time_h > 0])
        if law.positive and (lowest := float(tested.min(initial=service))) <= 0:
            values = {"stress": name, "law": study.spec.stresses[name], "level": lowest}
            raise refusal("stress_not_positive", study.subject.place("stresses", name), **values)
        return cls(name, law, service, tested)

    @property
    def spread(self) -> float:
        """Of the law's term over the tested levels: the unit of the covariate."""
        return float(np.ptp(self.law.term(self.tested)))

    def covariate(self, level: Floats) -> Floats:
        """0 at the service level and for an unaged row, and lower for a harsher level."""
        terms = self.law.term(np.nan_to_num(level, nan=self.service))
        return np.asarray((terms - self.law.term(np.array(self.service))) / self.spread)

    def at_service_level(self, table: Measurements, coefficient: float) -> Measurements:
        """The rows, each at the time that would have aged it as much at the service level."""
        factor = np.exp(-coefficient * self.covariate(table.stresses[self.name]))
        return replace(table, time_h=table.time_h * factor, stresses={})

    @property
    def in_words(self) -> dict[str, Text]:
        """The values of its messages."""
        levels = {"service": self.service, "low": self.tested[0], "high": self.tested[-1]}
        return {"stress": self.name, **{key: level_in_words(self.name, at) for key, at in levels.items()}}

    def obstacle(self, table: Measurements) -> Finding | None:
        """Why these conditions cannot carry a life to the service level, if they cannot."""
        if len(self.tested) < 2:
            return finding(
                "second_stress.one_level", "blocking", stress=self.name, level=self.tested.tolist()
            )
        rows = table.take(table.time_h > 0)
        conditions = np.unique(
            [1 / kelvin(rows.temperature_c), self.covariate(rows.stresses[self.name])], axis=1
        )
        if np.ptp(conditions, axis=1).all() and 1 - np.corrcoef(conditions)[0, 1] ** 2 < _LEAST_OWN_VARIATION:
            return finding("second_stress.confounded", "blocking", stress=self.name)
        if np.abs(self.covariate(self.tested)).min() > _FURTHEST:
            return finding("second_stress.far_outside", "blocking", **self.in_words)
        return None

    def findings(self, coefficient: float) -> Iterator[Finding]:
        is_inside = self.tested[0] <= self.service <= self.tested[-1]
        if coefficient <= 0 and self.service > self.tested[-1]:
            yield finding("not_accelerated.stress", "blocking", stress=self.name)
        elif not is_inside:
            yield finding("second_stress.outside", "warning", **self.in_words)
        elif len(self.tested) == 2 and self.service not in self.tested:
            yield finding("second_stress.two_levels", "note", **self.in_words)


def as_in_service(study: Study[Any], fit: Fit) -> Study[Any]:
    """The study as one of temperature alone, for all that reads the rows and not the fit.

    With no fit to convert the times, only the readings at the service level or a harsher one are kept.
    """
    table = study.table
    if isinstance(table, Measurements) and table.stresses:
        ((name, level),) = table.stresses.items()
        as_harsh = replace(table.take(~(level < study.service_stresses[name])), stresses={})
        table = as_harsh if fit.at_service_level is None else fit.at_service_level
    return replace(study, table=table, all_lots=None)
