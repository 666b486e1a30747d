"""What the verification of a PDF found."""

from dataclasses import dataclass
from datetime import date, datetime
from typing import TYPE_CHECKING, Any, Literal

from elastolife.problems import printable
from elastolife.wording import Phrase, Wording, phrase

if TYPE_CHECKING:
    from elastolife.assessment.assessed import Assessed
    from elastolife.evidence.manifest import Manifest
    from elastolife.evidence.packaging import Document

Level = Literal["checked", "unchecked", "failed"]
SignatureState = Literal["none", "valid", "untrusted", "invalid"]


@dataclass(frozen=True)
class Note:
    code: str
    level: Level
    text: Phrase


def note(code: str, level: Level, /, **values: Any) -> Note:
    """Its sentence is the message `verify.note.<code>`."""
    return Note(code, level, phrase(f"verify.note.{code}", **values))


@dataclass(frozen=True)
class Signature:
    state: SignatureState
    notes: tuple[Note, ...]
    signer: str | None = None
    """The subject of the certificate, which anyone can make up unless `state` is valid."""
    stamped: datetime | None = None
    """The time given by a trusted time stamp."""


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

    @property
    def ok(self) -> bool:
        is_vouched_for = self.pages_match or self.signature == "valid"
        has_failure = any(each.level == "failed" for each in self.notes)
        return self.hashes_match and self.recomputed and is_vouched_for and not has_failure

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
            "ok": self.ok,
            "hashes_match": self.hashes_match,
            "recomputed": self.recomputed,
            "pages_match": self.pages_match,
            "signature": self.signature,
            "signer": self.signer,
            "time_stamp": self.stamped and self.stamped.isoformat(),
            "kind": self.kind,
            "version": self.manifest and self.manifest.version,
            "number": self.number,
            "issued": self.issued and self.issued.isoformat(),
            "verdict": self.assessment.result.verdict if self.assessment and self.recomputed else None,
            "notes": [
                {"code": each.code, "level": each.level, "message": printable(say.format_field(each.text))}
                for each in self.notes
            ],
        }
