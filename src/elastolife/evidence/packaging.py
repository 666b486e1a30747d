"""A report or a comparison as a PDF that carries everything it was made from."""

import json
import posixpath
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

from elastolife.assessment.assessed import Assessed, assess
from elastolife.assessment.checks.data_file import columns_in_findings
from elastolife.assessment.inputs import load
from elastolife.assessment.result import Assessment
from elastolife.comparison import Compared, Comparison
from elastolife.embedded.manifest import (
    MANIFEST,
    RESULT,
    File,
    Kind,
    Manifest,
    Source,
    sha256,
)
from elastolife.evidence import revisions
from elastolife.evidence.front_page import facts_of
from elastolife.evidence.kinds import KINDS
from elastolife.evidence.sealing import sealed
from elastolife.evidence.toolchain import build, installed_libraries
from elastolife.plan.bundle import Bundle, Memory
from elastolife.plan.draft import is_draft
from elastolife.plan.resolved import Plan
from elastolife.plan.schema import ReportSpec
from elastolife.problems import refusal
from elastolife.report.pdf import Attachment, Marked
from elastolife.version import __version__
from elastolife.wording import Text

_MOST_EMBEDDED_BYTES = 250_000_000
"""Leaves room for the pages within what verification will unpack."""


@dataclass(frozen=True)
class Document:
    """What goes into one PDF."""

    kind: Kind
    subject: Assessed | Compared
    language: str
    issued: date

    @property
    def result(self) -> Assessment | Comparison:
        return self.subject.result

    @property
    def assessments(self) -> Sequence[Assessed]:
        return KINDS[self.kind].assessments(self.subject)

    @property
    def terms(self) -> Bundle | None:
        """The files of the buyer's terms, for a comparison that has any."""
        terms = self.subject.standings.terms if isinstance(self.subject, Compared) else None
        return terms.bundle if terms else None

    @property
    def bundles(self) -> list[Bundle]:
        """In the order of `Manifest.plans`."""
        return [*(each.plan.bundle for each in self.assessments), *([self.terms] if self.terms else [])]

    @property
    def report(self) -> ReportSpec:
        """The laboratory, number and so on that the pages carry."""
        return KINDS[self.kind].report(self.subject)

    @property
    def sentence(self) -> Text:
        return KINDS[self.kind].sentence(self.subject)

    @property
    def is_draft(self) -> bool:
        return is_draft(self.report)

    @property
    def has_own_templates(self) -> bool:
        return KINDS[self.kind].uses_templates and any(each.plan.templates for each in self.assessments)

    def numbered(self, number: str) -> "Document":
        return replace(self, subject=KINDS[self.kind].numbered(self.subject, number))

    def in_built_in_layout(self) -> "Document":
        """Without a laboratory's own templates, which are never run when they come from a stranger."""
        if not isinstance(self.subject, Assessed):
            return self
        return replace(self, subject=self.subject.with_plan(replace(self.subject.plan, templates={})))

    def sources(self) -> tuple[Source, ...]:
        """One for each of `bundles`."""
        taken, is_alone = {MANIFEST, RESULT}, len(self.bundles) == 1
        sources = [
            _source(each.plan.bundle, "" if is_alone else f"{index}-", taken, _given_number(each.plan))
            for index, each in enumerate(self.assessments, 1)
        ]
        return (*sources, _source(self.terms, "terms-", taken)) if self.terms else tuple(sources)

    def pdf(self) -> bytes:
        """The same document always gives the same bytes on one installation."""
        files = {RESULT: self.result.to_json().encode()}
        sources = self.sources()
        manifest = Manifest(
            kind=self.kind,
            version=__version__,
            revision=revisions.REVISION,
            build=build(),
            libraries=installed_libraries(),
            language=self.language,
            issued=self.issued,
            result_sha256=sha256(files[RESULT]),
            sources=sources[: len(self.assessments)],
            terms=sources[-1] if self.terms else None,
        )
        files[MANIFEST] = manifest.to_bytes()
        for source, bundle in zip(sources, self.bundles, strict=True):
            files |= {file.attachment: bundle.files[file.name] for file in source.files}
        if sum(map(len, files.values())) > _MOST_EMBEDDED_BYTES:
            raise refusal("too_much_to_embed", limit=_MOST_EMBEDDED_BYTES // 1_000_000)

        def with_seals(proof: bytes, marked: Sequence[Marked]) -> bytes:
            seals = sealed(proof, marked, facts_of(self, json.loads(files[RESULT])))
            return manifest.model_copy(update={"seals": seals}).to_bytes()

        return self.drawn(manifest, files, with_seals)

    def drawn(
        self,
        manifest: Manifest,
        files: Mapping[str, bytes],
        final_manifest: Callable[[bytes, Sequence[Marked]], bytes] | None = None,
    ) -> bytes:
        """The pages, with `files` attached as they are unless `final_manifest` writes the manifest anew."""
        names = {file.attachment: file.name for source in manifest.plans for file in source.files}
        attachments = [
            Attachment(name, files[name], names.get(name, name), "Source" if name in names else "Data")
            for name in sorted(files)
        ]
        attachments = [
            replace(each, rewrite=final_manifest) if each.name == MANIFEST else each for each in attachments
        ]
        render = KINDS[self.kind].load_renderer()
        return render(self.subject, self.language, self.issued, attachments, version=manifest.version)


def report_of(assessment: Assessed, language: str | None = None, *, rows_only: bool = False) -> Document:
    """In `language`, or else in the plan's. With `rows_only`, data files are cut down to what is used."""
    spec = assessment.plan.spec
    language = language or spec.language
    if rows_only:
        assessment = _from_excerpts(assessment, language)
    return Document("report", assessment, language, spec.report.issued or date.today())


def comparison_of(comparison: Compared, language: str) -> Document:
    return Document("comparison", comparison, language, comparison.result.report.issued or date.today())


def package(assessment: Assessed, language: str | None = None) -> bytes:
    return report_of(assessment, language).pdf()


def _from_excerpts(assessment: Assessed, language: str) -> Assessed:
    """Assessed afresh, so that the pages describe the very files that they carry."""
    from elastolife.data.excerpt import excerpts

    bundle = assessment.plan.bundle
    cut = excerpts(assessment.plan, columns_in_findings(assessment.workings.inputs))
    again = assess(load(bundle.plan, Memory({**bundle.files, **cut})), language)
    received = {name: sha256(bundle.files[name]) for name in cut if cut[name] != bundle.files[name]}
    return as_received(again, {**received, **bundle.received})


def as_received(assessment: Assessed, received: Mapping[str, str]) -> Assessed:
    """`assessment`, knowing which of its files are excerpts and the hashes of their originals."""
    plan = assessment.plan
    return assessment.with_plan(replace(plan, bundle=replace(plan.bundle, received=received)))


def _given_number(plan: Plan) -> str | None:
    """The number that an archive gave, where the plan has none."""
    is_written = (plan.document.plain().get("report") or {}).get("number") is not None
    return None if is_written else plan.spec.report.number


def _source(bundle: Bundle, prefix: str, taken: set[str], number: str | None = None) -> Source:
    files = [
        File(
            name=name,
            attachment=_attachment_name(_as_opened(name, bundle), prefix, taken),
            sha256=sha256(content),
            received_sha256=bundle.received.get(name),
        )
        for name, content in bundle.files.items()
    ]
    return Source(plan=bundle.plan, number=number, files=tuple(files))


def _as_opened(name: str, bundle: Bundle) -> str:
    """An excerpt of any workbook is an xlsx file, and Excel goes by the extension."""
    is_workbook = name in bundle.received and bundle.files[name].startswith(b"PK\x03\x04")
    return f"{posixpath.splitext(name)[0]}.xlsx" if is_workbook else name


def _attachment_name(name: str, prefix: str, taken: set[str]) -> str:
    """A plain ASCII name that is not yet `taken`. A viewer shows the real one as the description."""
    stem, extension = posixpath.splitext(posixpath.basename(name))
    stem = prefix + (re.sub(r"[^A-Za-z0-9]+", "-", stem).strip("-")[:60] or "file")
    extension = extension if re.fullmatch(r"\.[A-Za-z0-9]{1,8}", extension) else ".bin"
    candidates = (f"{stem}{f'-{n}' if n > 1 else ''}{extension}" for n in range(1, len(taken) + 2))
    free = next(candidate for candidate in candidates if candidate.lower() not in taken)
    taken.add(free.lower())
    return free
