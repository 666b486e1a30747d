"""The sheets that the form shows: those that the plan reads, and then every other of the study's files."""

from collections.abc import Iterator, Mapping
from contextlib import suppress

from elastolife.data.formats.opening import open_book
from elastolife.data.preview import preview
from elastolife.plan.editing import EditablePlan, Tree, get, listed, properties_of
from elastolife.plan.known import known_property
from elastolife.plan.methods import KINDS
from elastolife.plan.property_schema import SourceSpec
from elastolife.problems import InputError
from elastolife.web.form.sheets import Sheet, file_id, short_id
from elastolife.web.uploads import is_data, uploaded_as

MOST_SHEETS = 60


def sheets_of(plan: EditablePlan, files: Mapping[str, bytes], typed: Mapping[str, str]) -> list[Sheet]:
    tree = plan.tree()
    groups: dict[tuple[str, str, tuple[str, ...]], dict[str, Tree]] = {}
    taken: set[tuple[str, str | None]] = set()
    for name, each in properties_of(tree).items():
        kind = next((kind for kind in KINDS if each.get(kind) is not None), "measurements")
        own = files_at(plan, files, "properties", name, kind)
        names = tuple(listed(get(each, (kind, "sheet"))) or _likely_sheet(name, own[0] if own else "", files))
        groups.setdefault((kind, own[0] if own else "", names), {})[name] = each
        taken |= {(file, sheet) for file in own for sheet in (*names, None)}
        taken |= {(file, sheet) for file in own[1:] for sheet in _sheet_names(file, files)}
    sheets: list[Sheet] = []
    for (kind, file, names), written in groups.items():
        source = dict(next(iter(written.values())).get(kind) or {})
        source |= {"sheet": names[0]} if names and not source.get("sheet") else {}
        id = _id(file, names[0] if names else None, sheets)
        sheets.append(Sheet(id, file, files.get(file), source, typed, written, kind).read())
    profile = files_at(plan, files, "service", "profile")
    for file, sheet in _tables(files):
        if (file, sheet) not in taken and file not in profile and len(sheets) < MOST_SHEETS:
            source = {"file": plan.relative(file), "sheet": sheet}
            sheets.append(Sheet(_id(file, sheet, sheets), file, files[file], source, typed).read())
    return sheets


def files_at(plan: EditablePlan, files: Mapping[str, bytes], *path: str) -> list[str]:
    """The study's names for the files of the source at `path`. It may not hold them."""
    names = (plan.file_at(each, *path, "file") for each in listed(get(plan.tree(), (*path, "file"))))
    return [uploaded_as(name, files) or name for name in names]


def _id(file: str, sheet: str | None, others: list[Sheet]) -> str:
    id = f"{file_id(file)}-{short_id(sheet)[:4]}"
    return id if all(each.id != id for each in others) else f"{id}-{len(others)}"


def _sheet_names(file: str, files: Mapping[str, bytes]) -> list[str | None]:
    """None stands for the only sheet of a file, and for a file that cannot be opened."""
    with suppress(InputError, KeyError):
        if len(names := [*open_book(file, files[file], None).sheets]) > 1:
            return names
    return [None]


def _tables(files: Mapping[str, bytes]) -> Iterator[tuple[str, str | None]]:
    return ((file, name) for file in files if is_data(file) for name in _sheet_names(file, files))


def _likely_sheet(name: str, file: str, files: Mapping[str, bytes]) -> list[str]:
    """For a property of the plan that names no sheet of its workbook."""
    if not (names := [each for each in _sheet_names(file, files) if each]):
        return []
    known = known_property(name)
    with suppress(InputError):
        for sheet in names:
            seen = preview(file, files[file], SourceSpec.model_construct(sheet=sheet))
            if any(each.name in (name, known and known.id) for each in seen.properties):
                return [sheet]
        return listed(preview(file, files[file]).sheet)
    return []
