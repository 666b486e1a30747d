"""Plans held in memory, for tests."""

import textwrap

import pytest

from elastolife.assessment.assessing import assess
from elastolife.assessment.inputs import load
from elastolife.plan.bundle import Memory
from elastolife.problems import InputError

YEAR_H = 8766.0


def loaded(plan, files=None):
    """`files` maps names to text or bytes."""
    everything = {"plan.yaml": textwrap.dedent(plan), **(files or {})}
    encoded = {name: text.encode() if isinstance(text, str) else text for name, text in everything.items()}
    return load("plan.yaml", Memory(encoded))


def assessed(plan, files=None):
    return assess(loaded(plan, files))


def refused(plan, files=None):
    """The problems of a plan that must be refused."""
    with pytest.raises(InputError) as caught:
        assessed(plan, files)
    for problem in caught.value.problems:
        assert problem.message("en") and problem.message("ko")
    return caught.value.problems


def codes(result, severity=None):
    return {finding.code for finding in result.findings if severity in (None, finding.severity)}
