"""What the index says of a document."""

from calendar import monthrange
from datetime import date, timedelta
from typing import Any

from elastolife.archive.lot_index import accepted_lots
from elastolife.assessment.assessed import Assessed
from elastolife.assessment.result import Assessment
from elastolife.evidence.packaging import Document
from elastolife.plan.quantities import MONTH_H

_HEADING = ("contract", "laboratory", "customer", "prepared_by", "approved_by", "remarks")


def columns_of(document: Document) -> dict[str, Any]:
    result = document.result if isinstance(document.result, Assessment) else None
    due = due_date(document.issued, result.replacement_interval_h) if result else None
    return {
        "number": document.report.number,
        "issued": document.issued.isoformat(),
        "verdict": result and result.verdict,
        "due": due and due.isoformat(),
    }


def details_of(document: Document | None, signer: str | None) -> dict[str, Any]:
    """`document` is None for a PDF that could not be recomputed, of which nothing is known."""
    result = document.result if document else None
    return {
        "kind": document and document.kind,
        **{key: getattr(result, key, None) for key in ("title", "shown_life_h", "replacement_interval_h")},
        **{key: document and getattr(document.report, key) for key in _HEADING},
        "signer": signer,
        **_lots_and_terms(document),
        "sources": [
            {
                "material": each.result.material.name,
                **{key: getattr(each.result.material, key) for key in ("polymer", "vendor", "lot")},
                "contract": each.plan.spec.report.contract,
            }
            for each in (document.assessments if document else ())
        ],
    }


def _lots_and_terms(document: Document | None) -> dict[str, Any]:
    if document and isinstance(document.subject, Assessed) and document.subject.workings.accepted:
        return {"lots": [*accepted_lots(document.subject.workings)]}
    return {"terms": document.terms.plan} if document and document.terms else {}


def due_date(issued: date, interval_h: float | None) -> date | None:
    """The interval counted from the date of issue, by the calendar where it is whole months."""
    if interval_h is None:
        return None
    try:
        if interval_h % MONTH_H:
            return issued + timedelta(hours=interval_h)
        year, month = divmod(issued.year * 12 + issued.month - 1 + int(interval_h / MONTH_H), 12)
        return date(year, month + 1, min(issued.day, monthrange(year, month + 1)[1]))
    except (ValueError, OverflowError):
        return date.max
