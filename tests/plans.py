"""Plans held in memory, for tests."""

import textwrap

import pytest

import elastolife
from elastolife.assessment.assessed import assess
from elastolife.assessment.inputs import load
from elastolife.plan.bundle import Memory
from elastolife.problems import InputError

YEAR_H = 8766.0


def loaded(plan, files=None):
    """`files` maps names to text or bytes."""
    everything = {"plan.yaml": textwrap.dedent(plan), **(files or {})}
    encoded = {name: text.encode() if isinstance(text, str) else text for name, text in everything.items()}
    return load("plan.yaml", Memory(encoded))


def worked(plan, files=None):
    """The result with its workings, as the later stages take it."""
    return assess(loaded(plan, files))


def assessed(plan, files=None):
    """The result, as the public function gives it."""
    return elastolife.assess(loaded(plan, files))


def refused(plan, files=None):
    """The problems of a plan that must be refused."""
    with pytest.raises(InputError) as caught:
        assessed(plan, files)
    for problem in caught.value.problems:
        assert problem.message("en") and problem.message("ko")
    return caught.value.problems


def codes(result, severity=None):
    return {finding.code for finding in result.findings if severity in (None, finding.severity)}
