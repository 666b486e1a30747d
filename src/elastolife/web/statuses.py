"""Requests that the service turns down, and the HTTP status of each."""

import logging
from collections.abc import Mapping

from elastolife.problems import InputError

RETRY_AFTER_S = 10

STATUS_OF: Mapping[str, int] = {
    "bad_request": 400,
    "foreign_host": 400,
    "not_signed_in": 401,
    "wrong_password": 401,
    "cross_site": 403,
    "needs_issuer": 403,
    "needs_preparer": 403,
    "own_submission": 403,
    "proxy_needs_accounts": 403,
    "no_such_page": 404,
    "no_such_tender": 404,
    "no_lots": 404,
    "no_such_study": 404,
    "no_such_revision": 404,
    "no_calendar": 404,
    "no_blank_sheet": 404,
    "wrong_method": 405,
    "idempotency_key_reused": 409,
    "number_in_use": 409,
    "study_changed": 409,
    "settings_changed": 409,
    "study_issued": 409,
    "not_submitted": 409,
    "being_revised": 409,
    "upload_too_large": 413,
    "too_many_attempts": 429,
    "unexpected": 500,
    "worker_died": 500,
    "accounts_unusable": 500,
    "archive_damaged": 500,
    "archive_unusable": 500,
    "archive_gone": 500,
    "not_an_archive": 500,
    "timestamp_failed": 502,
    "archive_busy": 503,
    "no_temporary_space": 503,
    "service_busy": 503,
    "out_of_time": 504,
    "out_of_memory": 507,
    "no_such_report": 404,
}
"""By the code of a problem. Any other is bad input: 422."""

HEADERS_OF: Mapping[int, Mapping[str, str]] = {
    401: {"WWW-Authenticate": "Bearer"},
    429: {"Retry-After": "60"},
    503: {"Retry-After": str(RETRY_AFTER_S)},
}


def status_of(error: InputError) -> int:
    return STATUS_OF.get(error.problems[0].code, 422)


def log_if_ours(error: InputError) -> None:
    """Whoever runs the service must hear of a fault in its archive or its disk."""
    if (code := error.problems[0].code).startswith("archive_") or code in (
        "not_an_archive",
        "no_temporary_space",
    ):
        logging.getLogger("elastolife").error("%s", error.problems[0].describe())


def is_transient(error: InputError) -> bool:
    """Whether the fault is the service's, so that the same input may do later."""
    return status_of(error) >= 500
