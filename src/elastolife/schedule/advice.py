"""What further test would settle an inconclusive verdict."""

from collections.abc import Sequence

from elastolife.assessment.outcome import Outcome
from elastolife.assessment.workings import Workings
from elastolife.wording import Phrase, phrase


def next_test(workings: Workings) -> Phrase | None:
    """The same assessment always gets the same advice."""
    unsettled = [each for each in workings.outcomes.values() if each.verdict == "inconclusive"]
    if workings.verdict != "inconclusive":
        return None
    unsettled.sort(key=lambda each: each is not workings.limiting)
    for outcome in unsettled:
        if blocking := [each for each in outcome.findings if each.severity == "blocking"]:
            return blocking[0].text
    if stored := [each for each in unsettled if each.fit.ruling]:
        return phrase("further.stability", required_h=stored[0].study.required_h)
    for outcome in unsettled:
        if outcome.own_verdict != "inconclusive" or outcome.fit.assured or outcome.fit.cap_h:
            from elastolife.schedule.kind_advice import advice_for_kind

            return advice_for_kind(outcome)
        if outcome.study.all_lots is not None or outcome.fit.at_service_level is not None:
            return _without_a_chance(outcome)
    return _keep_on(unsettled) or _more_ovens(unsettled)


def _keep_on(unsettled: Sequence[Outcome]) -> Phrase | None:
    """Where ovens were only stopped too soon, it is enough that their specimens survive for longer."""
    from elastolife.schedule.longer_run import longer_runs

    days = longer_runs(unsettled)
    runs = [phrase("further.run", oven_c=oven_c, days=count) for oven_c, count in days.items()]
    return phrase("further.keep_on", runs=runs) if runs else None


def _more_ovens(unsettled: Sequence[Outcome]) -> Phrase:
    from elastolife.schedule.added_ovens import LONGEST_DAYS, LONGEST_H, WORTHWHILE, best_addition
    from elastolife.schedule.existing_test import USUAL_SCATTER, existing_test
    from elastolife.schedule.summary import chance_in_words

    tests = []
    for outcome in unsettled:
        if (test := existing_test(outcome)) is None:
            return _without_a_chance(outcome)
        tests.append(test)
    addition = best_addition(tests)
    if addition is None:
        return phrase("further.too_slow", longest_h=LONGEST_H, otherwise=_otherwise(unsettled))
    runs = [phrase("further.run", oven_c=oven_c, days=days) for oven_c, days in addition.days.items()]
    values = {
        "runs": runs,
        "chance": chance_in_words(addition.settles),
    }
    if addition.settles < WORTHWHILE:
        return phrase("further.hopeless", longest_h=LONGEST_H, otherwise=_otherwise(unsettled), **values)
    is_cut_short = LONGEST_DAYS in addition.days.values()
    how = phrase("further.how.as_before" if is_cut_short else "further.how.to_limit")
    if lifetimes := [each.specimens for each in tests if each.failures]:
        how = phrase("further.how.lifetimes", count=max(lifetimes))
    notes = {
        "assume": any(each.study.spec.assume for each in unsettled),
        "scatter": any(each.scatter for each in tests),
    }
    text = phrase(f"further.add.{'one' if len(runs) == 1 else 'many'}", how=how, **values)
    ending = _ending(unsettled, addition.passes / addition.settles)
    for more in (ending, *(phrase(f"further.{key}", scatter=USUAL_SCATTER) for key in notes if notes[key])):
        text = phrase("further.joined", first=text, second=more)
    return text


def _ending(unsettled: Sequence[Outcome], share_of_passes: float) -> Phrase:
    for outcome in unsettled:
        cool = outcome.cool_end
        if cool.cap_h is not None and cool.life and cool.life.estimate_h < (outcome.study.required_h or 0):
            return phrase("further.ending.bend", cool_h=cool.life.estimate_h)
    likelier = "pass" if share_of_passes > 0.75 else "fail" if share_of_passes < 0.25 else "either"
    return phrase(f"further.ending.{likelier}")


def _otherwise(unsettled: Sequence[Outcome]) -> Phrase:
    return phrase("further.rely" if all(each.shown_h for each in unsettled) else "further.start_again")


def _without_a_chance(outcome: Outcome) -> Phrase:
    life, model, study = outcome.life, outcome.fit.model, outcome.study
    if lacking := [each for each in outcome.findings if each.code == "no_assured_life"]:
        return phrase("grounds.of_property", label=outcome.label, text=lacking[0].text)
    if not model and outcome.shown_h:
        return phrase("further.survive_longer")
    if not life or not model or life.estimate_h < (study.required_h or 0):
        return phrase("further.unlikely")
    if study.service_c is None or study.subject.kind == "lifetimes":
        return phrase("further.more_specimens")
    oven_c = outcome.fit.ovens[0].temperature_c
    return phrase("further.more_withdrawals", oven_c=oven_c, time_h=model.estimate_h(oven_c))
