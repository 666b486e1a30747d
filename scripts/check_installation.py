"""Installs elastolife into a fresh environment, and runs `elastolife doctor` and the tests there.

    python scripts/check_installation.py lowest     # the lowest versions that pyproject.toml allows
    python scripts/check_installation.py highest    # the newest that it allows
    python scripts/check_installation.py offline    # from gathered wheels, with no index (Linux; no tests)

Further arguments go to pytest, in place of the whole suite.
"""

import os
import re
import subprocess
import sys
import tempfile
import tomllib
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def lowest() -> list[str]:
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    return ["{}=={}".format(*re.match(r"([\w-]+)[>=]=([\d.]+)", each).groups()) for each in listed]


def run(*command: object, cwd: Path = ROOT) -> None:
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    if status := subprocess.run([*map(str, command)], cwd=cwd, env=environment, check=False).returncode:
        sys.exit(status)


def main(end: str = "", *tests: str) -> None:
    if end not in ("lowest", "highest", "offline"):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory(prefix="elastolife-") as name:
        folder = Path(name)
        venv.create(folder / "venv", with_pip=True)
        commands = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
        install = [commands / "python", "-m", "pip", "--quiet", "--disable-pip-version-check", "install"]
        if end == "offline":
            python = "{}.{}".format(*sys.version_info)
            run(
                sys.executable,
                ROOT / "scripts/gather_wheels.py",
                "linux",
                folder / "wheels",
                "--python",
                python,
            )
            run(*install, "--isolated", "--no-index", "--find-links", folder / "wheels", "elastolife[cjk]")
        else:
            run(*install, "--editable", f"{ROOT}[dev]", *(lowest() if end == "lowest" else ()))
        run(commands / "elastolife", "doctor", cwd=folder)
        if end == "offline":
            run(
                commands / "elastolife",
                "report",
                ROOT / "examples/fender/plan.yaml",
                "-o",
                "a.pdf",
                cwd=folder,
            )
        else:
            run(commands / "python", "-m", "pytest", "-q", *(tests or ("-n", "auto")))


if __name__ == "__main__":
    main(*sys.argv[1:])
