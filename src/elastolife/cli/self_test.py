"""The checks of `elastolife doctor`. Each imports what it needs, so that one missing part hides no other."""

import asyncio
import io
import os
import tempfile
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from importlib import import_module, metadata
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from elastolife.problems import InputError
from elastolife.wording import Formatted, Text, phrase

if TYPE_CHECKING:
    from elastolife.evidence.packaging import Document

State = Literal["ok", "failed", "absent", "skipped"]

_PLAN = """
title: Installation check 설치 점검
report: {number: "0", laboratory: Installation check, approved_by: Nobody}
material: {name: Simulated seal}
test: {simulated: true}
service: {temperature: 40}
properties:
  elongation: {criterion: {decrease: 50 %}, threshold_times: times.xlsx}
"""
_TIMES = (("temperature", "time (h)"), (80, 4100), (90, 1790), (100, 830), (110, 395))


@dataclass(frozen=True)
class Checked:
    check: str
    state: State
    detail: Text


class _Unsound(Exception):
    def __init__(self, detail: Text, state: State = "failed") -> None:
        self.detail, self.state = detail, state


def run_checks(language: str) -> Iterator[Checked]:
    trial, sound = _Trial(), set[str]()
    checks: list[tuple[Callable[[], Text | None], tuple[str, ...]]] = [
        *((check, ()) for check in (packages, pango, fonts, cjk_font, trial.calculation)),
        (trial.report, ("pango", "fonts", "calculation")),
        *((check, ("report",)) for check in (trial.verification, trial.signing, trial.archive)),
        (service, ()),
    ]
    for check, needs in checks:
        name = check.__name__
        if lacking := [each for each in needs if each not in sound]:
            yield Checked(name, "skipped", phrase("doctor.needs", check=lacking[0]))
            continue
        try:
            detail = check() or ""
        except _Unsound as error:
            yield Checked(name, error.state, error.detail)
        except InputError as error:
            yield Checked(name, "failed", error.problems[0].describe(language))
        except Exception as error:
            yield Checked(name, "failed", f"{type(error).__name__}: {error}")
        else:
            sound.add(name)
            yield Checked(name, "ok", detail)


def packages() -> None:
    from packaging.requirements import Requirement

    try:
        wanted = [Requirement(line) for line in metadata.requires("elastolife") or ()]
    except metadata.PackageNotFoundError:
        raise _Unsound(phrase("doctor.not_installed"), "skipped") from None
    faults = []
    for each in (each for each in wanted if not each.marker or each.marker.evaluate({"extra": ""})):
        try:
            found = metadata.version(each.name)
        except metadata.PackageNotFoundError:
            faults.append(phrase("doctor.package_missing", name=each.name))
            continue
        if not each.specifier.contains(found, prereleases=True):
            faults.append(
                phrase("doctor.package_unfit", name=each.name, found=found, wanted=str(each.specifier))
            )
    if faults:
        raise _Unsound(phrase("doctor.reinstall", faults=faults))


def pango() -> Text:
    from elastolife.report.text_engine import how_to_get_pango, text_libraries

    if not (versions := text_libraries()):
        raise _Unsound(how_to_get_pango())
    return "Pango {pango}, HarfBuzz {harfbuzz}".format(**versions)


def fonts() -> Text:
    from elastolife.report.fonts import FAMILIES, font_files

    if missing := [path for path in font_files() if not path.is_file()]:
        raise _Unsound(phrase("install.font_unreadable", path=str(missing[0])))
    return Formatted(list(FAMILIES))


def cjk_font() -> None:
    from elastolife.report.fonts import missing_characters

    if missing_characters("青験胶"):
        raise _Unsound(phrase("doctor.no_cjk_font"), "absent")


def service() -> None:
    """Puts the service together and has a worker process do a job. It opens no port."""
    from elastolife.archive import Archive
    from elastolife.web.app import build
    from elastolife.web.service import Service
    from elastolife.web.settings import Settings
    from elastolife.web.workers import Workers

    import_module("uvicorn")
    with tempfile.TemporaryDirectory(prefix="elastolife-") as folder, closing(Workers(1, 0, 60)) as workers:
        settings = Settings(Path(folder) / "qa.db")
        build(Service(settings, None, Archive(settings.archive, create=True), workers))
        asyncio.run(workers.run(os.getpid))


class _Trial:
    """One report, taken through all that can be done with it."""

    document: "Document"
    pdf: bytes

    def calculation(self) -> None:
        from xlsxwriter import Workbook

        from elastolife.assessment.inputs import load
        from elastolife.plan.bundle import Memory
        from elastolife.workflows.report import report

        file = io.BytesIO()
        with Workbook(file, {"in_memory": True}) as book:
            sheet = book.add_worksheet()
            for index, row in enumerate(_TIMES):
                sheet.write_row(index, 0, row)
        files = {"plan.yaml": _PLAN.encode(), "times.xlsx": file.getvalue()}
        self.document = report(load("plan.yaml", Memory(files)), "ko")

    def report(self) -> None:
        self.pdf = self.document.pdf()

    def verification(self) -> None:
        from elastolife.evidence.pdf.pictures import front_page_png
        from elastolife.evidence.verifying import verify

        if (found := verify(self.pdf)).status != "verified":
            reasons = [each.text for each in found.notes if each.level == "failed"]
            raise _Unsound(phrase("doctor.not_verified", status=found.status, reasons=reasons))
        front_page_png(self.pdf)

    def signing(self) -> None:
        from elastolife.embedded.pdf import Pdf
        from elastolife.evidence.signatures import signature_of
        from elastolife.evidence.signing import Key

        key, certificate = _throwaway_key()
        signed = Key(key, None).sign(self.pdf)
        if (found := signature_of(signed, Pdf(signed), [certificate])).state != "valid":
            raise _Unsound(found.notes[0].text)

    def archive(self) -> Text:
        import sqlite3

        from elastolife.archive import Archive, Filters

        with tempfile.TemporaryDirectory(prefix="elastolife-") as folder:
            archive = Archive(Path(folder) / "qa.db", create=True)
            archive.issue(self.document, issuer="doctor")
            if not (archive.list(Filters(text="설치 점검")).total and archive.check().ok):
                raise _Unsound(phrase("archive.altered"))
        return f"SQLite {sqlite3.sqlite_version}"


def _throwaway_key() -> tuple[bytes, bytes]:
    """A PKCS #12 file with no passphrase, and its certificate in DER."""
    from cryptography import x509
    from cryptography.hazmat.primitives import hashes, serialization
    from cryptography.hazmat.primitives.asymmetric import ec
    from cryptography.hazmat.primitives.serialization import pkcs12

    private, now, day = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC), timedelta(days=1)
    name = x509.Name.from_rfc4514_string("CN=Installation check")
    builder = x509.CertificateBuilder().subject_name(name).issuer_name(name).public_key(private.public_key())
    builder = builder.serial_number(1).not_valid_before(now - day).not_valid_after(now + day)
    certificate = builder.sign(private, hashes.SHA256())
    key = pkcs12.serialize_key_and_certificates(
        None, private, certificate, None, serialization.NoEncryption()
    )
    return key, certificate.public_bytes(serialization.Encoding.DER)
