"""What the service says: no command-line options, and all that page 1 of the report says."""

import html
import re

import pytest
from web.samples import TIMES, plan

from elastolife.assessment.assessed import assess
from elastolife.assessment.inputs import load_path
from elastolife.report import document
from elastolife.resources import EXAMPLES
from elastolife.web.jobs.result_html import result_html
from elastolife.wording import Wording
from elastolife.wording.catalogue import catalogue

AN_OPTION = re.compile(r"(?<![\w-])(--[a-z]|-o\b)")
ONLY_ON_A_TERMINAL = (
    *("cli.", "comparison.no_pdf", "verify.not_strict", "archive.found_more", "archive.head"),
    *(
        "problem.output_",
        "problem.one_file_for_many",
        "problem.document_for_plan",
        "problem.issue_needs_archive",
    ),
    *("problem.comparison_needs_output", "problem.cannot_redraw", "problem.copy_over_original"),
    *("problem.timestamp_needs_key", "problem.no_archive", "problem.needs_accounts", "problem.cannot_listen"),
)
"""The starts of keys that only a command can come to say."""


@pytest.mark.parametrize("language", ["en", "ko"])
def test_no_message_that_the_service_can_give_cites_an_option(language):
    messages = catalogue(language)
    said = {key: messages.get(f"{key}_web", text) for key, text in messages.items()}
    assert [
        key for key, text in said.items() if AN_OPTION.search(text) and not key.startswith(ONLY_ON_A_TERMINAL)
    ] == []
    assert [
        key for key in messages if key.endswith("_web") and key.removesuffix("_web") not in messages
    ] == []


def test_the_api_and_the_pages_use_those_wordings(client):
    plans = [
        ("plans", (f"{name}.yaml", plan(vendor=name).replace("laboratory", "remarks").encode()))
        for name in "AB"
    ]
    refused = client.post(
        "/api/v1/comparisons", files=[*plans, ("files", ("times.csv", TIMES))], data={"issue": "true"}
    )
    (problem,) = refused.json()["problems"]
    assert (problem["code"], problem["message"]) == (
        "comparison_is_draft",
        Wording("en")("problem.comparison_is_draft_web"),
    )
    assert "Check the number" in client.get("/archive/none").text


def texts(markup):
    markup = re.sub(r"<(style|svg|title)\b.*?</\1>|</?nobr>", "", markup, flags=re.DOTALL)
    return [" ".join(html.unescape(each).split()) for each in re.split(r"<[^>]*>", markup) if each.strip()]


@pytest.mark.parametrize(
    "example",
    ["fender/plan.yaml", "fuel-o-rings/fkm-1-ko.yaml", "tender/vendor-d.yaml", "lot-acceptance/plan.yaml"],
)
def test_the_screen_says_all_that_page_1_says(example):
    assessed = assess(load_path(EXAMPLES / example))
    say = Wording(assessed.plan.spec.language)
    printed = next(document._drafts(assessed, say, assessed.plan.spec.report.issued, "1")).html
    page = re.search(r'</h1>(.*?)<div id="front-end">', printed, re.DOTALL)[1]
    page = re.sub(
        "<figure>.*?</figure>", "", page, flags=re.DOTALL
    )  # It repeats one of a property's figures.
    screen = " ".join(texts(result_html(assessed, say.language)[0]))
    # The sentence on design rules ends by naming a section, which has another name on the screen.
    missing = [text for text in texts(page) if re.split(r': see "|\("규격과', text)[0] not in screen]
    assert len(texts(page)) > 30 and missing == []
