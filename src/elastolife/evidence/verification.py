"""What the verification of a PDF found."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import date, datetime
from typing import TYPE_CHECKING, Any, Literal

from elastolife.problems import printable
from elastolife.wording import Phrase, Text, Wording, phrase

if TYPE_CHECKING:
    from elastolife.assessment.assessed import Assessed
    from elastolife.embedded.manifest import Manifest
    from elastolife.evidence.packaging import Document
    from elastolife.evidence.result_diff import Difference

Level = Literal["checked", "unchecked", "failed"]
SignatureState = Literal["none", "valid", "untrusted", "invalid"]
Failure = Literal["altered", "outdated", "unchecked"]
Status = Literal["verified", "recomputed", "altered", "outdated", "unchecked"]

_GRAVEST_FIRST: tuple[Failure, ...] = ("altered", "outdated", "unchecked")
_MOST_NAMED = 6


@dataclass(frozen=True)
class Note:
    code: str
    level: Level
    text: Phrase
    status: Failure | None = None
    """What a failed check makes of the whole file."""


def note(code: str, level: Literal["checked", "unchecked"], /, **values: Any) -> Note:
    """Its sentence is the message `verify.note.<code>`."""
    return Note(code, level, phrase(f"verify.note.{code}", **values))


def failure(code: str, status: Failure, /, **values: Any) -> Note:
    return Note(code, "failed", phrase(f"verify.note.{code}", **values), status)


def some(names: Sequence[object]) -> list[str]:
    """As many of a stranger's names as a sentence can take."""
    return [str(name)[:100] for name in names[:_MOST_NAMED]] + ["…"] * (len(names) > _MOST_NAMED)


@dataclass(frozen=True)
class Signer:
    """One signature of a file, or one time stamp on the file as a whole."""

    subject: str
    """Of the certificate, which anyone can make up unless `state` is valid."""
    state: SignatureState
    stamped: datetime | None = None
    """The earliest time at which a trusted time stamp shows it to have been there."""
    is_stamp: bool = False

    def to_dict(self) -> dict[str, Any]:
        return {
            "kind": "time_stamp" if self.is_stamp else "signature",
            "signer": self.subject,
            "state": self.state,
            "time_stamp": self.stamped and self.stamped.isoformat(),
        }


@dataclass(frozen=True)
class Signature:
    """All signatures together. `signer` and `stamped` are of the first trusted one, or else the first."""

    state: SignatureState
    notes: tuple[Note, ...]
    signer: str | None = None
    stamped: datetime | None = None
    signers: tuple[Signer, ...] = ()


@dataclass(frozen=True)
class Verification:
    notes: tuple[Note, ...]
    signature: SignatureState
    signer: str | None = None
    stamped: datetime | None = None
    hashes_match: bool = False
    recomputed: bool = False
    pages_match: bool | None = None
    """None when the pages could not be compared."""
    manifest: "Manifest | None" = None
    document: "Document | None" = None
    """As recomputed from the embedded files, whatever the pages say."""
    signers: tuple[Signer, ...] = ()
    differences: "tuple[Difference, ...]" = ()
    corrections: tuple[str, ...] = ()
    issued_here: bool = False
    strict: bool = False
    """Whether only `verified` is `ok`."""

    @property
    def status(self) -> Status:
        for status in _GRAVEST_FIRST:
            if any(each.status == status for each in self.notes):
                return status
        if not (self.hashes_match and self.recomputed):
            return "unchecked"
        is_confirmed = self.pages_match or self.signature == "valid" or self.issued_here
        return "verified" if is_confirmed else "recomputed"

    @property
    def ok(self) -> bool:
        return self.status == "verified" or (self.status == "recomputed" and not self.strict)

    @property
    def headline(self) -> Phrase:
        return phrase(f"verify.status.{self.status}")

    @property
    def can_be_redrawn(self) -> bool:
        """Whether the embedded files give the stated result, so that a fresh copy is the same report."""
        is_doctored = any(each.code == "other_standard" and each.status for each in self.notes)
        return self.recomputed and not is_doctored

    @property
    def draft(self) -> bool | None:
        return self.document.is_draft if self.document else None

    @property
    def terms(self) -> list[tuple[Text, Text]]:
        """What the recomputed verdict rests on, as the embedded plans have it."""
        from elastolife.evidence.terms import terms_of

        return list(terms_of(self.document)) if self.document and self.hashes_match else []

    @property
    def changes(self) -> list[Phrase]:
        """ "Stated X, now Y", for the first of the figures that differ."""
        from elastolife.evidence.terms import change_in_words

        return [change_in_words(each) for each in self.differences[: 2 * _MOST_NAMED]]

    @property
    def kind(self) -> str | None:
        return self.manifest.kind if self.manifest else None

    @property
    def language(self) -> str:
        return self.document.language if self.document else "en"

    @property
    def issued(self) -> date | None:
        return self.document.issued if self.document else None

    @property
    def number(self) -> str | None:
        return self.document.report.number if self.document else None

    @property
    def assessments(self) -> "tuple[Assessed, ...]":
        return tuple(self.document.assessments) if self.document else ()

    @property
    def assessment(self) -> "Assessed | None":
        return self.assessments[0] if self.assessments and self.kind == "report" else None

    def to_dict(self, language: str = "en") -> dict[str, Any]:
        say = Wording(language)
        return {
            "format": 1,
            "status": self.status,
            "ok": self.ok,
            "hashes_match": self.hashes_match,
            "recomputed": self.recomputed,
            "pages_match": self.pages_match,
            "signature": self.signature,
            "signer": self.signer,
            "time_stamp": self.stamped and self.stamped.isoformat(),
            "signers": [each.to_dict() for each in self.signers],
            "kind": self.kind,
            "version": self.manifest and self.manifest.version,
            "revision": self.manifest and self.manifest.revision,
            "number": self.number,
            "draft": self.draft,
            "issued": self.issued and self.issued.isoformat(),
            "verdict": self.assessment.result.verdict if self.assessment and self.recomputed else None,
            "terms": [
                {"label": printable(say.format_field(label)), "text": printable(say.format_field(text))}
                for label, text in self.terms
            ],
            "differences": [asdict(each) for each in self.differences],
            "corrections": list(self.corrections),
            "notes": [
                {"code": each.code, "level": each.level, "message": printable(say.format_field(each.text))}
                for each in self.notes
            ],
        }
