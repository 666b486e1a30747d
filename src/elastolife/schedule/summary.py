"""The answer to "what test should we run?" in a sentence, and what would help."""

import math
from collections.abc import Iterator

from elastolife.schedule.proposal import Proposal, falls_short
from elastolife.wording import Phrase, phrase


def chance_in_words(chance: float | None) -> Phrase | None:
    """Rounded down to 5 %: the simulation is no more exact than that."""
    if chance is None:
        return None
    rounded = min(math.floor(20 * chance + 1e-9) / 20, 0.95)
    return phrase("chance.about" if rounded else "chance.slight", chance=rounded)


def sentence(proposal: Proposal) -> Phrase:
    brief, layout = proposal.brief, proposal.layout
    values: dict[str, object] = {
        "required_h": brief.required_h,
        "hottest_c": brief.limits.hottest_c,
        "available_h": brief.limits.available_h,
        "chance": chance_in_words(proposal.chance),
        "usual_h": proposal.usual_h,
    }
    if layout:
        values |= {"ovens_c": [*layout.days], "days": round(layout.duration_h / 24)}
    key: str = proposal.outlook
    if layout and falls_short(brief):
        key = "falls_short"
    elif key == "unknown" and brief.required_h is None and proposal.usual_h:
        key = "no_requirement"
    elif proposal.remedies.layout:
        key = "other_ovens"
    elif key == "unlikely" and not proposal.chance:
        key = "cannot"
    return phrase(f"schedule.headline.{key}", **values)


def remedies(proposal: Proposal) -> Iterator[Phrase]:
    """Nothing for a test that is good enough as it is."""
    found = proposal.remedies
    if found.available_h:
        yield phrase("schedule.remedy.longer", available_h=found.available_h)
    if found.hottest_c:
        yield phrase("schedule.remedy.hotter", hottest_c=found.hottest_c)
    if found.layout:
        yield phrase("schedule.remedy.ovens", ovens_c=[*found.layout.days], count=found.layout.specimens)
    if found.required_h:
        yield phrase("schedule.remedy.less", required_h=found.required_h)
    if proposal.outlook in ("unlikely", "no_test") and not (
        found.available_h or found.hottest_c or found.layout
    ):
        yield phrase("schedule.remedy.none" if proposal.layout else "schedule.remedy.check")
