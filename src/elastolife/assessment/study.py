"""What a method is given and what it hands back."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic, Literal, Self, TypeVar

import numpy as np

from elastolife.assessment.exhibits import Exhibit
from elastolife.assessment.findings import Finding
from elastolife.data.tables import Table
from elastolife.models.assured.ovens import Terms
from elastolife.models.life import LifeModel
from elastolife.models.regression import Test
from elastolife.plan.criterion import Criterion
from elastolife.plan.property_schema import PropertySpec
from elastolife.plan.resolved import Property
from elastolife.wording import Text

Verdict = Literal["pass", "inconclusive", "fail"]
Rows = TypeVar("Rows", bound=Table, covariant=True)


@dataclass(frozen=True, kw_only=True)
class Study(Generic[Rows]):
    """One property's rows, and the question asked of them."""

    subject: Property
    spec: PropertySpec
    """The property's keys. A refit or a cross-check changes them here, not in `subject`."""
    criterion: Criterion | None
    table: Rows
    """The rows in use."""
    excluded: Rows
    unit: Text | None
    percentile: float
    confidence: float
    required_h: float | None
    rule: str
    terms: Terms
    """Of the assured life."""
    service_c: float | None
    """For a service profile, its equivalent temperature. None only where temperature is not a stress."""
    profile_ends_c: tuple[float, ...] = ()
    """The coolest and the hottest temperature of a service profile."""
    service_stresses: Mapping[str, float]
    is_refit: bool = False
    """A refit or a cross-check: only the model and the blocking findings are read, so skip the rest."""

    @property
    def limit(self) -> Criterion:
        """The criterion, for a method that the plan has been checked to give one."""
        assert self.criterion is not None
        return self.criterion

    def only(self, ovens_c: Iterable[float]) -> Self:
        """The same study on some of its ovens, with the unaged rows."""
        temperature_c = self.table.temperature_c
        return replace(
            self, table=self.table.take(np.isin(temperature_c, [*ovens_c]) | np.isnan(temperature_c))
        )

    def as_refit(self, **keys: Any) -> Self:
        """The same study for a refit or cross-check, with some of the property's keys changed."""
        return replace(self, spec=self.spec.model_copy(update=keys), is_refit=True)


@dataclass(frozen=True)
class Oven:
    """A temperature that the fit rests on."""

    temperature_c: float
    time_h: float | None = None
    """The time to the criterion from this oven's data alone, if the method finds one."""


@dataclass(frozen=True, kw_only=True)
class Fit:
    model: LifeModel | None = None
    """None when the data support no life; a blocking finding then says why."""
    bounds: str = "none"
    """How the bounds were made. Names the message `bounds.<name>`."""
    slope_k: float | None = None
    """B, the activation energy over the gas constant."""
    ovens: Sequence[Oven] = ()
    """Coolest first."""
    own_times_h: Mapping[float, float] = field(default_factory=dict)
    """Each oven's own time to the criterion, where the result reports only the fitted one."""
    coolest_ageing_c: float | None = None
    """The coolest oven that shows ageing, if that is not the first of `ovens`."""
    parameters: Mapping[str, Any] = field(default_factory=dict)
    """Plain values for the JSON."""
    tests: Mapping[str, Test] = field(default_factory=dict)
    """Each names the message `test.<name>`. `curvature` is one-sided, for a bend toward shorter life."""
    findings: Sequence[Finding] = ()
    settled: Mapping[str, Any] = field(default_factory=dict)
    """What `auto` chose, as keys of the property, so that a refit keeps to it."""
    single_lower_h: Callable[[float, float], float | None] | None = None
    """The lower prediction bound for one real-time result, at a temperature and a confidence."""
    ruling: tuple[Verdict | None, float | None] | None = None
    """The verdict and shown life of a method that has its own rule."""

    grounds: Sequence[tuple[Text, Text]] = ()
    """Labelled lines for page 1 on what the result rests on, such as an assumption."""
    summary: Sequence[tuple[Text, Text]] = ()
    """Labelled lines on the model: its equation and its parameters."""
    exhibits: Callable[[], Sequence[Exhibit]] = tuple
    """The method's own figures and tables. Called only when a report is drawn."""
    arrhenius_plot: bool = True
    """Whether the common plot of life against temperature is drawn."""
