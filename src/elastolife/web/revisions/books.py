"""A study's data files as opened workbooks: as they were received, and as the plan corrects them."""

from contextlib import suppress

from elastolife.archive.study_records import Snapshot
from elastolife.data.formats.corrected import corrected
from elastolife.data.formats.grid import Book
from elastolife.data.formats.opening import open_book
from elastolife.plan.corrections import corrections_in
from elastolife.plan.decoding import codec_name
from elastolife.plan.editing import get, listed, source_paths
from elastolife.problems import InputError, Place, refusal, suggestion
from elastolife.web.form.form import Form
from elastolife.web.uploads import is_data, uploaded_as


def name_in_plan(form: Form, file: str) -> str:
    """The plan may name a file with a folder that the browser did not send."""
    for path in source_paths(form.base):
        for written in listed(get(form.base, (*path, "file"))):
            if uploaded_as(name := form.plan.file_at(written, *path, "file"), form.snapshot.files) == file:
                return name
    return file


def received_book(form: Form, file: str) -> Book:
    encodings = (
        each
        for sheet in form.sheets
        if sheet.file == file
        for each in listed(sheet.settings().get("encoding"))
    )
    return open_book(file, form.snapshot.files[file], next(map(codec_name, encodings), None))


def corrected_book(form: Form, file: str) -> Book:
    """As it was received if a correction does not fit it. Reading the plan says why."""
    book = received_book(form, file)
    with suppress(InputError):
        return corrected(book, name_in_plan(form, file), corrections_in(form.plan.document))
    return book


def all_sheets(form: Form) -> list[tuple[str, str | None]]:
    """Each sheet of each data file that can be opened."""
    found: list[tuple[str, str | None]] = []
    for file in filter(is_data, form.snapshot.files):
        with suppress(InputError):
            found += [(file, name) for name in received_book(form, file).sheets]
    return found


def sheet_named(snapshot: Snapshot, file: str, sheet: str) -> tuple[str, str | None]:
    """Either name may be left blank where the other settles it."""
    sheets = all_sheets(Form(snapshot))
    found = [each for each in sheets if file in ("", each[0]) and sheet in ("", each[1])]
    if len(found) != 1:
        names = [f"{file}, {name}" if name else file for file, name in sheets]
        raise refusal("which_sheet", Place(key="sheet"), hint=suggestion("", names))
    return found[0]
