"""One SQLite file that holds reports and their index. Entries are only ever appended."""

from elastolife.evidence.archive.auditing import Audit
from elastolife.evidence.archive.records import Filters, Listing, Notice, Record
from elastolife.evidence.archive.store import Archive

__all__ = ["Archive", "Audit", "Filters", "Listing", "Notice", "Record"]
