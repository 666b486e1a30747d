"""What a new file is to a study: the next edition of one of its files, or more rows for one of its sheets."""

import posixpath
from collections.abc import Iterator
from contextlib import suppress

from elastolife.data.preview import preview
from elastolife.plan.property_schema import SourceSpec
from elastolife.problems import InputError, Place, refusal
from elastolife.web.form.form import Form
from elastolife.web.form.sheets import Sheet
from elastolife.web.revisions.moved_cells import rows_of, share_kept
from elastolife.web.uploads import is_data

_LEAST_KEPT = 0.5
"""A file that holds this share of another's rows is its next edition."""


def _held(form: Form) -> list[str]:
    return [name for name in form.snapshot.files if is_data(name) and name != form.profile_file]


def _awaited(form: Form) -> list[str]:
    return [*dict.fromkeys(sheet.file for sheet in form.sheets if sheet.is_awaited)]


def purposes(form: Form) -> Iterator[tuple[str, str, str]]:
    """What a user may say that a new file is: the choice, its kind, and the name of what it concerns."""
    yield from ((f"replace:{name}", "replace", name) for name in (*_held(form), *_awaited(form)))
    for sheet in (each for each in form.sheets if each.written and each.content):
        name = f"{sheet.file}, {sheet.preview.sheet}" if len(sheet.preview.sheets) > 1 else sheet.file
        yield f"append:{sheet.id}", "append", name


def shares_kept(form: Form, name: str, content: bytes) -> dict[str, float]:
    """For each data file of the study, the share of its rows that the new one holds too."""
    new = rows_of(name, content)
    return {file: share_kept(rows_of(file, form.snapshot.files[file]), new) for file in _held(form)}


def earlier_edition(form: Form, name: str, content: bytes) -> str | None:
    """If the new file holds all of several that are read together, the first of those."""
    if own := [each for each in _awaited(form) if posixpath.basename(each) == name]:
        return own[0]
    shares = shares_kept(form, name, content)
    found = [file for file, share in shares.items() if share >= max(_LEAST_KEPT, *shares.values())]
    for together in (sheet.file_names for sheet in form.sheets):
        if len(found) > 1 and all(shares[each] == 1 and each in together for each in found):
            return found[0]
    found = found or _awaited(form)
    if len(found) > 1 and name not in found:
        raise refusal("which_file", Place(key="purpose"), value=name, files=found)
    return name if name in found else next(iter(found), None)


def is_headless(name: str, content: bytes) -> bool:
    """Rows that were pasted without the row of headers above them."""
    with suppress(InputError):
        return (
            name.startswith("pasted") and name.endswith(".tsv") and preview(name, content).header_row is None
        )
    return False


def with_like_headers(form: Form, name: str, content: bytes) -> list[Sheet]:
    """The sheets of the plan to which the new file could add rows."""

    def is_like(sheet: Sheet) -> bool:
        with suppress(InputError):
            named = SourceSpec.model_construct(sheet=sheet.preview.sheet if is_workbook else None)
            theirs, own = preview(name, content, named).columns, sheet.preview.columns
            if is_headless(name, content):
                return len(theirs) == len(own)
            return {each.header.casefold() for each in theirs} == {each.header.casefold() for each in own}
        return False

    is_workbook = len(rows_of(name, content)) > 1
    alike = [sheet for sheet in form.sheets if sheet.written and sheet.preview.columns and is_like(sheet)]
    # Times to a limit have the same headers whatever the property.
    is_unnamed = not all(each.name for sheet in alike for each in sheet.preview.properties)
    if alike and not is_workbook and (len(alike) > 1 or is_unnamed):
        files = [sheet.preview.sheet or sheet.file for sheet in alike]
        raise refusal("which_file", Place(key="purpose"), value=name, files=files)
    return alike
