"""The kinds of value a plan holds. Each arrives as typed text and is converted by its field."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, PlainValidator, WithJsonSchema, model_validator

from elastolife.plan import quantities
from elastolife.plan.quantities import BadValue
from elastolife.problems import suggestion

_SCALAR: dict[str, Any] = {"type": ["string", "number", "boolean"]}
_LONGEST_TEXT = 5000


class Section(BaseModel):
    """A mapping of a plan: frozen, and an unknown key is an error."""

    model_config = ConfigDict(frozen=True, extra="forbid", use_attribute_docstrings=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _blank_is_not_given(cls, value: Any) -> Any:
        if not isinstance(value, dict):
            return value
        return {key: item for key, item in value.items() if item is not None or key not in cls.model_fields}


@dataclass(frozen=True)
class Change:
    """A change by a fraction of the initial value, or by points of the property's own unit."""

    measure: Literal["fraction", "points"]
    amount: float


@dataclass(frozen=True)
class Observed:
    """A time to the criterion or, as a limit, a time at which the criterion was not yet reached."""

    time_h: float
    is_limit: bool


@dataclass(frozen=True)
class Credit:
    """A share of the fitted activation energy, or an energy in kJ/mol."""

    measure: Literal["share", "energy"]
    amount: float


@dataclass(frozen=True)
class Price:
    amount: float
    currency: str


def scalar(convert: Callable[[str], Any]) -> PlainValidator:
    def validate(value: Any) -> Any:
        if not isinstance(value, str):
            raise BadValue("wanted_one_value")
        return convert(value.strip())

    return PlainValidator(validate)


def _like(*examples: str, number: bool = False) -> WithJsonSchema:
    return WithJsonSchema({"type": ["string", "number"] if number else "string", "examples": list(examples)})


def chosen(value: str, choices: Iterable[str]) -> str:
    """The choice that `value` spells, in any case and with spaces or hyphens for underscores."""
    by_folded = {_folded(choice): choice for choice in choices}
    if _folded(value) not in by_folded:
        raise BadValue("unknown_choice", value=value, hint=suggestion(value, by_folded.values()))
    return by_folded[_folded(value)]


def _folded(word: str) -> str:
    return re.sub(r"[\s_-]+", "_", quantities.plain(word).casefold())


@dataclass(frozen=True)
class OneOf:
    """Marks a text field that takes one of a few words."""

    choices: tuple[str, ...]

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        return scalar(lambda value: chosen(value, self.choices)).__get_pydantic_core_schema__(source, handler)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"enum": list(self.choices)}


def _text(value: str) -> str:
    if len(value) > _LONGEST_TEXT:
        raise BadValue("text_too_long", limit=_LONGEST_TEXT)
    if any(unicodedata.category(char) in ("Cc", "Cs") and char not in "\n\t" for char in value):
        raise BadValue("control_character", value=value)
    return unicodedata.normalize("NFC", value)


def text(value: Any) -> str:
    if not isinstance(value, str):
        raise BadValue("wanted_one_value")
    return _text(value.strip())


def _flag(value: str) -> bool:
    return chosen(value, ("true", "false", "yes", "no", "on", "off")) in ("true", "yes", "on")


def _count(value: str) -> int:
    number = quantities.positive(quantities.number(value), value)
    if not number.is_integer():
        raise BadValue("not_whole", value=value)
    return int(number)


def _date(value: str) -> date:
    match = re.fullmatch(r"(\d{4}) ?[-./년] ?(\d\d?) ?[-./월] ?(\d\d?) ?[.일]?", quantities.plain(value))
    try:
        return date(*map(int, match.groups())) if match else date.fromisoformat(value)
    except ValueError:
        raise BadValue("not_a_date", value=value) from None


def _change(value: str) -> Change:
    amount, unit = quantities.split(value.lstrip("±"))
    quantities.positive(amount, value)
    if unit == "%":
        return Change("fraction", amount / 100)
    if unit in ("point", "points", "pt", "pts", "포인트"):
        return Change("points", amount)
    raise BadValue("change_without_unit", value=value, amount=amount)


def _level(value: str) -> float:
    """A value of the property. A "%" after it is the property's own unit."""
    return quantities.number(value.removesuffix("%"))


def _stress_level(value: str) -> float:
    """A humidity is often written 70 %RH."""
    return _level(re.sub(r"(?i)\s*r\.?h\.?$", "", value))


def _observed(value: str) -> Observed:
    text = quantities.plain(value)
    time_h = quantities.time_h(text.lstrip(">≥"))
    return Observed(quantities.positive(time_h, value), text.startswith((">", "≥")))


def _confidence(value: str) -> float:
    number, unit = quantities.split(value)
    confidence = number / 100 if unit or number > 1 else number
    if unit not in ("", "%") or not 0.5 < confidence <= 0.9999:
        raise BadValue("bad_confidence", value=value)
    return confidence


def _percentile(value: str) -> float:
    match = re.fullmatch(r"[Bb] ?(\d+\.?\d*)|(\d+\.?\d*) ?%", quantities.plain(value), re.ASCII)
    if not match or not 0.0001 <= float(match[1] or match[2]) < 100:
        raise BadValue("bad_percentile", value=value)
    return float(match[1] or match[2]) / 100


def _activation_temperature(value: str) -> float:
    number, unit = quantities.split(value)
    if unit not in ("", "k"):
        raise BadValue("not_kelvin", value=value)
    return quantities.positive(number, value)


def _q10(value: str) -> float:
    if not 1 < (number := quantities.number(value)) <= 100:
        raise BadValue("bad_q10", value=value)
    return number


def _oven_error(value: str) -> float:
    """A difference of temperature, in kelvin."""
    number, unit = quantities.split(value)
    to_celsius = quantities.TO_CELSIUS.get(unit or "k")
    if to_celsius is None or not 0 <= (error_k := round(to_celsius(number) - to_celsius(0), 6)) <= 10:
        raise BadValue("bad_oven_error", value=value)
    return error_k


def _credit(value: str) -> Credit:
    number, unit = quantities.split(value)
    if not unit or (unit == "%" and not 0 < number <= 100):
        raise BadValue("bad_credited_energy", value=value)
    return Credit("share", number / 100) if unit == "%" else Credit("energy", quantities.energy_kj_mol(value))


def _shape(value: str) -> float:
    if not 0.1 <= (number := quantities.number(value)) <= 50:
        raise BadValue("bad_shape", value=value)
    return number


def _price(value: str) -> Price:
    match = re.fullmatch(r"([^\d\s.,-]*) ?([\d.,]+) ?(\D*)", quantities.plain(value))
    if not match or (match[1] and match[3]):
        raise BadValue("not_a_price", value=value)
    return Price(quantities.positive(quantities.number(match[2]), value), _text(match[1] or match[3]))


def _weight(value: str) -> int:
    return int(chosen({"◎": "9", "○": "3", "◇": "1"}.get(value, value), ("9", "3", "1", "0")))


def _duration(value: str) -> float:
    return quantities.positive(quantities.time_h(value), value)


Text = Annotated[str, scalar(_text), WithJsonSchema(_SCALAR)]
Word = Annotated[str, scalar(_folded), WithJsonSchema({"type": "string"})]
Flag = Annotated[bool, scalar(_flag), WithJsonSchema({"type": "boolean"})]
Count = Annotated[int, scalar(_count), WithJsonSchema({"type": "integer", "minimum": 1})]
Number = Annotated[float, scalar(quantities.number), _like(number=True)]
Level = Annotated[float, scalar(_level), _like(number=True)]
StressLevel = Annotated[float, scalar(_stress_level), _like(number=True)]
Date = Annotated[date, scalar(_date), _like("2026-03-31")]
Celsius = Annotated[float, scalar(quantities.temperature_c), _like("20 °C", "68 °F", number=True)]
Oven = Annotated[float, scalar(quantities.oven_c), _like("70 °C", "158 °F", number=True)]
Hours = Annotated[float, scalar(quantities.time_h), _like("168 h", "14 d")]
Duration = Annotated[float, scalar(_duration), _like("10 years", "20000 h")]
ObservedTime = Annotated[Observed, scalar(_observed), _like("14 years", ">6 years")]
ChangeBy = Annotated[Change, scalar(_change), _like("30 %", "8 points")]
Confidence = Annotated[float, scalar(_confidence), _like("95 %", number=True)]
Percentile = Annotated[float, scalar(_percentile), _like("B10", "B50", "B63.2")]
Energy = Annotated[float, scalar(quantities.energy_kj_mol), _like("80 kJ/mol", "0.8 eV")]
ActivationTemperature = Annotated[float, scalar(_activation_temperature), _like("7830 K", number=True)]
OvenError = Annotated[float, scalar(_oven_error), _like("1 K", "0.5 °C", number=True)]
CreditedEnergy = Annotated[Credit, scalar(_credit), _like("80 %", "60 kJ/mol")]
Q10 = Annotated[float, scalar(_q10), _like("2", number=True)]
Shape = Annotated[float, scalar(_shape), _like("2", number=True)]
Money = Annotated[Price, scalar(_price), _like("12000 KRW", number=True)]
Weight = Annotated[int, scalar(_weight), WithJsonSchema({"enum": [9, 3, 1, 0, "◎", "○", "◇"]})]
