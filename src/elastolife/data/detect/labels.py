"""What the text of one header cell says: a role and its unit, or a property, an oven, a specimen."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.conditions import Conditions, any_of, split_conditions
from elastolife.data.detect.role_names import with_role
from elastolife.data.detect.tokens import BRACKETS, is_unit, tokens, value_unit
from elastolife.plan.known import fold_name, known_property
from elastolife.plan.quantities import fold_unit, plain

_LONGEST = 120
_ODD_OVEN = re.compile(r"(\d{2,3}(?:[.,]\d+)?) ?(?:°|[(\[](°? ?[CFK])[)\]])")
_SYMBOLS = {"x̄": "centre", **dict.fromkeys(("s", "s.d", "c.v", "s.e", "±"), "spread")}
_MODIFIERS = words.CENTRES | words.SPREADS | {word for names in words.SCALES.values() for word in names}
_IDLE = words.GENERIC | words.FILLERS | {"after", "final", "nachher", "후"}
_KOREAN_ENDING = re.compile(any_of(word for word in _MODIFIERS if word >= "가") + "(?![가-힣])")
_KOREAN_BEFORE = re.compile(
    r"(노화|열화|시험|침지|가열|열처리) ?전|(?<![가-힣])전(?![가-힣])|초기(물성|값|치)?|(老化|試験|浸漬)前"
)
_KOREAN_AFTER = re.compile(r"(노화|열화|시험|침지|가열|열처리) ?후|(老化|試験|浸漬)後")
_PRE_POST = re.compile(
    r"\b(?:(pre)|post)(?:[- ]?(?:age?ing|aged|exposure|immersion|test)\b|\b(?![- ]?[a-z]))", re.IGNORECASE
)
_OF_INITIAL = re.compile(
    r"(of|from|vs\.?) (the )?(initial|original|unaged)( value)?|초기\w* ?대비", re.IGNORECASE
)
_WITH_SPREAD = re.compile(
    r"(?<=\S) ?(±|\+/-) ?(s\.?[de]\.?m?|st\w*\.? ?dev\w*|σ|표준 ?편차)\.?", re.IGNORECASE
)


@dataclass(frozen=True)
class Label:
    text: str
    role: str | None = None
    rank: int = 0
    unit: str | None = None
    stem: str = ""
    """The folded name that is left when all that the other fields hold is taken out."""
    oven: str | None = None
    """A temperature that holds for the whole column, such as "70 °C"."""
    time: str | None = None
    specimen: str | None = None
    is_marked: bool = False
    """Whether a word or # says that `specimen` is one. FKM-1 and FKM-2 are not specimens."""
    statistic: str | None = None
    """centre or spread."""
    scale: str | None = None

    @property
    def conditions(self) -> Conditions:
        return Conditions(self.oven, self.time)

    @property
    def is_unaged(self) -> bool:
        return self.time is not None and not self.time.partition(" ")[0].strip("0.,")


@lru_cache(maxsize=4096)
def label(text: str) -> Label:
    tidy, shown = plain(text[:_LONGEST]), " ".join(text.split())[:_LONGEST]
    if named := with_role(tidy):
        return Label(shown, named.role, named.rank, named.unit, named.stem)
    return replace(_without_role(tidy), text=shown)


def means_unaged(text: str) -> bool:
    """For a text that stands where a condition should: "Unaged", "0 h", "RT", "REF-1" or "t = 0"."""
    says = label(text)
    is_room = says.oven == says.text and not says.time
    is_reference = bool({says.stem, fold_name(text)} & words.REFERENCE) and not text.startswith("#")
    return says.is_unaged or is_room or is_reference


def codes_unaged(text: str) -> bool:
    """For a cell in a column of conditions or codes, which may say more: "A_REF_1" or "Orig-B"."""
    return means_unaged(text) or (not any(label(text).conditions) and bool(words.REFERENCE & {*tokens(text)}))


def _without_role(text: str) -> Label:
    if statistic := _SYMBOLS.get(fold_unit(BRACKETS.sub("", text))):
        return Label(text, statistic=statistic)
    if alone := _ODD_OVEN.fullmatch(text):
        return Label(text, oven=f"{alone[1]} {alone[2] or ''}".strip())
    (oven, time), rest = split_conditions(_OF_INITIAL.sub(_relative, _WITH_SPREAD.sub("", text)))
    rest = _KOREAN_AFTER.sub(" after ", _KOREAN_BEFORE.sub(" before ", rest))
    rest = _PRE_POST.sub(lambda match: " before " if match[1] else " after ", rest)
    found, unit = _words_and_unit(_KOREAN_ENDING.sub(r" \g<0> ", rest))
    whole = fold_name(BRACKETS.sub("", text))
    is_unaged = whole in words.UNAGED or any(word in words.UNAGED for word in found)
    if (
        is_unaged
        or whole in words.ROOM
        or (found and found[0] in words.ROOM and (time or "".join(found[1:]).isdigit()))
    ):
        oven = oven or text
    found = [word for word in found if word not in words.UNAGED and not (oven == text and word in words.ROOM)]
    known = Label(text, unit=unit, oven=oven, time=time or ("0" if is_unaged else None))
    return _named([] if whole in words.UNAGED | words.ROOM else found, known)


def _relative(match: re.Match[str]) -> str:
    """ "% of initial" is a retention, and "change from initial" a change."""
    found = {*tokens(_KOREAN_ENDING.sub(r" \g<0> ", match.string))}
    return " " if found & (words.SCALES["change"] | words.SCALES["loss"]) else " retained "


def _words_and_unit(text: str) -> tuple[list[str], str | None]:
    """Brackets hold the unit, or else words that qualify the name, as (mean) and (before) do."""
    found, unit = tokens(BRACKETS.sub(" ", text)), None
    for inside in BRACKETS.findall(text):
        own = tokens(inside)
        if (_MODIFIERS | words.UNAGED | words.AGED) & {*own} or inside.strip("# ").isdigit():
            found += own
        elif own and (value_unit(inside) or not known_property(inside)):
            unit = unit if unit and is_unit(unit) else value_unit(inside) or inside.strip()
    return found, unit


def _named(found: list[str], known: Label) -> Label:
    """Takes the statistic, the scale, the unit and the specimen's number off a name, in that order."""
    is_spread = bool(words.SPREADS & {*found}) or (bool(found) and found[-1] in words.EXTREMES)
    statistic = "spread" if is_spread else "centre" if words.CENTRES & {*found} else None
    scale = next((scale for scale, names in words.SCALES.items() if names & {*found}), None)
    is_relative = "%" in found or any(word in _MODIFIERS and word.endswith(("율", "률")) for word in found)
    found = [word for word in found if word not in _MODIFIERS and word != "%"]
    if is_spread:
        found = [word for word in found if word not in words.EXTREMES and word != "standard"]
    found, unit = _without_unit(found)
    found, specimen, is_marked = _without_specimen(found)
    if specimen and not unit:
        found, unit = _without_unit(found)
    while found and found[-1] in _IDLE:
        found = found[:-1]
    while found and found[0] in _IDLE and not known_property("".join(found)):
        found = found[1:]
    return replace(
        known,
        unit=known.unit or unit or ("%" if is_relative else None),
        stem="".join(found),
        specimen=specimen,
        is_marked=is_marked,
        statistic=statistic,
        scale=scale,
    )


def _without_unit(found: list[str]) -> tuple[list[str], str | None]:
    for size in (3, 2, 1):
        unit = words.VALUE_UNITS.get("".join(found[-size:]))
        if unit and len(found) >= size:
            # "Shore A" alone names the property too.
            return (found if len(found) == size and known_property(unit) else found[:-size]), unit
    return found, None


def _without_specimen(found: list[str]) -> tuple[list[str], str | None, bool]:
    if len(found) > 1 and found[-2].isdigit() and found[-1] in words.SPECIMEN_MARKS:
        found = [*found[:-2], found[-1], found[-2]]
    if found and found[-1] in words.SPECIMEN_MARKS and len(found[-1]) > 1 and len(found) == 1:
        return [], None, False
    is_lettered = (
        len(found) > 1 and len(found[-1]) == 1 and found[-2] in ("specimen", "replicate", "rep", "시편")
    )
    if not found or not (found[-1].isdecimal() or is_lettered):
        return found, None, False
    rest = found[:-1]
    while rest and rest[-1] in words.SPECIMEN_MARKS:
        rest = rest[:-1]
    return rest, found[-1], any(len(mark) > 1 or not mark.isalpha() for mark in found[len(rest) : -1])
