"""Whether a finished PDF is fit to sign. A signature vouches for pages, so a forgery must not get one."""

from elastolife.evidence.packaging import Document
from elastolife.evidence.verifying import verify
from elastolife.problems import Place, refusal
from elastolife.wording import Phrase, phrase


def approved(content: bytes, name: str) -> tuple[Document, list[Phrase]]:
    """The document, and what the signer must be told. Refuses one that is altered or does not follow."""
    found = verify(content)
    failures = [each for each in found.notes if each.level == "failed"]
    if found.status in ("altered", "outdated") or not (found.recomputed and found.document):
        reason = next(each for each in failures if each.status == found.status)
        raise refusal("not_fit_to_sign", Place(name), reason=reason.text)
    cautions = [each.text for each in failures] + [phrase("sign.vouches")] * (not found.pages_match)
    cautions += [
        phrase("sign.countersigns", signer=each.subject) for each in found.signers if not each.is_stamp
    ]
    return found.document, cautions + [phrase("sign.draft")] * found.document.is_draft
