"""One module for each entry of `elastolife.plan.methods.METHODS`, each with a function `fit(study)`."""

from importlib import import_module
from typing import Any

from elastolife.assessment.findings import finding
from elastolife.assessment.study import Fit, Study
from elastolife.models.life import NotEstimable


def run(method: str, study: Study[Any]) -> Fit:
    """Fit a study. A model that the data cannot fix is a result, not an error."""
    try:
        fit: Fit = import_module(f"{__name__}.{method}").fit(study)
    except NotEstimable as error:
        return Fit(findings=[finding(f"not_estimable.{error.reason}", "blocking")])
    return fit
