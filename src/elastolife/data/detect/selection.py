"""Which of a file's tables are a property's. Whether they may be joined is settled once they are read."""

from collections.abc import Sequence
from dataclasses import dataclass

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.context import file_stem, name_label
from elastolife.data.detect.labels import label
from elastolife.data.detect.lines import line_text
from elastolife.data.detect.request import SheetRef, TableRequest
from elastolife.data.detect.searches import searches
from elastolife.data.detect.table_choice import Located, is_table, tables_in
from elastolife.data.detect.titles import is_named, is_other, names_property, titled
from elastolife.data.detect.tokens import tokens
from elastolife.data.formats.grid import Book
from elastolife.plan.known import known_property
from elastolife.problems import InputError, Place, refusal

_FROM_ONE_TEST = ({"tensile_strength", "elongation"}, {"tensile_strength", "modulus"})


@dataclass(frozen=True)
class Selection:
    parts: list[Located]
    fallback: Located | None = None
    """In plan format 1, the only table with a temperature and a time of its own. That format reads it alone,
    and names the other sheets as unread, if they cannot be joined to it."""


def select(book: Book, sheets: Sequence[str | None], request: TableRequest) -> Selection:
    found: list[Located] = []
    faults: dict[str | None, InputError] = {}
    for sheet in sheets:
        book.sheets[sheet]()  # A sheet that is damaged or too large is refused at once.
        try:
            found += tables_in(book, SheetRef(request.source, sheet), request)
        except InputError as error:
            faults[sheet] = error
    if not found:
        raise faults[max(faults, key=lambda sheet: _promise(book, sheet, faults[sheet], request))]
    parts = _of_the_property(found, request)
    for sheet, fault in faults.items():
        is_listed = sheet in request.spec.sheets and fault.problems[0].code != "empty_file"
        if is_listed or _is_a_peer(sheet, fault, parts, book, request):
            raise fault
    whole = [part for part in parts if _stands_alone(part)]
    is_lenient = request.source.plan_format == 1 and len(whole) == 1 and len(request.spec.sheets) < 2
    fallback = whole[0] if is_lenient and len({_sheet(part) for part in parts}) > 1 else None
    if not _are_alike(parts, request):
        if fallback is None:
            raise several(parts)
        return Selection([fallback])
    return Selection(parts, fallback)


def several(parts: Sequence[Located]) -> InputError:
    """The question of which tables are meant."""
    site = parts[0].layout.site
    if len(files := list(dict.fromkeys(part.layout.site.source.file for part in parts))) > 1:
        return refusal("same_conditions_in_files", Place(files[0] or ""), other=files[1])
    if len(sheets := list(dict.fromkeys(map(_sheet, parts)))) > 1:
        return refusal("several_sheets", Place(site.source.file or ""), sheets=sheets)
    return refusal("several_tables", site.place(), rows=[p.layout.block.header[0].number for p in parts[:30]])


def _sheet(part: Located) -> str | None:
    return part.layout.site.sheet


def _promise(book: Book, sheet: str | None, error: InputError, request: TableRequest) -> tuple[object, ...]:
    """With no table anywhere, the sheet that is most likely meant is the one to explain."""
    lines = book.sheets[sheet]()
    code = error.problems[0].code
    is_ours = bool(names_property(sheet or "", request))
    return (
        is_ours,
        code != "other_property" and _holds_a_table(book, sheet, request),
        code != "no_header",
        len(lines),
    )


def _holds_a_table(book: Book, sheet: str | None, request: TableRequest) -> bool:
    site = SheetRef(request.source, sheet)
    try:
        _, blocks = next(searches(book.sheets[sheet](), request, site))
    except InputError:
        return True
    return any(is_table(block, request, site) for block in blocks)


def _is_a_peer(
    sheet: str | None, error: InputError, parts: list[Located], book: Book, request: TableRequest
) -> bool:
    """Whether a sheet that could not be read is likely to hold more of the property's readings."""
    problem, own = error.problems[0], name_label(sheet or "")
    if problem.code in ("other_property", "empty_file") or names_property(sheet or "", request) is False:
        return False
    others = [name_label(_sheet(part) or "") for part in parts]
    if any(own.conditions) and any(any(other.conditions) and other.stem == own.stem for other in others):
        return any(any(map(str.isdigit, line_text(line))) for line in book.sheets[sheet]()[1:50])
    is_clear = any(names_property(_sheet(part) or "", request) for part in parts)
    is_lacking = problem.code in ("no_such_column", "no_column")
    return not is_clear and not is_lacking and _holds_a_table(book, sheet, request)


def _stands_alone(part: Located) -> bool:
    layout = part.layout
    is_stated_inside = all(stated.origin == "title" for stated in layout.stated.values())
    has_times = "time" not in layout.stated and not layout.coded and not layout.is_dated
    return part.search == "roles" and has_times and ("temperature" in layout.keys or is_stated_inside)


def _stems(part: Located, request: TableRequest) -> frozenset[str]:
    """What the headers of its readings call them, unless that is the property's name."""
    layout = part.layout
    if layout.paired or any(is_named(column, request) for column in layout.measured):
        return frozenset()
    return frozenset(stem for column in layout.measured if not column.says.role for stem in column.stems)


def _names_it(part: Located, request: TableRequest) -> bool | None:
    """Whether its headers, else its titles, else its sheet's name speak of the property or of another."""
    layout = part.layout
    if layout.paired or any(is_named(column, request) for column in layout.measured):
        return True
    if (verdict := titled(layout.block, request)) is not None or layout.block.has_role("property"):
        return verdict
    return names_property(_sheet(part) or "", request)


def _of_the_property(found: list[Located], request: TableRequest) -> list[Located]:
    if len(found) == 1:
        _check_sheet_name(found[0], request)
        return found
    if len(request.spec.sheets) > 1 and len({*map(_sheet, found)}) == len(found):
        return found
    verdicts = [_names_it(part, request) for part in found]
    named = [part for part, verdict in zip(found, verdicts, strict=True) if verdict]
    unnamed = [part for part, verdict in zip(found, verdicts, strict=True) if verdict is None]
    if not named and not unnamed:
        names = [_sheet(part) or line_text(part.layout.block.header[0]) for part in found]
        raise refusal("other_property", Place(request.source.file or ""), name=request.name, found=names[:30])
    kept = [*named, *(part for part in unnamed if not named or _may_go_with(part, named, request))]
    return [part for part in found if any(part is each for each in kept)]


def _may_go_with(part: Located, named: list[Located], request: TableRequest) -> bool:
    """A table that names no property is not ours if it calls its readings, or its sheet, something else."""
    own, sheets = name_label(_sheet(part) or ""), [_sheet(each) or "" for each in named]
    if _stems(part, request):
        return any(own.conditions) and _sheet(part) not in sheets and not own.stem
    return not own.stem or _sheet(part) in sheets or not all(names_property(name, request) for name in sheets)


def _check_sheet_name(part: Located, request: TableRequest) -> None:
    """Columns #1 to #5 in the sheet "Hardness" are no elongations. In the sheet "Tensile" they may be."""
    sheet, known = _sheet(part) or "", known_property(label(_sheet(part) or "").stem)
    is_open = (
        not request.spec.sheets and "value" not in request.spec.columns and request.kind == "measurements"
    )
    if not known or not is_open or {known.id, request.known_id} in _FROM_ONE_TEST:
        return
    if is_other((known.id,), request) and _names_it(part, request) is False:
        raise refusal("other_property", part.layout.site.place(), name=request.name, found=[sheet])


def is_unaged(part: Located) -> bool:
    stated = part.layout.stated.get("time")
    return stated is not None and stated.text == "0" and "temperature" not in part.layout.keys


def _are_alike(parts: list[Located], request: TableRequest) -> bool:
    """Tables are joined unasked only if they are laid out alike and of one vendor and lot."""
    if len(request.spec.sheets) > 1:
        return True
    aged = [part for part in parts if not is_unaged(part)]
    names = {_stems(part, request) for part in aged}
    groups = {group_of(part) for part in aged}
    is_named_so = all(any(name_label(_sheet(part) or "").conditions) for part in aged)
    is_one_series = is_named_so or len({part.search for part in aged}) < 2
    names_groups = any(map(names_a_group, groups))
    return len(names) < 2 and is_one_series and not (names_groups and len(groups) > 1)


_KINDS_OF_GROUP = words.ROLES["group"] | words.ROLES["lot"]


def names_a_group(name: str) -> bool:
    """As "Vendor B" and "Lot 2" do."""
    return any(word.startswith(tuple(_KINDS_OF_GROUP)) for word in tokens(name))


def group_of(part: Located) -> str:
    """What a table's file name, sheet name and title say beside conditions and numbers."""
    layout = part.layout
    has_several = sum(block.has_figures for block in part.blocks[1:]) > 1
    titles = [line_text(line) for line in layout.block.titles[-1:] if has_several]
    said = []
    for text in (file_stem(layout.site), layout.site.sheet or "", *titles):
        says, found = label(text), tokens(text)
        if _KINDS_OF_GROUP & {*found}:
            said.append(f"{says.stem} {says.specimen or ''}".strip())
        elif not words.OVENS & {*found}:
            said += [word for word in found if word in words.MEDIA and word not in says.stem]
            said.append("".join(char for char in says.stem if not char.isdigit()))
    return " ".join(word for word in said if word)
