"""What a plan's corrections do: the verdict and the shown life from the files as they were received."""

from collections.abc import Mapping
from dataclasses import replace

from elastolife.assessment.exclusions import Restored, whole_result
from elastolife.assessment.inputs import Inputs, with_data
from elastolife.assessment.outcome import Outcome, work_out
from elastolife.data.excerpt import is_same
from elastolife.problems import InputError


def as_received(inputs: Inputs, outcomes: Mapping[str, Outcome]) -> Restored | None:
    """None if the files then give no result, as when a correction mends a cell that is no number."""
    plan = inputs.plan
    properties = {
        name: replace(
            each,
            source=replace(each.source, corrections=()),
            spec=each.spec.model_copy(update={"cross_checks": False}),
        )
        for name, each in plan.properties.items()
    }
    profile = plan.profile and replace(plan.profile, corrections=())
    try:
        received = with_data(replace(plan, properties=properties, profile=profile))
        again = {
            name: work_out(received, name)
            for name, data in received.data.items()
            if not (
                is_same(data.table, inputs.data[name].table) and is_same(received.profile, inputs.profile)
            )
        }
    except InputError:
        return None
    return whole_result(inputs, {**outcomes, **again})
