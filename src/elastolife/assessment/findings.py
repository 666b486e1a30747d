"""A finding is a code with values. It becomes a sentence only at the edge."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

from elastolife.models.regression import Test
from elastolife.wording import Phrase

Severity = Literal["note", "warning", "blocking"]
SEVERITIES: tuple[Severity, ...] = ("blocking", "warning", "note")


@dataclass(frozen=True)
class Finding:
    code: str
    severity: Severity
    text: Phrase


def finding(key: str, severity: Severity, /, **values: Any) -> Finding:
    """The finding worded by the message `finding.<key>`. A key is a code, or `code.variant`."""
    return Finding(key.partition(".")[0], severity, Phrase(f"finding.{key}", values))


def gravest_first(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda each: SEVERITIES.index(each.severity))


def from_test(key: str, test: Test | None) -> tuple[Finding, ...]:
    """A warning if the test rejects the model at 5 %, blocking if at 1 %."""
    if test is None or test.p_value >= 0.05:
        return ()
    return (finding(key, "blocking" if test.p_value < 0.01 else "warning", p_value=test.p_value),)
