"""Whether a finished PDF is fit to sign. A signature vouches for pages, so a forgery must not get one."""

from elastolife.evidence.manifest import installed_libraries
from elastolife.evidence.packaging import Document
from elastolife.evidence.pdf.reading import Pdf
from elastolife.evidence.signatures import is_signed
from elastolife.evidence.verifying import verify
from elastolife.plan.draft import is_draft
from elastolife.problems import Place, refusal
from elastolife.version import __version__
from elastolife.wording import Phrase, phrase


def approved(content: bytes, name: str) -> tuple[Document, list[Phrase]]:
    """The document, and what the signer must be told. Refuses a PDF that has been shown to be altered."""
    if is_signed(content):
        raise refusal("already_signed", Place(name))
    found = verify(content)
    failures = [each.text for each in found.notes if each.level == "failed"]
    if not (found.recomputed and found.document and found.manifest):
        raise refusal("not_fit_to_sign", Place(name), reason=failures[0])
    is_from_here = (found.manifest.version, found.manifest.libraries) == (__version__, installed_libraries())
    if (found.pages_match is False and is_from_here) or not Pdf(content).is_regular:
        raise refusal("not_fit_to_sign", Place(name), reason=failures[-1])
    cautions = [*failures, phrase("sign.vouches")] if failures else []
    return found.document, cautions + [phrase("sign.draft")] * is_draft(found.document.report)
