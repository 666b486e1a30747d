"""Checks a PDF against nothing but itself. Nothing in it is run, and neither disk nor network is reached.

No check is skipped or eased because of what the file claims, its version included. Only a trusted signature
can stand in for one, and never for the hashes or for the figures that decide the verdict.
"""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace

from elastolife.assessment.assessed import Assessed, assess
from elastolife.assessment.inputs import load
from elastolife.evidence.kinds import KINDS, numbered
from elastolife.evidence.manifest import RESULT, Source, installed_libraries
from elastolife.evidence.opening import Contents, Unreadable, contents_of, read_pdf
from elastolife.evidence.packaging import Document, as_received
from elastolife.evidence.pdf.matching import differences
from elastolife.evidence.pdf.reading import Pdf
from elastolife.evidence.result_diff import RELATIVE_TOLERANCE, disagreements, disagreements_in
from elastolife.evidence.signatures import Certificate, signature_of
from elastolife.evidence.verification import Level, Note, Verification, note
from elastolife.plan.bundle import BUILT_IN, Memory
from elastolife.plan.document import parse
from elastolife.problems import InputError
from elastolife.resources import SPECS
from elastolife.version import __version__
from elastolife.wording import languages

_MOST_NAMED = 6


def verify(content: bytes, trust: Sequence[Certificate] = ()) -> Verification:
    """A file that is damaged, forged or no report at all gives a result like any other."""
    pdf = None
    try:
        pdf = read_pdf(content)
        contents = contents_of(pdf)
    except Unreadable as error:
        signature = signature_of(content, pdf, trust)
        return Verification((error.note, *signature.notes), signature.state, signature.signer)
    signature = signature_of(content, pdf, trust)
    found = Verification((), signature.state, signature.signer, signature.stamped, manifest=contents.manifest)
    if altered := contents.altered():
        # What the files say of themselves is still wanted, to file the report under its number and vendor.
        found = replace(found, document=_recompute(found, contents).document)
        found = _with(found, note("files_altered", "failed", names=_some(altered)))
    else:
        found = replace(found, hashes_match=True)
        found = _with(found, note("files_intact", "checked", count=len(contents.files) - 1))
        found = _recompute(found, contents)
    if found.document and found.hashes_match:
        found = _compare_pages(found, found.document, contents, pdf)
    return _with(found, *signature.notes, *_limits(found, contents))


def _with(found: Verification, *notes: Note) -> Verification:
    return replace(found, notes=(*found.notes, *notes))


def _some(names: Sequence[object]) -> list[str]:
    return [str(name)[:100] for name in names[:_MOST_NAMED]] + ["…"] * (len(names) > _MOST_NAMED)


def _unless_signed(found: Verification) -> Level:
    return "unchecked" if found.signature == "valid" else "failed"


def _detail(error: Exception, language: str) -> str:
    return error.problems[0].describe(language) if isinstance(error, InputError) else repr(error)[:300]


def _recompute(found: Verification, contents: Contents) -> Verification:
    manifest = contents.manifest
    language = manifest.language if manifest.language in languages() else "en"
    try:
        assessments = [_assessed(source, contents, language) for source in manifest.sources]
        kind, stated = KINDS[manifest.kind], json.loads(contents.files[RESULT])
        result = kind.recomputed(assessments, language, stated)
        document = Document(manifest.kind, result, language, kind.report(result).issued or manifest.issued)
        ours = json.loads(document.result.to_json())
        decisive = disagreements_in(kind.decisive, stated, ours)
        supporting = list(disagreements(stated, ours, kind.sentences))
    except Exception as error:  # Whatever a stranger's plan provokes, the answer is that it is not verified.
        return _with(found, note("cannot_recompute", "failed", detail=_detail(error, language)))
    found = replace(found, document=document)
    if decisive:
        return _with(found, note("result_differs", "failed", fields=_some(decisive)))
    if supporting:
        found = _with(found, note("details_differ", _unless_signed(found), fields=_some(supporting)))
        if found.signature != "valid":
            return found
    code = "verdict_agrees" if supporting else "result_agrees"
    return _with(replace(found, recomputed=True), note(code, "checked", tolerance=RELATIVE_TOLERANCE))


def _assessed(source: Source, contents: Contents, language: str) -> Assessed:
    assessment = assess(load(source.plan, Memory(contents.bundle(source))), language)
    received = {file.name: file.received_sha256 for file in source.files if file.received_sha256}
    return numbered(as_received(assessment, received), source.number)


def _compare_pages(found: Verification, document: Document, contents: Contents, pdf: Pdf) -> Verification:
    level = _unless_signed(found)
    found = _with(found, *_bundle_notes(document, contents, level))
    if KINDS[document.kind].uses_templates and any(each.plan.templates for each in document.assessments):
        return _with(found, note("custom_template", level))
    try:
        ours = Pdf(document.drawn(contents.manifest, contents.files))
    except Exception as error:
        return _with(found, note("cannot_draw", level, detail=_detail(error, document.language)))
    pages = differences(ours, pdf)
    if not pages:
        count = len(ours.root["/Pages"]["/Kids"])
        return _with(replace(found, pages_match=True), note("pages_match", "checked", count=count))
    if pages != [0]:
        reason = note("pages_differ", level, pages=_some(pages))
    else:
        reason = note("document_differs" if pdf.is_regular else "irregular", level)
    return _with(replace(found, pages_match=False), reason)


def _bundle_notes(document: Document, contents: Contents, level: Level) -> Iterator[Note]:
    """What the pages take on trust from the embedded files, so that matching pages would not show it."""
    unused, standards = [], []
    for source, assessment in zip(contents.manifest.sources, document.assessments, strict=True):
        used = assessment.plan.bundle.files
        unused += [file.name for file in source.files if file.name not in used]
        standards += [name for name in used if name.startswith(BUILT_IN) and not _is_ours(name, used[name])]
    if unused:
        yield note("unused_files", level, names=_some(unused))
    if standards:
        yield note("other_standard", level, names=_some(sorted(set(standards))))


def _is_ours(name: str, content: bytes) -> bool:
    """Comments and line ends aside. A plan can call any file built-in, so `name` is never used as a path."""
    installed = {f"{BUILT_IN}standards/{path.name}": path for path in (SPECS / "standards").glob("*.yaml")}
    try:
        theirs = parse(content, name, []).plain()
    except InputError:
        return False
    return name in installed and theirs == parse(installed[name].read_bytes(), name, []).plain()


def _limits(found: Verification, contents: Contents) -> Iterator[Note]:
    manifest = contents.manifest
    if manifest.version != __version__:
        yield note("other_version", "unchecked", theirs=manifest.version, ours=__version__)
    elif found.pages_match is False and manifest.libraries != installed_libraries():
        yield note("other_libraries", "unchecked")
    if found.recomputed and not found.pages_match:
        is_signed = found.signature == "valid"
        yield (
            note("pages_by_signature", "checked") if is_signed else note("pages_need_signature", "unchecked")
        )
    cut = [file.name for source in manifest.sources for file in source.files if file.received_sha256]
    if cut:
        yield note("excerpts", "unchecked", names=_some(cut))
    yield note("data_as_given", "unchecked")
