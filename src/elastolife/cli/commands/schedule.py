"""`elastolife schedule`."""

from pathlib import Path
from typing import Annotated

import typer

from elastolife.cli.options import Json, Language, output_option, speaking


def schedule(
    plan: Annotated[
        Path,
        typer.Argument(metavar="PLAN", help="A test plan with a schedule section. It needs no data yet."),
    ],
    output: Annotated[Path | None, output_option("beside the plan")] = None,
    as_json: Json = False,
    language: Language = None,
) -> None:
    """Plan a test, and write its schedule and blank data sheet.

    With --json, files are written only if -o is given too. A data sheet that exists is never changed.
    """
    from elastolife.cli.paths import checked_plan
    from elastolife.cli.schedule_view import show_schedule
    from elastolife.cli.scheduling import write_files
    from elastolife.schedule.brief import read_brief_at
    from elastolife.schedule.proposal import propose
    from elastolife.schedule.result import as_json as json_of

    with speaking(language):
        proposal = propose(read_brief_at(checked_plan(plan)))
    language = language or proposal.brief.plan.spec.language
    with speaking(language):
        written = write_files(proposal, plan, output, language) if output or not as_json else []
    if as_json:
        print(json_of(proposal))
    else:
        show_schedule(proposal, written, language)


def register(app: typer.Typer) -> None:
    app.command()(schedule)
