"""What the text of one header cell says: a role and its unit, or a property, an oven, a specimen."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from elastolife.data.detect import vocabulary as words
from elastolife.plan.known import fold_name, known_property
from elastolife.plan.quantities import HOURS_PER, TO_CELSIUS, fold_unit, plain

_LONGEST = 120
_WITHOUT_UNIT = ("specimen", "other", "group", "medium", "lot", "count")


def _any_of(choices: Iterable[str]) -> str:
    return "(?:" + "|".join(re.escape(word) for word in sorted(choices, key=lambda w: (-len(w), w))) + ")"


_FILLER = _any_of(words.FILLERS)
_ANY_ROLE = "|".join(
    f"(?P<{role}>{_any_of(names)}{_any_of(n for n in names if len(n) > 1)}?)"
    for role, names in words.ROLES.items()
)
_ROLES = re.compile(f"{_FILLER}{{0,3}}?(?:{_ANY_ROLE}){_FILLER}{{0,2}}")
_ONLY_FILLERS = re.compile(f"{_FILLER}{{0,3}}{_any_of(words.NAMED_BY_UNIT)}?")
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_PLURAL = re.compile(r"(hour|hr|day|week|month|year|minute|min)\(s\)", re.IGNORECASE)
_TYPED_DEGREE = re.compile(r"\bo(?=[CF]\b)")
_LOGGER_DETAIL = re.compile(r"\b(GMT|UTC) ?[-+][\d:]+|\([^()]*\bS/N\b[^()]*\)", re.IGNORECASE)
_LISTED = re.compile(r",(?!\d)")
_DIAGONAL = re.compile(r"[\\/₩]")
_ODD_OVEN = re.compile(r"(\d{2,3}(?:[.,]\d+)?) ?(?:°|[(\[](°? ?[CFK])[)\]])")
_SYMBOLS = {"x̄": "centre", **dict.fromkeys(("s", "s.d", "c.v", "s.e", "±"), "spread")}
_TOKEN = re.compile(r"[가-힣]+|\d+|[%#δσ]|[^\W\d_가-힣]+")
_MODIFIERS = words.CENTRES | words.SPREADS | {word for names in words.SCALES.values() for word in names}
_IDLE = words.GENERIC | words.FILLERS | {"after", "후"}
_KOREAN_ENDING = re.compile(_any_of(word for word in _MODIFIERS if word >= "가") + "(?![가-힣])")
_FIGURE = r"(?<![\d.,])((?:(?<!\w)-)?\d+(?:[.,]\d+)*)"
_OVEN = re.compile(_FIGURE + r"(?: ?± ?[\d.]+)?[ _]?(° ?[cfk]|deg ?[cf]|[cfk]|도)(?![a-z])", re.IGNORECASE)
_TIME = re.compile(rf"{_FIGURE}[ _]?({_any_of(set(HOURS_PER) - {'s'})})(?![a-z])", re.IGNORECASE)
_DAY_N = re.compile(r"\b(day|week|month)[ _]?(\d+)\b", re.IGNORECASE)
_OF_INITIAL = re.compile(r"of (the )?(initial|original|unaged)( value)?|초기\w* ?대비", re.IGNORECASE)
_PER_TIME = re.compile(r"(?:1?/|per)(.+)|(.+?)\^?[-−]1")


@dataclass(frozen=True)
class Label:
    text: str
    role: str | None = None
    rank: int = 0
    """How surely the text names its role; of two columns the higher wins."""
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


def tokens(text: str) -> list[str]:
    text = re.sub(r"(?<=[a-z]{3})(?=[A-Z])", " ", text.replace("∆", "Δ").replace("△", "Δ"))
    return _TOKEN.findall(unicodedata.normalize("NFKC", text).casefold())


def rate_unit_h(unit: str) -> float | None:
    """24 for 1/day, /d, per day or day⁻¹."""
    match = _PER_TIME.fullmatch(fold_unit(unit))
    return HOURS_PER.get(match[1] or match[2]) if match else None


def value_unit(text: str) -> str | None:
    """The usual spelling of a property's unit, if it is a known one."""
    return words.VALUE_UNITS.get("".join(tokens(text)))


def is_unit(text: str) -> bool:
    unit = fold_unit(text.strip("()[]（） "))
    return unit in HOURS_PER or unit in TO_CELSIUS or bool(rate_unit_h(unit) or value_unit(unit))


@lru_cache(maxsize=4096)
def label(text: str) -> Label:
    tidy = plain(text[:_LONGEST])
    return replace(with_role(tidy) or _without_role(tidy), text=" ".join(text.split())[:_LONGEST])


def with_role(text: str) -> Label | None:
    """The label, if `text` names a role."""
    text = _TYPED_DEGREE.sub("°", _PLURAL.sub(r"\1s", _LOGGER_DETAIL.sub("", text)))
    if corner := _corner(text):
        return corner
    inside = [part.strip() for whole in _BRACKETS.findall(text) for part in _LISTED.split(whole)]
    found = tokens(_BRACKETS.sub(" ", text).replace("일수", " days").replace("개월수", " months"))
    if len(found) > 8:
        return None
    possible_units = [part for part in inside if is_unit(part) or not _is_translation("".join(tokens(part)))]
    # Two units are no known unit, and so are refused.
    units = dict.fromkeys(fold_unit(part) for part in possible_units if is_unit(part))
    bracketed = next(
        (part for part in possible_units if is_unit(part)), possible_units[-1] if possible_units else None
    )
    bracketed = ", ".join(units) if len(units) > 1 and not _are_alike(units) else bracketed
    for size in range(min(len(found), 3) + 1):
        name, tail = "".join(found[: len(found) - size]), found[len(found) - size :]
        if match := _ROLES.fullmatch(name):
            role = str(match.lastgroup)
            if not tail or (unit := _tail_unit(role, tail)):
                if (
                    tail
                    and bracketed
                    and is_unit(bracketed)
                    and not _are_alike(map(fold_unit, (str(unit), bracketed)))
                ):
                    bracketed = f"{unit}, {bracketed}"
                rank = 2 + any(word in name for word in words.AGEING)
                return Label(text, role, rank, bracketed or (unit if tail else None), name)
    return None if known_property("".join(found)) else _named_by_unit(text, found, bracketed)


def _corner(text: str) -> Label | None:
    """ "Time (h) \\ Temperature (°C)" heads the times, with the ovens in °C across the top."""
    parts = _DIAGONAL.split(text)
    if len(parts) != 2:
        return None
    down, across = map(with_role, parts)
    if not down or not across or (down.role, across.role) != ("time", "temperature"):
        return None
    return down if TO_CELSIUS.get(fold_unit(across.unit or "c")) is TO_CELSIUS["c"] else None


def _are_alike(units: Iterable[str]) -> bool:
    return len({HOURS_PER.get(unit) or TO_CELSIUS.get(unit) or unit for unit in units}) == 1


def is_vague(text: str) -> bool:
    """As "Oven" or "Condition" are: only the cells below can tell what they hold."""
    return bool(name := "".join(tokens(text))) and bool(
        re.fullmatch(f"{_FILLER}{{1,3}}", name) or _ONLY_FILLERS.fullmatch(name)
    )


def _is_translation(name: str) -> bool:
    """As in "온도 (Temp.)" or "Temperature (oven)"."""
    return bool(_ROLES.fullmatch(name) or _ONLY_FILLERS.fullmatch(name))


def _tail_unit(role: str, tail: list[str]) -> str | None:
    joined = "".join(tail)
    if role == "temperature":
        return joined if joined in TO_CELSIUS else None
    if role in ("time", "start", "end", "timestamp"):
        return joined if joined in HOURS_PER else None
    if role == "rate":
        unit = "".join(word for word in tail if word not in ("1", "per"))
        return f"1/{unit}" if unit in HOURS_PER else None
    return words.VALUE_UNITS.get(joined) if role not in _WITHOUT_UNIT else None


def _named_by_unit(text: str, found: list[str], bracketed: str | None) -> Label | None:
    """ "T (°C)", "Oven °C", "Days", "Ageing hours"."""
    rest = [word for word in found if not _ONLY_FILLERS.fullmatch(word)]
    unit = bracketed if not rest else "".join(rest)
    is_bare_letter = len(rest) == len(found) and not bracketed and "°" not in text
    if unit is None or (is_bare_letter and unit in ("c", "f", "s", "d", "w", "y", "min", "분", "초", "도")):
        return None
    role = (
        "temperature" if fold_unit(unit) in TO_CELSIUS else "time" if fold_unit(unit) in HOURS_PER else None
    )
    return Label(text, role, 1, unit, "".join(found)) if role else None


def _without_role(text: str) -> Label:
    if statistic := _SYMBOLS.get(fold_unit(_BRACKETS.sub("", text))):
        return Label(text, statistic=statistic)
    if alone := _ODD_OVEN.fullmatch(text):
        return Label(text, oven=f"{alone[1]} {alone[2] or ''}".strip())
    rest = _DAY_N.sub(r"\2 \1", _OF_INITIAL.sub(" retained ", text)).replace("_", " ")
    oven, time = _OVEN.search(rest), _TIME.search(_OVEN.sub(" ", rest))
    rest = _KOREAN_ENDING.sub(r" \g<0> ", _TIME.sub(" ", _OVEN.sub(" ", rest)))
    found, unit = tokens(_BRACKETS.sub(" ", rest)), None
    for inside in _BRACKETS.findall(rest):
        own = [word for word in tokens(inside) if word in _MODIFIERS or word in words.UNAGED]
        if own or inside.strip("# ").isdigit():
            found += tokens(inside)
        elif inside.strip() and (value_unit(inside) or not known_property(inside)):
            unit = unit if unit and is_unit(unit) else value_unit(inside) or inside.strip()
    whole = fold_name(_BRACKETS.sub("", text))
    is_unaged = whole in words.UNAGED or any(word in words.UNAGED for word in found)
    return _named(
        [] if whole in words.UNAGED | words.ROOM else [word for word in found if word not in words.UNAGED],
        Label(
            text,
            unit=unit,
            oven=f"{oven[1]} {oven[2]}" if oven else text if is_unaged or whole in words.ROOM else None,
            time=f"{time[1]} {time[2]}" if time else "0" if is_unaged else None,
        ),
    )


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
