"""Whether a header names a role, such as the temperature or the time, and in which unit."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.conditions import any_of
from elastolife.data.detect.rules import first_answer
from elastolife.data.detect.tokens import BRACKETS, is_unit, tokens
from elastolife.plan.known import known_property
from elastolife.plan.quantities import HOURS_PER, TO_CELSIUS, fold_unit

_MOST_WORDS = 8
_WITHOUT_UNIT = ("specimen", "other", "group", "medium", "lot", "count")
_TOO_SHORT_ALONE = ("c", "f", "s", "d", "w", "y", "min", "분", "초", "도")

_FILLER = any_of(words.FILLERS)
_ANY_ROLE = "|".join(
    f"(?P<{role}>{any_of(names)}{any_of(n for n in names if len(n) > 1)}?)"
    for role, names in words.ROLES.items()
)
_ROLES = re.compile(f"{_FILLER}{{0,3}}?(?:{_ANY_ROLE}){_FILLER}{{0,2}}")
_ONLY_FILLERS = re.compile(f"{_FILLER}{{0,3}}{any_of(words.NAMED_BY_UNIT)}?")
_PLURAL = re.compile(r"(hour|hr|day|week|month|year|minute|min)\(s\)", re.IGNORECASE)
_TYPED_DEGREE = re.compile(r"\bo(?=[CF]\b)")
_LOGGER_DETAIL = re.compile(r"\b(GMT|UTC) ?[-+][\d:]+|\([^()]*\bS/N\b[^()]*\)", re.IGNORECASE)
_KILOHOURS = re.compile(
    r"(?<=[(\[/,]) ?[x×]? ?(1,?000s?|10³|10\^3|thousands?|k|kilo)[- ]?(of )?(h|hrs?|hours|시간)\b"
    r"|\b(h|hrs?|hours) ?([x×] ?(1,?000|10³|10\^3)|\([x×]? ?(1,?000s?|10³|10\^3|thousands)\))",
    re.IGNORECASE,
)
_LISTED = re.compile(r",(?!\d)")
_DIAGONAL = re.compile(r"[\\/₩]")


class RoleName(NamedTuple):
    role: str | None = None
    rank: int = 0
    """How surely the text names its role; of two columns the higher wins."""
    unit: str | None = None
    stem: str = ""


_NO_ROLE = RoleName()


@dataclass(frozen=True)
class _Header:
    text: str
    words: list[str]
    """Those outside brackets."""
    bracketed: str | None
    """What the brackets give as the unit."""


def with_role(text: str) -> RoleName | None:
    text = _TYPED_DEGREE.sub("°", _PLURAL.sub(r"\1s", _LOGGER_DETAIL.sub("", _KILOHOURS.sub("kh", text))))
    outside = BRACKETS.sub(" ", text).replace("일수", " days").replace("개월수", " months")
    named = first_answer(_RULES, _Header(text, tokens(outside), _bracketed_unit(text)))
    return named if named and named.role else None


def _corner_cell(header: _Header) -> RoleName | None:
    """ "Time (h) \\ Temperature (°C)" heads the times, with the ovens across the top."""
    pair = corner_roles(header.text)
    return pair[0] if pair else None


def _sentence(header: _Header) -> RoleName | None:
    """ "The time in the oven was counted from the first day" is no header."""
    return _NO_ROLE if len(header.words) > _MOST_WORDS else None


def _role_word(header: _Header) -> RoleName | None:
    """ "Ageing time (h)", or with the unit as its last words: "time_h", "Temp. in deg C"."""
    for size in range(len(header.words), max(len(header.words) - 4, -1), -1):
        name, tail = "".join(header.words[:size]), header.words[size:]
        if not (match := _ROLES.fullmatch(name)):
            continue
        role = str(match.lastgroup)
        if (unit := _tail_unit(role, tail) if tail else None) or not tail:
            rank = 2 + any(word in name for word in words.AGEING)
            return RoleName(role, rank, _one_unit(unit, header.bracketed), name)
    return None


def _per_cent_first(header: _Header) -> RoleName | None:
    """ "%RH" or "% relative humidity"."""
    first, *rest = tokens(header.text) or [""]
    is_humidity = first == "%" and "".join(rest) in words.ROLES["humidity"]
    return RoleName("humidity", 2, "%", "".join(rest)) if is_humidity else None


def _property_name(header: _Header) -> RoleName | None:
    """ "Hardness (h)" holds times, but of one property."""
    return _NO_ROLE if known_property("".join(header.words)) else None


def _unit_alone(header: _Header) -> RoleName | None:
    """ "T (°C)", "Oven °C", "Days", "Ageing hours"."""
    rest = [word for word in header.words if not _ONLY_FILLERS.fullmatch(word)]
    unit = "".join(rest) if rest else header.bracketed
    is_bare = len(rest) == len(header.words) and not header.bracketed and "°" not in header.text
    if unit is None or (is_bare and unit in _TOO_SHORT_ALONE):
        return None
    if rest and re.fullmatch(r"[x×]? ?10[\d,^³²]*", header.bracketed or ""):
        return RoleName("time", 1, f"{unit} {header.bracketed}") if fold_unit(unit) in HOURS_PER else None
    role = {fold_unit(unit) in TO_CELSIUS: "temperature", fold_unit(unit) in HOURS_PER: "time"}.get(True)
    return RoleName(role, 1, unit, "".join(header.words))


_RULES = (_corner_cell, _sentence, _role_word, _per_cent_first, _property_name, _unit_alone)


def corner_roles(text: str) -> tuple[RoleName, RoleName] | None:
    """The time and the temperature of a corner cell that names both."""
    parts = _DIAGONAL.split(text)
    down, across = map(with_role, parts) if len(parts) == 2 else (None, None)
    return (down, across) if down and across and (down.role, across.role) == ("time", "temperature") else None


def is_vague(text: str) -> bool:
    """As "Oven" or "Condition" are: only the cells below can tell what they hold."""
    return bool(name := "".join(tokens(text))) and bool(
        re.fullmatch(f"{_FILLER}{{1,3}}", name) or _ONLY_FILLERS.fullmatch(name)
    )


def _bracketed_unit(text: str) -> str | None:
    """Two different units are given together, which is no known unit and so is refused."""
    inside = [part.strip() for whole in BRACKETS.findall(text) for part in _LISTED.split(whole)]
    if units := [part for part in inside if is_unit(part)]:
        folded = dict.fromkeys(map(fold_unit, units))
        return units[0] if _are_alike(folded) else ", ".join(folded)
    return next((part for part in reversed(inside) if not _is_translation(part)), None)


def _is_translation(text: str) -> bool:
    """As in "온도 (Temp.)" or "Temperature (oven)"."""
    name = "".join(tokens(text))
    return bool(_ROLES.fullmatch(name) or _ONLY_FILLERS.fullmatch(name))


def _one_unit(trailing: str | None, bracketed: str | None) -> str | None:
    if (
        trailing
        and bracketed
        and is_unit(bracketed)
        and not _are_alike(map(fold_unit, (trailing, bracketed)))
    ):
        return f"{trailing}, {bracketed}"
    return bracketed or trailing


def _are_alike(units: Iterable[str]) -> bool:
    return len({HOURS_PER.get(unit) or TO_CELSIUS.get(unit) or unit for unit in units}) == 1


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
