"""Whether the stated result follows from the embedded files, allowing for what has changed since."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from elastolife.assessment.assessed import Assessed, assess
from elastolife.assessment.inputs import load
from elastolife.comparison.terms.loading import read_terms
from elastolife.embedded.contents import Contents
from elastolife.embedded.manifest import RESULT, Source
from elastolife.evidence import released, revisions
from elastolife.evidence.kinds import KINDS, numbered
from elastolife.evidence.packaging import Document, as_received
from elastolife.evidence.result_diff import (
    RELATIVE_TOLERANCE,
    Difference,
    as_known_then,
    differences_at,
    disagreements,
    disagreements_in,
)
from elastolife.evidence.revisions import Correction
from elastolife.evidence.toolchain import build
from elastolife.evidence.verification import Note, failure, note, some
from elastolife.plan.bundle import Memory
from elastolife.problems import InputError
from elastolife.wording import languages, phrase

_FROM_THE_PLAN = ("title", "material.", "requirement.", "service.temperature_c", "sources.", "report.")
"""What no correction of the calculation can move."""


@dataclass(frozen=True)
class ResultCheck:
    notes: tuple[Note, ...]
    document: Document | None = None
    stated: Any = None
    follows: bool = False
    differences: tuple[Difference, ...] = ()
    corrections: tuple[str, ...] = ()


def check_result(contents: Contents, *, is_vouched_for: bool) -> ResultCheck:
    """Where a trusted signature or the archive vouches for the file, supporting figures may differ."""
    manifest = contents.manifest
    language = manifest.language if manifest.language in languages() else "en"
    try:
        assessments = [_assessed(source, contents, language) for source in manifest.sources]
        kind, stated = KINDS[manifest.kind], json.loads(contents.files[RESULT])
        terms = (
            read_terms(manifest.terms.plan, Memory(contents.bundle(manifest.terms)))
            if manifest.terms
            else None
        )
        result = kind.recomputed(assessments, terms, language, stated)
        document = Document(manifest.kind, result, language, kind.report(result).issued or manifest.issued)
        return _compared(contents, document, stated, is_vouched_for)
    except Exception as error:  # Whatever a stranger's plan provokes, the answer is that it is not verified.
        return _not_recomputed(error, manifest.revision, language)


def detail_of(error: Exception, language: str) -> str:
    return error.problems[0].describe(language) if isinstance(error, InputError) else repr(error)[:300]


def _assessed(source: Source, contents: Contents, language: str) -> Assessed:
    assessment = assess(load(source.plan, Memory(contents.bundle(source))), language)
    received = {file.name: file.received_sha256 for file in source.files if file.received_sha256}
    return numbered(as_received(assessment, received), source.number)


def _not_recomputed(error: Exception, revision: int, language: str) -> ResultCheck:
    detail = detail_of(error, language)
    if revision > revisions.REVISION:
        return ResultCheck((_later(revision), failure("cannot_recompute", "unchecked", detail=detail)))
    codes = [each.code for each in error.problems] if isinstance(error, InputError) else []
    if corrections := revisions.corrections_refusing(revision, codes):
        notes = (failure("now_refused", "outdated", detail=detail), *_told(corrections, "failed"))
        return ResultCheck(notes, corrections=tuple(each.code for each in corrections))
    is_our_lack = isinstance(error, ImportError | MemoryError | OSError)
    return ResultCheck(
        (failure("cannot_recompute", "unchecked" if is_our_lack else "altered", detail=detail),)
    )


def _compared(contents: Contents, document: Document, stated: Any, is_vouched_for: bool) -> ResultCheck:
    manifest, kind = contents.manifest, KINDS[document.kind]
    then, now, later = stated, json.loads(document.result.to_json()), list[str]()
    if manifest.build != build():
        then, now, later = as_known_then(stated, now, released.codes_of(manifest.revision))
    decisive = disagreements_in(kind.decisive + kind.decisive_since_2 * (manifest.revision > 1), then, now)
    paths = list(dict.fromkeys([*decisive, *disagreements(then, now, kind.sentences)]))
    news = [note("later_finding", "unchecked", message=message) for message in later]
    found = ResultCheck((), document, stated, differences=differences_at(paths, then, now))
    if not paths:
        agrees = note("result_agrees", "checked", tolerance=RELATIVE_TOLERANCE)
        return replace(found, notes=(agrees, *news), follows=True)

    corrections = _explaining(paths, document, stated, manifest.revision)
    found = replace(found, corrections=tuple(each.code for each in corrections))
    code, fields = ("result_differs", some(decisive)) if decisive else ("details_differ", some(paths))
    if not decisive and (corrections or is_vouched_for):
        agrees = note("verdict_agrees", "checked", tolerance=RELATIVE_TOLERANCE)
        notes = [note(code, "unchecked", fields=fields), *_told(corrections, "unchecked"), agrees, *news]
        return replace(found, notes=tuple(notes), follows=True)
    if corrections:
        notes = [failure("result_outdated", "outdated", fields=fields), *_told(corrections, "failed")]
    elif manifest.revision > revisions.REVISION:
        notes = [_later(manifest.revision), failure(code, "unchecked", fields=fields)]
    else:
        notes = [failure(code, "altered", fields=fields)]
    return replace(found, notes=(*notes, *news))


def _explaining(paths: Sequence[str], document: Document, stated: Any, revision: int) -> list[Correction]:
    """The corrections since `revision` that concern this document, if they explain all `paths`."""
    theirs = stated.get("properties", {})
    concerned = [
        (correction, name)
        for correction in revisions.corrections_since(revision)
        for assessment in document.assessments
        for name in assessment.result.properties
        if correction.concerns(assessment, name, theirs.get(name, {}))
    ]
    own = tuple(f"properties.{name}." for _, name in concerned)
    is_all_explained = all(
        path.startswith(own) or not path.startswith(("properties", *_FROM_THE_PLAN)) for path in paths
    )
    return list(dict.fromkeys(correction for correction, _ in concerned)) if is_all_explained else []


def _told(corrections: Sequence[Correction], level: str) -> Iterator[Note]:
    for each in corrections:
        text = phrase(f"correction.{each.code}")
        if level == "failed":
            yield failure("correction", "outdated", text=text)
        else:
            yield note("correction", "unchecked", text=text)


def _later(revision: int) -> Note:
    return failure("later_revision", "unchecked", found=revision, known=revisions.REVISION)
