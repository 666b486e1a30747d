"""Checks a PDF against nothing but itself. Nothing in it is run, and neither disk nor network is reached.

What a file claims of itself, such as its version, can lower `verified` to `recomputed`. It cannot hide a
result that does not follow, a broken seal, or a page 1 that says something else.
"""

import posixpath
from collections.abc import Iterator, Sequence
from dataclasses import replace

from elastolife.embedded.contents import Contents, Unreadable, contents_of, read_pdf
from elastolife.evidence import released, revisions
from elastolife.evidence.certificates import Certificate
from elastolife.evidence.packaging import Document
from elastolife.evidence.page_check import check_pages
from elastolife.evidence.result_check import check_result
from elastolife.evidence.signatures import signature_of
from elastolife.evidence.verification import Note, Verification, failure, note, some
from elastolife.plan.bundle import BUILT_IN
from elastolife.plan.document import parse
from elastolife.problems import InputError
from elastolife.resources import SPECS
from elastolife.version import __version__


def verify(
    content: bytes, trust: Sequence[Certificate] = (), *, issued_here: bool = False, strict: bool = False
) -> Verification:
    """A file that is damaged, forged or no report at all gives a result like any other.

    `issued_here` says that the office's own archive issued these very bytes: see `Archive.vouches_for`.
    """
    pdf = None
    try:
        pdf = read_pdf(content)
        contents = contents_of(pdf)
    except Unreadable as error:
        signature = signature_of(content, pdf, trust)
        fault = failure(error.code, error.status, **error.values)
        return Verification((fault, *signature.notes), signature.state, signature.signer, strict=strict)
    signature = signature_of(content, pdf, trust)
    is_vouched_for = issued_here or signature.state == "valid"
    result = check_result(contents, is_vouched_for=is_vouched_for)
    found = Verification(
        (),
        signature.state,
        signature.signer,
        signature.stamped,
        signers=signature.signers,
        manifest=contents.manifest,
        document=result.document,
        issued_here=issued_here,
        strict=strict,
    )
    if altered := contents.altered():
        # What the files say of themselves is still wanted, to file the report under its number and vendor.
        notes = [failure("files_altered", "altered", names=some(altered))]
    else:
        pages = check_pages(pdf, contents, result, is_vouched_for=is_vouched_for)
        notes = [note("files_intact", "checked", count=len(contents.files) - 1), *result.notes, *pages.notes]
        notes += _bundle_notes(result.document, contents, is_vouched_for) if result.document else ()
        found = replace(found, hashes_match=True, recomputed=result.follows, pages_match=pages.match)
        found = replace(found, differences=result.differences, corrections=result.corrections)
    found = replace(found, notes=(*notes, *signature.notes))
    return replace(found, notes=(*found.notes, *_limits(found, contents)))


def _bundle_notes(document: Document, contents: Contents, is_vouched_for: bool) -> Iterator[Note]:
    """What the pages take on trust from the embedded files, so that matching pages would not show it."""
    unused, standards = [], set()
    for source, bundle in zip(contents.manifest.plans, document.bundles, strict=True):
        used = bundle.files
        unused += [file.name for file in source.files if file.name not in used]
        standards |= {name for name in used if name.startswith(BUILT_IN) and not _is_ours(name, used[name])}
    is_later = contents.manifest.revision > revisions.REVISION
    for code, names in (("unused_files", unused), ("other_standard", sorted(standards))):
        if names and is_vouched_for:
            yield note(code, "unchecked", names=some(names))
        elif names:
            yield failure(code, "unchecked" if is_later else "altered", names=some(names))


def _is_ours(name: str, content: bytes) -> bool:
    """Comments and line ends aside. A plan can call any file built-in, so `name` is never used as a path."""
    folder, file = posixpath.split(name)
    if folder == f"{BUILT_IN}standards" and released.is_released_standard(
        file.removesuffix(".yaml"), content
    ):
        return True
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
    if found.issued_here:
        yield note("issued_here", "checked")
    if found.status == "recomputed":
        yield note("pages_need_signature", "unchecked")
    elif found.status == "verified" and not found.pages_match and not found.issued_here:
        yield note("pages_by_signature", "checked")
    if found.draft:
        yield note("draft", "unchecked")
    cut = [file.name for source in manifest.sources for file in source.files if file.received_sha256]
    if cut:
        yield note("excerpts", "unchecked", names=some(cut))
    yield note("data_as_given", "unchecked")
