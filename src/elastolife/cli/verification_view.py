"""A verification on a terminal."""

from collections.abc import Sequence
from pathlib import Path

from elastolife.cli.terminal import Terminal
from elastolife.evidence.verification import Verification
from elastolife.wording import Formatted, phrase

_STYLES = {"failed": "red", "checked": "", "unchecked": "yellow"}


def show_verification(
    found: Verification, language: str, plans: Sequence[Path], *, lacks_signature: bool
) -> None:
    terminal = Terminal(language)
    outcome = "not_ok" if not found.ok else "lacks_signature" if lacks_signature else "ok"
    terminal.line(phrase(f"verify.{outcome}"), style="bold green" if outcome == "ok" else "bold red")
    for level, style in _STYLES.items():
        if notes := [each for each in found.notes if each.level == level]:
            terminal.line()
            terminal.line(Formatted(level, "@verify.level"), style=f"bold {style}")
            for each in notes:
                terminal.line("-", each.text)
    if found.document and found.hashes_match:
        terminal.line()
        number = found.number or phrase("report.no_number")
        values = {"title": found.document.result.title, "number": number, "issued": found.issued}
        terminal.line(
            phrase("verify.recomputed" if found.ok else "verify.files_give", **values), style="bold"
        )
        if found.assessment:
            terminal.verdict(found.assessment.result.verdict or "none", found.document.sentence)
        else:
            terminal.line(found.document.sentence)
    for plan in plans:
        terminal.line(phrase("verify.extracted", path=str(plan)))
