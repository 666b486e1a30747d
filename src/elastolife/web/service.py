"""What the routes share."""

from dataclasses import dataclass, field
from typing import cast

from starlette.requests import Request

from elastolife.archive import Archive
from elastolife.archive.studies import Studies
from elastolife.problems import refusal
from elastolife.web.accounts import Accounts, User
from elastolife.web.jobs.reports import warm_up
from elastolife.web.page_cache import PageCache
from elastolife.web.settings import Settings
from elastolife.web.sign_in_attempts import Attempts
from elastolife.web.tenders import Tenders
from elastolife.web.workers import Workers
from elastolife.workflows.issue import Issuing


@dataclass
class Service:
    settings: Settings
    accounts: Accounts | None
    archive: Archive
    workers: Workers
    shown: PageCache = field(default_factory=PageCache)
    tenders: Tenders = field(default_factory=Tenders)
    attempts: Attempts = field(default_factory=Attempts)

    def __post_init__(self) -> None:
        # A locked archive must be reported as that, well before a job's time runs out.
        self.archive.start_serving(wait_s=self.settings.time_limit_s / 4)

    @property
    def studies(self) -> Studies:
        return self.archive.studies

    @classmethod
    def start(cls, settings: Settings) -> "Service":
        accounts = Accounts(settings.accounts) if settings.accounts else None
        archive = Archive(settings.archive, create=True)
        archive.list(limit=0)  # A file that is not an archive is refused now, not at the first request.
        workers = Workers(
            settings.workers, settings.queue, settings.time_limit_s, warm_up, settings.memory_bytes
        )
        return cls(settings, accounts, archive, workers)


def service_of(request: Request) -> Service:
    return cast(Service, request.app.state.service)


def user_of(request: Request) -> User:
    return cast(User, request.state.user)


def preparer_of(request: Request) -> str:
    """Refuses an account that may only read."""
    if not user_of(request).may_prepare:
        raise refusal("needs_preparer")
    return user_of(request).name


def issuer_of(request: Request) -> str:
    """The name that goes into the archive. Refuses an account that may not issue."""
    if not user_of(request).may_issue:
        raise refusal("needs_issuer")
    return user_of(request).name


def issuing(request: Request, idempotency_key: str | None) -> Issuing:
    """One account's keys never meet another's."""
    service, issuer = service_of(request), issuer_of(request)
    own_key = idempotency_key and f"{issuer}/{idempotency_key}"
    return Issuing(service.archive, issuer, service.settings.key, own_key)
