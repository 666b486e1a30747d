"""What a method is given and what it hands back."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic, Literal, Self, TypeVar

import numpy as np

from elastolife.assessment.assured.basis import AssuredLife
from elastolife.assessment.exhibits import Exhibit, Grid
from elastolife.assessment.findings import Finding
from elastolife.data.tables import Measurements, Table
from elastolife.models.assured.ovens import Terms
from elastolife.models.life import LifeModel
from elastolife.models.regression import Test
from elastolife.plan.criterion import Criterion
from elastolife.plan.property_schema import PropertySpec
from elastolife.plan.resolved import Property
from elastolife.wording import Text

Verdict = Literal["pass", "inconclusive", "fail"]
Rows = TypeVar("Rows", bound=Table, covariant=True)

SAME_TEMPERATURE_K = 0.5
_LITTLE_HOTTER_K = 5.0


def is_near_service(above_k: float) -> bool:
    """A little hotter will do, such as a store at 25 °C for service at 23 °C. It earns no credit."""
    return -SAME_TEMPERATURE_K <= above_k <= _LITTLE_HOTTER_K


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
    takes_real_time: bool = False
    """Whether readings at the service temperature alone give a life. In format 1 they do not."""
    all_lots: Rows | None = None
    """For lots that were in too few ovens: their rows, with those of the lots that lend them a slope."""
    is_refit: bool = False
    """A refit or a cross-check: only the model and the blocking findings are read, so skip the rest."""
    is_mixed: bool = False
    """The data file's own checks found the rows not to be of one ordinary test, so no figure may follow."""

    @property
    def limit(self) -> Criterion:
        """The criterion, for a method that the plan has been checked to give one."""
        assert self.criterion is not None
        return self.criterion

    def only(self, ovens_c: Iterable[float]) -> Self:
        """The same study on some of its ovens, with the unaged rows."""
        kept_c = [*ovens_c]

        def of(table: Any) -> Any:
            return table.take(np.isin(table.temperature_c, kept_c) | np.isnan(table.temperature_c))

        return replace(self, table=of(self.table), all_lots=self.all_lots and of(self.all_lots))

    def is_service_temperature(self, oven_c: float) -> bool:
        return is_near_service(oven_c - max(self.profile_ends_c, default=self.service_c or 0.0))

    @property
    def is_real_time(self) -> bool:
        """Heat is the only stress, all rows are at the service temperature, and the plan allows it."""
        ovens_c = self.table.ovens_c()
        is_alone = len(ovens_c) == 1 and {*self.spec.stresses} == {"temperature"}
        return is_alone and self.takes_real_time and self.is_service_temperature(ovens_c[0])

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
    lower_h: float | None = None
    """The lower bound in service, for data that may give no model: nothing failed, or nothing changed."""
    assured: AssuredLife | None = None
    """Of a method that works it out itself."""
    only_at_c: float | None = None
    """The temperature of a test that says nothing of any other. The model gives its life at all of them."""
    cap_h: float | None = None
    """The most that a real-time study may show, under any rule."""
    at_service_level: Measurements | None = None
    """Under a second stress: the rows, at the times that would age them as much at the service level."""

    grounds: Sequence[tuple[Text, Text]] = ()
    """Labelled lines for page 1 on what the result rests on, such as an assumption."""
    tables: Sequence[Grid] = ()
    """For page 1."""
    summary: Sequence[tuple[Text, Text]] = ()
    """Labelled lines on the model: its equation and its parameters."""
    exhibits: Callable[[], Sequence[Exhibit]] = tuple
    """The method's own figures and tables. Called only when a report is drawn."""
    arrhenius_plot: bool = True
    """Whether the common plot of life against temperature is drawn."""

    def holds_at(self, temperature_c: float) -> bool:
        return self.only_at_c is None or abs(temperature_c - self.only_at_c) <= SAME_TEMPERATURE_K
