"""How the assured life came about, in enough figures to check it by hand."""

from collections.abc import Iterator

from elastolife.assessment.assured.basis import AssuredLife
from elastolife.wording import Text, phrase


def assured_lines(assured: AssuredLife | None) -> Iterator[tuple[Text, Text]]:
    """Under every rule, wherever an anchor was carried to service."""
    if assured is None or assured.anchor is None or assured.carried_h is None:
        return
    limits_h = {
        "lower_bound": assured.lower_bound_h,
        "oven_term": assured.with_oven_term_h,
        "anchor": assured.carried_h,
    }
    limits = [phrase(f"assured.limit.{name}", time_h=time_h) for name, time_h in limits_h.items() if time_h]
    yield phrase("assured.label.life"), phrase("assured.least_of", life_h=assured.life_h, limits=limits)

    anchor, how = assured.anchor, "assumed" if assured.fitted_kj_mol is None else "whole"
    if assured.margin_below_c is not None:
        how = "earned" if assured.earned_by else "credited"
    carried = phrase(
        f"assured.carried.{how}",
        fitted=assured.fitted_kj_mol,
        credited=assured.credited_kj_mol,
        below_c=assured.margin_below_c,
    )
    seen = phrase(f"assured.anchor.{anchor.kind}", time_h=anchor.time_h, oven_c=anchor.oven_c)
    yield phrase("assured.label.anchor"), phrase("further.joined", first=seen, second=carried)
