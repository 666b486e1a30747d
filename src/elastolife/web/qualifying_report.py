"""Adds to an uploaded plan's files the report of the archive that it names as qualifying its material."""

from collections.abc import Mapping

from elastolife.archive import Archive
from elastolife.web.uploads import Uploaded, is_yaml
from elastolife.workflows.plans import from_archive


def with_qualifying_report(
    plan: str, files: Mapping[str, bytes], archive: Archive, typed: str | None = None
) -> Mapping[str, bytes]:
    if not typed and not any(is_yaml(name) and b"qualified" in content for name, content in files.items()):
        return files
    return {**files, **from_archive(plan, Uploaded(files), archive, typed)}
