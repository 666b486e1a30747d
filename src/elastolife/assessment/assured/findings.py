"""A property's findings under `rule: assured`."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from elastolife.assessment.assured.basis import Anchor, AssuredLife
from elastolife.assessment.assured.evidence import is_assumed
from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.methods.shared.two_step import assumed
from elastolife.assessment.study import Study
from elastolife.models.assured.ovens import Terms
from elastolife.models.life import GAS_CONSTANT
from elastolife.wording import phrase


def under_assured(study: Study[Any], findings: Sequence[Finding], assured: AssuredLife) -> Iterator[Finding]:
    """The findings, where a block that the rule gets past is a warning, and then those of the rule itself."""
    for each in findings:
        yield _got_past(each, assured.anchor) if each.severity == "blocking" and assured.anchor else each
    is_explained = any(each.code in ("no_bounds", "open_bound") for each in findings)
    if assured.obstacle not in (None, "blocked") and not (assured.obstacle == "no_bounds" and is_explained):
        has_no_scatter = is_assumed(study) and study.subject.kind in ("rates", "threshold_times")
        yield finding(f"no_assured_life.{'assumed' if has_no_scatter else assured.obstacle}", "warning")
    if assured.faster_oven_c is not None:
        yield finding("cool_oven_faster", "warning", oven_c=assured.faster_oven_c)
    is_named = any(each.code == "assumed_acceleration" for each in findings)
    if assured.life_h and study.spec.assume and is_assumed(study) and not is_named:
        yield finding("assumed_acceleration", "warning", assumed=assumed(study.spec.assume)[1])
    if assured.life_h and study.subject.kind == "rates":
        yield finding("test_length_unknown", "warning")
    if assured.fitted_kj_mol and assured.credited_kj_mol and assured.margin_below_c is not None:
        slope_k = np.array(1000 * assured.fitted_kj_mol / GAS_CONSTANT)
        usual = float(Terms().credited_k(slope_k)) * GAS_CONSTANT / 1000
        if assured.credited_kj_mol > usual * (1 + 1e-9):
            yield finding("margin_reduced", "warning", credited=assured.credited_kj_mol, usual=usual)


def _got_past(block: Finding, anchor: Anchor) -> Finding:
    """It keeps its code. The words of a failed fit say that no life can be given, so they are replaced."""
    key = "assured.rests_on_survival" if block.code == "lack_of_fit" else "assured.without_a_fit"
    text = phrase(key, reason=block.text, oven_c=anchor.oven_c, time_h=anchor.time_h)
    return Finding(block.code, "warning", text)
