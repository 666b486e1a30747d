"""The terms on which a simulated test is judged under `rule: assured`."""

from dataclasses import replace

import numpy as np

from elastolife.assessment.assured import evidence
from elastolife.assessment.assured.records import oven_records
from elastolife.assessment.methods.shared.two_step import assumed
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.service import Service
from elastolife.models.arrhenius import GivenSlope
from elastolife.models.assured.ovens import Terms
from elastolife.models.planning.analyses import BLOCKING_RISK
from elastolife.models.planning.fitted_lines import AssuredRule
from elastolife.plan.resolved import Property


def assured_rule(
    subject: Property, terms: Terms, slope_k: float, service: Service, service_c: float
) -> AssuredRule:
    """For a test of a material with this slope. `service_c` is the equivalent temperature of a profile."""
    given = assumed(subject.spec.assume)[0] if subject.spec.assume else None
    carried_by = given or GivenSlope(float(terms.credited_k(np.array(slope_k))))
    equivalent_c = service.equivalent_c(carried_by.estimate_h) if service.profile else None
    return AssuredRule(
        terms=terms,
        slope_k=slope_k,
        service_c=service_c,
        carry_to_c=service_c if equivalent_c is None else equivalent_c,
        given=given,
        has_run_lengths=subject.kind != "rates",
    )


def carrying_on(outcome: Outcome) -> AssuredRule:
    """For more ovens beside those in hand, with the estimate as the reference life and the slope fitted."""
    study, fit, life = outcome.study, outcome.fit, outcome.life
    line = evidence.oven_line(study, fit)
    assert life and line and study.service_c is not None
    slope_k = line.given.local_slope_k(study.service_c) if line.given else line.slope_k[0]
    rule = assured_rule(study.subject, study.terms, float(slope_k), outcome.service, study.service_c)
    ovens, origin = evidence.as_arrays(study, fit, oven_records(study, fit)), np.log(life.estimate_h)
    times = {name: getattr(ovens, name) - origin for name in ("own", "ran", "past", "survived")}
    misfit = fit.tests.get("lack_of_fit")
    fits = misfit is None or misfit.p_value >= BLOCKING_RISK
    return replace(rule, given=None, in_hand=replace(ovens, **times), fits_in_hand=fits)
