"""The margin of the assured life in words, with the energy at which the requirement is just met."""

from collections.abc import Iterator

from elastolife.assessment.outcome import Outcome
from elastolife.wording import Text, phrase


def margin(outcome: Outcome) -> Iterator[Text]:
    """Nothing unless the shown life is the assured one."""
    assured = outcome.assured
    if outcome.study.rule != "assured" or assured is None or assured.life_h is None:
        return
    fitted, credited = assured.fitted_kj_mol, assured.credited_kj_mol
    if assured.decided_by == "survived":
        yield phrase("margin.survived")
        return
    if outcome.fit.assured or outcome.fit.cap_h is not None:
        yield from [phrase("real_time.hotter_excluded")] if assured.anchor else ()
        return
    if fitted and credited and credited < fitted and assured.margin_below_c is not None:
        yield phrase("margin.counted", below_c=assured.margin_below_c, credited=credited, fitted=fitted)
        if assured.earned_by and assured.anchor:
            yield phrase(f"margin.earned.{assured.earned_by}", oven_c=assured.anchor.oven_c)
    else:
        yield phrase("margin.whole" if fitted else "margin.assumed")
    if (break_even := assured.break_even_kj_mol) is not None:
        yield phrase("margin.break_even" if break_even > 0 else "margin.any_energy", kj_mol=break_even)
