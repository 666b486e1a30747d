"""A plan may name a report of the archive as the one that qualified its material."""

from elastolife.archive import Archive, Record
from elastolife.plan.bundle import Collector, Files
from elastolife.plan.extending import read_chain
from elastolife.plan.qualified import is_number, qualified_name
from elastolife.plan.resolved import Plan
from elastolife.problems import InputError, Place, refusal


def from_archive(plan: str, files: Files, archive: Archive, typed: str | None = None) -> dict[str, bytes]:
    """The PDF that the plan names by its number, under the name by which the plan will look for it.

    `typed` stands for the key while it waits in a form.
    Empty if there is none to fetch. Whatever is wrong with the plan is left to its reader.
    """
    try:
        collector = Collector(files)
        document = read_chain(collector.take(plan, Place()), collector, [])
    except InputError:
        return {}
    written = typed or document.plain().get("qualified")
    if not isinstance(written, str) or not is_number(written := written.strip()):
        return {}
    try:
        record = archive.show(written)
    except InputError as error:
        if error.problems[0].code != "no_such_report":
            raise
        return {}
    _check_stands(record, document.place("qualified"))
    return {qualified_name(written, document): archive.get(record.ref)}


def check_qualified(plan: Plan, archive: Archive) -> None:
    """Only the archive can say that a PDF has since been withdrawn."""
    if plan.spec.qualified:
        record = archive.holding(plan.bundle.files[qualified_name(plan.spec.qualified, plan.document)])
        if record:
            _check_stands(record, plan.document.place("qualified"))


def _check_stands(record: Record, place: Place) -> None:
    if record.status != "current" or not record.verified:
        raise refusal("qualified_does_not_stand", place, number=record.number or record.ref)
