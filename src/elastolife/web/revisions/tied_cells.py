"""The exclusions and corrections of a plan, each of which is tied to a cell or a row of a file."""

from collections.abc import Iterator

from elastolife.plan.cells import CellAddress, column_index, letter
from elastolife.plan.editing import Tree, get, listed, properties_of
from elastolife.plan.methods import KINDS
from elastolife.web.form.form import Form
from elastolife.web.form.offered import files_at
from elastolife.web.revisions.moved_cells import Alignment, Rows
from elastolife.web.uploads import uploaded_as

Edition = tuple[str, dict[str | None, Rows]]
"""A file's name and its sheets."""


def follow_cells(form: Form, tree: Tree, old: Edition, new: Edition) -> list[dict[str, str]]:
    """Moves what is tied to the cells of `old` to their places in `new`, and returns what has lapsed.

    Left as it was, an exclusion of row 12 would pass to whatever reading the new file has there.
    """
    lapsed = []
    for holder, key, item, sheet in list(_tied_to(form, tree, old[0])):
        sheet = sheet if sheet in old[1] else next(iter(old[1]), None)
        new_sheet = next(iter(new[1])) if len(new[1]) == 1 else sheet
        place = _text(item.get("cell") or f"{item.get('column') or ''}{item['row']}")
        if not _moved(item, Alignment(old[1].get(sheet, {}), new[1].get(new_sheet, {}))):
            holder[key] = [each for each in holder[key] if each is not item]
            lapsed.append(
                {
                    "kind": key,
                    "place": f"{sheet}!{place}" if sheet else place,
                    "reason": _text(item.get("reason")),
                }
            )
        item |= {"file": form.plan.relative(new[0])} if "file" in item else {}
        item |= {"sheet": new_sheet} if "sheet" in item else {}
    return [*{repr(each): each for each in lapsed}.values()]


def _text(value: object) -> str:
    return value if isinstance(value, str) else ""


def _items(holder: Tree, key: str) -> list[Tree]:
    items = holder.get(key)
    return [each for each in items if isinstance(each, dict)] if isinstance(items, list) else []


def _tied_to(form: Form, tree: Tree, file: str) -> Iterator[tuple[Tree, str, Tree, str | None]]:
    """The mapping and the key of the list that holds each, the item itself, and its sheet."""
    files = form.snapshot.files
    for item in _items(tree, "corrections"):
        if uploaded_as(form.plan.file_at(_text(item.get("file")), "corrections"), files) == file:
            yield tree, "corrections", item, _text(item.get("sheet")) or None
    sheets = {name: sheet.preview.sheet for sheet in form.sheets for name in sheet.written}
    for name, each in properties_of(tree).items():
        own = [found for kind in KINDS for found in files_at(form.plan, files, "properties", name, kind)]
        for item in _items(each, "exclude"):
            named = [
                uploaded_as(form.plan.file_at(one, "properties", name, "exclude"), files)
                for one in listed(item.get("file"))
            ]
            if item.get("row") and file in (named or own[:1]):
                yield each, "exclude", item, _text(item.get("sheet")) or sheets.get(name)


def _moved(item: Tree, alignment: Alignment) -> bool:
    """Writes the new place into `item`. One that cannot be read is left for the plan's own validation."""
    if "cell" in item:
        if (address := CellAddress.parse(_text(item["cell"]))) is None:
            return True
        if found := alignment.cell(*address):
            item["cell"] = f"{letter(found[1])}{found[0]}"
        return found is not None
    if not _text(item["row"]).isdecimal():
        return True
    if (column := column_index(_text(get(item, ("column",))))) is None:
        if row := alignment.row(int(item["row"])):
            item["row"] = str(row)
        return row is not None
    if found := alignment.cell(int(item["row"]), column):
        item |= {"row": str(found[0]), "column": letter(found[1])}
    return found is not None
