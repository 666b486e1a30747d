"""Freezes reports of this release under tests/fixtures/, where every later version must verify them.

Run it once, after the last change to a result: python scripts/freeze_release.py
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from elastolife.evidence.released import codes_of
from elastolife.evidence.revisions import REVISION
from elastolife.resources import EXAMPLES
from elastolife.version import __version__
from elastolife.wording.catalogue import catalogue

FOLDER = Path(__file__).parents[1] / "tests" / "fixtures" / f"release-{__version__}"
COMMANDS = {
    "acceptance": "report lot-acceptance/plan-ko.yaml",
    "demonstration": "report demonstration/plan.yaml",
    "lots": "report three-lots/plan.yaml",
    "second-stress": "report humid-polyurethane/plan.yaml",
    "thermal-index": "report cable-index/plan.yaml",
    "buyers-terms": "compare tender/vendor-a.yaml tender/vendor-d.yaml --terms tender/contract.yaml",
}


def unlisted_codes() -> list[str]:
    prefixes = ("finding.", "comparison.remark.")
    codes = {
        key.removeprefix(prefix).partition(".")[0]
        for key in catalogue("en")
        for prefix in prefixes
        if key.startswith(prefix)
    }
    return sorted(codes - codes_of(REVISION))


def main() -> None:
    if FOLDER.exists():
        sys.exit(f"{FOLDER.name} is frozen already. Raise the version first.")
    if codes := unlisted_codes():
        sys.exit(f"Add these codes to revision {REVISION} in evidence/released.py: {' '.join(codes)}")
    with tempfile.TemporaryDirectory(dir=FOLDER.parent.resolve()) as scratch:
        made = Path(scratch) / FOLDER.name
        for name, command in COMMANDS.items():
            (made / name).mkdir(parents=True)
            arguments = [*command.split(), "-o", str(made / name / "report.pdf")]
            subprocess.run([sys.executable, "-m", "elastolife", *arguments], cwd=EXAMPLES, check=True)
        made.rename(FOLDER)


if __name__ == "__main__":
    main()
