"""A draft of the pages into its form, its plan or its result."""

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress

from elastolife.plan.bundle import joined
from elastolife.problems import InputError, Problem, collecting
from elastolife.web.drafts import Draft, Shown
from elastolife.web.jobs.reports import loaded
from elastolife.web.uploads import Submission, is_yaml


def form_html(draft: Draft, problems: Sequence[Problem], language: str) -> str:
    from elastolife.web.form import html

    return html.form_html(draft, problems, language)


def as_written(draft: Draft, language: str) -> Submission:
    """The plan of a draft, however complete."""
    from elastolife.web.form.written_plan import PLAN, Form

    if draft.plan:
        return Submission(draft.plan, draft.files)
    return Submission(PLAN, {**draft.files, PLAN: Form.of(draft, language).plan()})


def shown(draft: Draft, language: str) -> Shown:
    """The error lists what the form leaves open together with what is wrong in the rest."""
    from elastolife.assessment.assessed import assess
    from elastolife.web.form.written_plan import Form
    from elastolife.web.jobs.result_html import result_html

    submission = as_written(draft, language)
    if not draft.plan and (problems := list(Form.of(draft, language).gaps())):
        with collecting(problems):
            loaded(submission)
        raise InputError(problems)
    inputs = loaded(submission)
    report = {key: value for key, value in inputs.plan.spec.report if isinstance(value, str)}
    return Shown(inputs.plan.title, result_html(assess(inputs, language), language), report)


def amended(submission: Submission, report: Mapping[str, str]) -> Submission:
    """With other values in `report`. They go in a plan of their own, and the user's stays as it was sent."""
    if not report:
        return submission
    name = "issue.yaml"
    while name in submission.files:
        name = f"_{name}"
    lines = [f"extends: {_quoted(submission.plan)}", "report:"]
    lines += [f"  {key}: {_quoted(value)}" for key, value in report.items()]
    return Submission(name, {**submission.files, name: "\n".join([*lines, ""]).encode("utf-8", "replace")})


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def plans_among(files: Mapping[str, bytes]) -> list[str]:
    """The YAML files that could be the plan: no standard, and none that another extends."""
    from elastolife.plan.document import parse

    names = [name for name in files if is_yaml(name)]
    serving = set()
    for name in names:
        with suppress(InputError):
            keys = parse(files[name], name, []).plain()
            serving |= {joined(keys["extends"], name)} if isinstance(keys.get("extends"), str) else set()
            serving |= {name} if {"criteria", "rules"} & {*keys} else set()
    return [name for name in names if name not in serving] or names


def yaml_texts(draft: Draft) -> dict[str, str]:
    """The plan first, then what it may extend or name."""
    names = sorted(filter(is_yaml, draft.files), key=lambda name: name != draft.plan)
    return {name: _text(draft.files[name]) for name in names}


def _text(content: bytes) -> str:
    from elastolife.plan.decoding import decode
    from elastolife.plan.document import MAX_BYTES

    with suppress(InputError):
        return decode(content[:MAX_BYTES], "", unknown="plan_encoding").text
    return content[:MAX_BYTES].decode("utf-8", "replace")
