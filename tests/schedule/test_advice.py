import math
import re

import numpy as np
import pytest
from plans import worked
from schedules import HALVED, life_h, plan_of

from elastolife.assessment.inputs import load
from elastolife.assessment.workings import Workings
from elastolife.plan.bundle import Folder
from elastolife.resources import EXAMPLES
from elastolife.schedule.advice import next_test
from elastolife.schedule.existing_test import existing_test
from elastolife.wording import Wording


def example(path, life=None, rule="lower_bound"):
    folder, _, name = path.partition("/")
    own = f"extends: {name or 'plan'}.yaml\nrequirement:\n  rule: {rule}\n" + (
        f"  life: {life}" if life else ""
    )
    return Workings.of(load("own.yaml", Folder(EXAMPLES / folder, {"own.yaml": own.encode()})))


def of_times(times_h, life="15 years", keys=""):
    rows = "\n".join(f"{oven_c},{time_h:.8f}" for oven_c, time_h in times_h.items())
    plan = plan_of(f"elongation: {{{HALVED}, threshold_times: d.csv, {keys}}}", life=life)
    return worked(plan, {"d.csv": f"temperature,time (h)\n{rows}"}).workings


def said(workings):
    advice = next_test(workings)
    assert Wording("ko").format_field(advice) and advice == next_test(workings)
    return Wording("en").format_field(advice).replace("\u00a0", " ")


def ovens_in(text):
    return {int(oven): int(days) for oven, days in re.findall(r"(\d+) °C for (\d+) days", text)}


def test_only_an_inconclusive_verdict_gets_advice():
    assert next_test(example("fender", "1 year")) is None
    assert next_test(example("fender", "500 years")) is None


def test_the_fender_needs_cooler_ovens_run_past_both_limits():
    workings = example("fender")
    ovens = ovens_in(said(workings))
    assert ovens and max(ovens) < 80
    for oven_c, days in ovens.items():
        assert all(
            each.fit.model.estimate_h(oven_c) < 24 * days <= 2 * 8766 for each in workings.outcomes.values()
        )


def test_the_boots_need_a_fourth_oven_no_hotter_than_those_tested():
    ovens = ovens_in(said(example("combat-boots")))
    assert ovens and max(ovens) < 100 and not {60, 80} & set(ovens)


def test_an_o_ring_that_never_reached_its_limit_is_not_told_to_wait_for_it():
    text = said(example("fuel-o-rings/fkm-2", "100 years"))
    assert ovens_in(text) and "until past the limit" not in text


def test_a_blocking_finding_is_the_advice():
    workings = example("fuel-o-rings/nbr")
    assert next_test(workings) is workings.limiting.findings[0].text


def test_a_bend_short_of_the_requirement_holds_out_no_pass():
    # The 1979 paper's two coolest ovens give 12.4 years.
    text = said(example("propellant", "20 years"))
    assert max(ovens_in(text)) < 70 and "12.4 years" in text and "expect no pass" in text


def test_lifetimes_are_told_how_many_specimens():
    assert re.search(r"with \d+ specimens an oven", said(example("decoy-o-ring")))


def test_a_line_with_no_bounds_gets_enough_ovens_for_them():
    two = said(of_times({c: life_h(c) for c in (90, 110)}, "5 years"))
    assert ovens_in(two) and "15 % between ovens is assumed" in two
    one = said(of_times({100: life_h(100)}, "2 years", "assume: {activation_energy: 85 kJ/mol}"))
    assert len(ovens_in(one)) >= 2 and 'Remove "assume"' in one


def test_it_says_so_when_nothing_reasonable_will_settle_it():
    times_h = {
        c: life_h(c) * error for c, error in zip(range(70, 130, 10), (1, 1.1, 0.9, 1.1, 0.9, 1), strict=True)
    }
    estimate_h = of_times(times_h).limiting.life.estimate_h
    assert said(of_times(times_h, f"{estimate_h:.0f} h")).startswith("No further test of up to 2 years")
    assert said(of_times({40: life_h(40), 45: life_h(45)})).startswith("No added oven")


def test_the_chance_is_that_of_real_assessments_of_the_new_oven():
    """The new time is drawn from Student's t prediction distribution, and each is assessed in full."""
    ovens_c = np.array([80, 90, 100, 110])
    times_h = dict(zip(ovens_c, np.vectorize(life_h)(ovens_c) * [1.0, 0.9, 1.1, 1.0], strict=True))
    passes, _ = existing_test(of_times(times_h).limiting).verdicts({60.0: 700}, 0)

    x, y, new = 1 / (ovens_c + 273.15), np.log([*times_h.values()]), 1 / 333.15
    line = np.polynomial.Polynomial.fit(x, y, 1)
    error = math.sqrt(np.sum((y - line(x)) ** 2) / 2 * (1.25 + (new - x.mean()) ** 2 / np.var(x) / 4))
    shares = (np.arange(60) + 0.5) / 60
    quantiles = (2 * shares - 1) / np.sqrt(2 * shares * (1 - shares))  # of t with 2 degrees of freedom
    verdicts = [of_times({**times_h, 60: math.exp(line(new) + t * error)}).verdict for t in quantiles]
    assert 0.1 < passes.mean() < 0.9
    assert passes.mean() == pytest.approx(verdicts.count("pass") / 60, abs=0.05)
