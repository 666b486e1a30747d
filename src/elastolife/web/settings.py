"""How a service is set up."""

import ipaddress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from elastolife.problems import Place, refusal

if TYPE_CHECKING:
    from elastolife.evidence.signing import Key


@dataclass(frozen=True)
class Settings:
    archive: Path
    host: str = "127.0.0.1"
    accounts: Path | None = None
    local_user: str = "local"
    """The issuer's name where there are no accounts."""
    key: "Key | None" = None
    """Signs the reports that are issued."""
    trust: tuple[bytes, ...] = ()
    """Certificates whose signatures count as valid."""
    workers: int = 2
    queue: int = 16
    """Jobs that may wait for a worker."""
    time_limit_s: float = 120
    upload_bytes: int = 64_000_000
    memory_bytes: int = 2_000_000_000
    """For one job, with the libraries that its worker has loaded."""

    def __post_init__(self) -> None:
        if self.accounts is None and not is_loopback(self.host):
            raise refusal("needs_accounts", Place(key="--host"), value=self.host)


def is_loopback(host: str) -> bool:
    """By its spelling alone: a name that merely resolves to this machine is somebody else's to change."""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"
