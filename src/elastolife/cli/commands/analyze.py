"""`elastolife analyze`."""

from pathlib import Path
from typing import Annotated

import typer

from elastolife.cli.options import Json, Language, speaking


def analyze(
    plan: Annotated[Path, typer.Argument(metavar="PLAN", help="The test plan.")],
    as_json: Json = False,
    language: Language = None,
) -> None:
    """Show the result of a plan, with no PDF."""
    from elastolife.assessment.assessed import assess
    from elastolife.assessment.inputs import load_path
    from elastolife.cli.paths import checked_plan

    with speaking(language):
        inputs = load_path(checked_plan(plan))
        assessment = assess(inputs, language)
    if as_json:
        print(assessment.result.to_json())
    else:
        from elastolife.cli.analysis_view import show_analysis

        show_analysis(assessment.workings, language or inputs.plan.spec.language)


def register(app: typer.Typer) -> None:
    app.command()(analyze)
