"""Reading a plan that may name a report of the archive as the one that qualified its material."""

from collections.abc import Callable, Mapping

from elastolife.archive import Archive
from elastolife.assessment.inputs import Inputs
from elastolife.plan.qualified import NOT_FOUND, qualified_name
from elastolife.problems import InputError, Place, refusal


def read_with_archive(read: Callable[[Mapping[str, bytes]], Inputs], archive: Archive | None) -> Inputs:
    """`read` reads the plan with some more files beside it."""
    try:
        inputs = read({})
    except InputError as error:
        wanted = next((each for each in error.problems if each.code == NOT_FOUND), None)
        if wanted is None or archive is None:
            raise
        return read({wanted.values["file"]: qualifying_pdf(archive, wanted.values["value"], wanted.place)})
    plan = inputs.plan
    if archive and plan.spec.qualified:
        # Only the archive can say that a PDF has since been withdrawn.
        record = archive.holding(plan.bundle.files[qualified_name(plan.spec.qualified, plan.document)])
        if record:
            qualifying_pdf(archive, record.ref, plan.document.place("qualified"))
    return inputs


def qualifying_pdf(archive: Archive, ref: str, place: Place) -> bytes:
    record = archive.show(ref)
    if record.status != "current" or not record.verified:
        raise refusal("qualified_does_not_stand", place, number=record.number or record.ref)
    return archive.get(record.ref)
