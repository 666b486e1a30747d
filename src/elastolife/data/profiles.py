"""The temperatures in service."""

from elastolife.data.reading import Columns, celsius, number
from elastolife.data.tables import Profile
from elastolife.plan.resolved import Source


def read_profile(source: Source) -> Profile:
    sheet = Columns(source)
    temperature_c, share = sheet.get("temperature", celsius), sheet.get("share", number)
    return Profile(share=share / share.sum(), **sheet.common(temperature_c))
