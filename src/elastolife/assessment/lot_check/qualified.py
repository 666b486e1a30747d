"""The report that an acceptance plan names as qualifying its material, recomputed from its own files."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property, lru_cache

from elastolife.assessment.inputs import load
from elastolife.assessment.lot_check.baseline import Baseline
from elastolife.assessment.workings import Workings
from elastolife.embedded.contents import Unreadable, contents_of, read_pdf
from elastolife.embedded.manifest import sha256
from elastolife.plan.bundle import Memory
from elastolife.plan.draft import is_draft
from elastolife.plan.known import identity
from elastolife.plan.methods import ACCEPTANCE
from elastolife.plan.qualified import qualified_name
from elastolife.plan.resolved import Plan, Property
from elastolife.problems import InputError, Place, refusal


@dataclass(frozen=True, eq=False)
class Qualified:
    workings: Workings
    key: Baseline
    """Of the property that a lot must be tested for."""
    number: str | None
    issued: date
    pdf_sha256: str

    @property
    def is_draft(self) -> bool:
        return is_draft(self.workings.plan.spec.report.model_copy(update={"number": self.number}))

    @cached_property
    def _baselines(self) -> Mapping[str, Baseline]:
        outcomes = self.workings.outcomes.items()
        found = {name: self.key if each is self.key.outcome else Baseline.of(each) for name, each in outcomes}
        return {identity(name): each for name, each in found.items() if each}

    def baseline_for(self, tested: Property) -> Baseline | None:
        return self._baselines.get(identity(tested.name))


def qualified_of(plan: Plan) -> Qualified:
    assert plan.spec.qualified is not None
    place = plan.document.place("qualified")
    try:
        qualified = _opened(plan.bundle.files[qualified_name(plan.spec.qualified, plan.document)])
    except InputError as error:
        raise InputError(replace(each, place=place) for each in error.problems) from None
    tested = [each for each in plan.properties.values() if each.method == ACCEPTANCE]
    if not any(qualified.baseline_for(each) is qualified.key for each in tested):
        subject = qualified.key.outcome.study.subject
        raise refusal("qualified_property_missing", place, name=subject.name, label=subject.label)
    return qualified


@lru_cache(maxsize=2)
def _opened(pdf: bytes) -> Qualified:
    """Its pages play no part: whatever is said of it is worked out afresh."""
    try:
        contents = contents_of(read_pdf(pdf))
    except Unreadable:
        raise refusal("qualified_not_a_report") from None
    if contents.manifest.kind != "report":
        raise refusal("qualified_not_a_report")
    if contents.altered():
        raise refusal("qualified_altered")
    (source,) = contents.manifest.sources
    files = contents.bundle(source)
    # A report that embeds another is itself the check of a lot. Opening such a chain could go on without end.
    if any(content.startswith(b"%PDF") for content in files.values()):
        raise refusal("qualified_is_lot_check")
    try:
        workings = Workings.of(load(source.plan, Memory(files)))
    except InputError as error:
        raise refusal("qualified_not_recomputed", Place(), detail=error.problems[0].describe()) from None
    if (key := workings.baseline) is None:
        raise refusal("qualified_without_curve")
    report = workings.plan.spec.report
    return Qualified(workings, key, report.number or source.number, contents.manifest.issued, sha256(pdf))
