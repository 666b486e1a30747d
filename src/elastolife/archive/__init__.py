"""One SQLite file that holds reports and their index. Entries are only ever appended."""

from elastolife.archive.auditing import Audit
from elastolife.archive.records import Filters, Listing, Notice, Record
from elastolife.archive.store import Archive

__all__ = ["Archive", "Audit", "Filters", "Listing", "Notice", "Record"]
