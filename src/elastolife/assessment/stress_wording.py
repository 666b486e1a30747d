"""A stress other than temperature in words. Humidity is known by name, and has a unit."""

from elastolife.wording import Formatted, Text, phrase


def level_in_words(name: str, level: float) -> Text:
    return phrase("second_stress.percent", level=level) if name == "humidity" else Formatted(level)


def stress_in_words(name: str, level: float) -> Text:
    """Such as "humidity 50 %" or "voltage 35"."""
    return phrase("service.stress", name=name, level=level_in_words(name, level))
