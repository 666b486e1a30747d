"""Gathers elastolife and all that it needs into one folder, to install on a machine with no network.

    python scripts/gather_wheels.py windows wheels

It runs on any system, needs only Python and pip, and takes the versions in constraints.txt.
"""

import argparse
import subprocess
import sys
import zipfile
from collections.abc import Iterator
from email import message_from_bytes
from pathlib import Path

try:
    from packaging.requirements import Requirement
    from packaging.utils import canonicalize_name
except ImportError:
    from pip._vendor.packaging.requirements import Requirement
    from pip._vendor.packaging.utils import canonicalize_name

ROOT = Path(__file__).resolve().parents[1]
PLATFORMS = {
    "windows": ["win_amd64"],
    "linux": [*(f"manylinux_2_{glibc}_x86_64" for glibc in range(28, 4, -1)), "manylinux2014_x86_64"],
}
MARKERS = {
    "windows": {
        "os_name": "nt",
        "sys_platform": "win32",
        "platform_system": "Windows",
        "platform_machine": "AMD64",
    },
    "linux": {
        "os_name": "posix",
        "sys_platform": "linux",
        "platform_system": "Linux",
        "platform_machine": "x86_64",
    },
}


def pip(*arguments: object) -> None:
    command = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check", *map(str, arguments)]
    if subprocess.run(command, check=False).returncode:
        sys.exit("pip failed, as it says above. The folder is not complete.")


def requirements_in(folder: Path) -> dict[str, list[Requirement]]:
    """What each wheel in `folder` requires, by the name of its package."""
    found = {}
    for path in folder.glob("*.whl"):
        with zipfile.ZipFile(path) as wheel:
            name = min((each for each in wheel.namelist() if each.endswith(".dist-info/METADATA")), key=len)
            about = message_from_bytes(wheel.read(name))
        found[canonicalize_name(about["Name"])] = [*map(Requirement, about.get_all("Requires-Dist", []))]
    return found


def lacking(folder: Path, root: str, markers: dict[str, str]) -> Iterator[str]:
    """What `root` needs on the target machine and `folder` does not hold.

    pip reads a condition such as "only on Windows" for the machine that it runs on, so it is read here.
    """
    held, waiting, seen = requirements_in(folder), [Requirement(root)], set()
    while waiting:
        wanted = waiting.pop()
        if (name := canonicalize_name(wanted.name)) not in held:
            yield f"{name}{wanted.specifier}"
        for extra in {"", *wanted.extras}:
            if (name, extra) not in seen:
                seen.add((name, extra))
                conditions = markers | {"extra": extra}
                waiting += [
                    each for each in held.get(name, []) if not each.marker or each.marker.evaluate(conditions)
                ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument(
        "system", choices=PLATFORMS, help="of the target machine, on a 64-bit Intel or AMD processor"
    )
    parser.add_argument("folder", type=Path, help="a new or empty folder")
    parser.add_argument(
        "--python", default="3.11", metavar="3.N", help="of the target machine (default: 3.11)"
    )
    asked = parser.parse_args()
    if asked.folder.exists() and (not asked.folder.is_dir() or any(asked.folder.iterdir())):
        parser.error(f"{asked.folder} is not an empty folder")
    root = "elastolife[cjk,windows]" if asked.system == "windows" else "elastolife[cjk]"
    markers = MARKERS[asked.system] | {
        "python_version": asked.python,
        "python_full_version": f"{asked.python}.0",
    }
    target = ["--python-version", asked.python, *(f"--platform={each}" for each in PLATFORMS[asked.system])]

    pip("wheel", "--no-deps", "--wheel-dir", asked.folder, ROOT)
    while names := sorted(set(lacking(asked.folder, root, markers))):
        print("Fetching", ", ".join(names), flush=True)
        pinned = ["--constraint", ROOT / "constraints.txt"]
        pip("download", "--no-deps", "--only-binary=:all:", *pinned, *target, "--dest", asked.folder, *names)
    wheels = list(asked.folder.glob("*.whl"))
    print(
        f"{len(wheels)} wheels, {sum(each.stat().st_size for each in wheels) / 1e6:.0f} MB. To install them:"
    )
    print(f'python -m pip install --no-index --find-links "{asked.folder.name}" "{root}"')


if __name__ == "__main__":
    main()
