"""Numbers as an engineer writes them. The same in every language."""

import math
from decimal import ROUND_FLOOR, ROUND_HALF_UP, Decimal

HOURS_IN = {"years": 8766.0, "months": 730.5, "days": 24.0, "hours": 1.0, "minutes": 1 / 60}

_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def significant(value: float, digits: int, *, down: bool = False) -> str:
    """`value` to `digits` significant figures, with trailing zeros: 1.50, 12,300, 4.10×10⁻⁷."""
    if value == 0:
        return "0"
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    # Twelve digits first, so that 4.0 held as 3.9999999999999996 is not rounded down to 3.99.
    exact = Decimal(f"{value:.12g}")
    rounded = exact.quantize(
        Decimal(1).scaleb(exact.adjusted() - digits + 1), ROUND_FLOOR if down else ROUND_HALF_UP
    )
    power = rounded.adjusted()
    if -4 <= power < 8:
        text = f"{rounded:,.{max(digits - 1 - power, 0)}f}"
    else:
        text = f"{rounded.scaleb(-power):.{digits - 1}f}×10{str(power).translate(_SUPERSCRIPT)}"
    return text.replace("-", "−")


def trimmed(value: float, digits: int = 7) -> str:
    """`value` with no trailing zeros, for figures that were typed in: 80, 727.5, 10,686."""
    mantissa, times, power = significant(value, digits).partition("×")
    if "." in mantissa:
        mantissa = mantissa.rstrip("0").rstrip(".")
    return mantissa + times + power


def fixed(value: float, places: int) -> str:
    return f"{value:z,.{places}f}".replace("-", "−")


def p_value(value: float) -> str:
    return "< 0.001" if value < 0.001 else fixed(value, 3)


def suiting_unit(time_h: float) -> str:
    """The largest unit of which `time_h` holds two or more."""
    return next((unit for unit, size in HOURS_IN.items() if time_h >= 2 * size), "hours")


def whole_unit(time_h: float) -> str:
    """The unit in which `time_h` was most likely typed: 87,660 h is 10 years, 20,000 h stays hours."""
    for unit in ("years", "months", "days"):
        count = time_h / HOURS_IN[unit]
        if count >= 1 and math.isclose(count, round(count), rel_tol=1e-9):
            is_half_years = unit == "months" and count > 24 and round(count) % 6 == 0
            return "years" if is_half_years else unit
    tenths = time_h / HOURS_IN["years"] * 10
    return "years" if tenths >= 10 and math.isclose(tenths, round(tenths), rel_tol=1e-9) else "hours"
