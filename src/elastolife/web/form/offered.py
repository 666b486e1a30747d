"""The sheets that the form shows: those that the plan reads, and then every other of the study's files."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from elastolife.data.formats.opening import open_book
from elastolife.data.preview import Preview, files_read_together, preview, previews
from elastolife.plan.corrections import corrections_in
from elastolife.plan.editing import EditablePlan, Tree, get, listed, properties_of
from elastolife.plan.known import known_property
from elastolife.plan.methods import KINDS
from elastolife.plan.quantities import BadValue, oven_c
from elastolife.problems import InputError
from elastolife.web.form.sheets import Sheet, file_id, short_id
from elastolife.web.uploads import is_data, uploaded_as

MOST_SHEETS = 60


def sheets_of(plan: EditablePlan, files: Mapping[str, bytes], typed: Mapping[str, str]) -> list[Sheet]:
    tree = plan.tree()
    ovens_c = _only_oven(tree, typed)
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
    made = tuple(
        replace(each, file=uploaded_as(each.file, files) or "") for each in corrections_in(plan.document)
    )
    for (kind, file, names), written in groups.items():
        source = dict(next(iter(written.values())).get(kind) or {})
        source |= {"sheet": _one_or_list(names)} if names and not source.get("sheet") else {}
        id = _id(file, names[0] if names else None, sheets)
        sheets.append(
            Sheet(
                id, file, files.get(file), source, typed, written, kind, ovens_c=ovens_c, corrections=made
            ).read()
        )
    profile = files_at(plan, files, "service", "profile")
    used = {file for file, _ in taken}
    new = {
        file: content for file, content in files.items() if is_data(file) and file not in (*used, *profile)
    }
    for group in [*([file] for file in files if file in used and is_data(file)), *_together(new)]:
        file, tables = group[0], _tables(group[0], files)
        for names in tables:
            is_taken = any((file, name) in taken for name in names) if names else (file, None) in taken
            if not is_taken and len(sheets) < MOST_SHEETS:
                # Unnamed, the sheets of a workbook that holds nothing else take in next week's new one too.
                is_whole = len(names) > 1 and not any(
                    _has_table(file, other, files) for other in tables if other != names
                )
                source = {
                    "file": _one_or_list([*map(plan.relative, group)]),
                    "sheet": None if is_whole else _one_or_list(names),
                }
                sheets.append(
                    Sheet(
                        _id(file, names[0] if names else None, sheets),
                        file,
                        files[file],
                        source,
                        typed,
                        ovens_c=ovens_c,
                        corrections=made,
                    ).read()
                )
    return sheets


def _together(files: Mapping[str, bytes]) -> list[list[str]]:
    return files_read_together(files) if len(files) > 1 else [[file] for file in files]


def _one_or_list(names: Sequence[str]) -> str | list[str] | None:
    return [*names] if len(names) > 1 else next(iter(names), None)


def _only_oven(tree: Tree, typed: Mapping[str, str]) -> tuple[float, ...]:
    written = ", ".join(listed(get(tree, ("test", "temperatures"))))
    with suppress(BadValue):
        return (oven_c(typed.get("test.temperatures", written)),)
    return ()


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


@lru_cache(maxsize=4)
def _previews(file: str, content: bytes) -> list[Preview]:
    with suppress(InputError):
        return previews(file, content)
    return []


def _names(seen: Preview) -> tuple[str, ...]:
    return seen.joined or (str(seen.sheet),)


def _tables(file: str, files: Mapping[str, bytes]) -> list[tuple[str, ...]]:
    """The sheets of a file, in the groups that are read together. A file of one sheet needs no name."""
    if (names := _sheet_names(file, files)) == [None]:
        return [()]
    return [*map(_names, _previews(file, files[file]))] or [(str(name),) for name in names]


def _has_table(file: str, names: tuple[str, ...], files: Mapping[str, bytes]) -> bool:
    return any(seen.kind and _names(seen) == names for seen in _previews(file, files[file]))


def _likely_sheet(name: str, file: str, files: Mapping[str, bytes]) -> tuple[str, ...]:
    """For a property of the plan that names no sheet of its workbook."""
    if _sheet_names(file, files) == [None]:
        return ()
    known = known_property(name)
    for seen in _previews(file, files[file]):
        if any(each.name in (name, known and known.id) for each in seen.properties):
            return _names(seen)
    with suppress(InputError):
        return _names(preview(file, files[file]))
    return ()
