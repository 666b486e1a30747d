"""Runs the service until it is interrupted."""

import gc
import socket
from collections.abc import Callable

import uvicorn

from elastolife.problems import Place, refusal
from elastolife.web.app import build
from elastolife.web.service import Service
from elastolife.web.settings import Settings


def serve(settings: Settings, port: int, announce: Callable[[str], None]) -> None:
    """`announce` is given the address once it takes connections. Port 0 is any that is free."""
    with _listening(settings.host, port) as listener:
        service = Service.start(settings)
        try:
            config = uvicorn.Config(
                build(service),
                log_level="warning",
                server_header=False,
                ws="none",
                lifespan="off",
                timeout_graceful_shutdown=30,
            )
            host = f"[{settings.host}]" if ":" in settings.host else settings.host
            announce(f"http://{host}:{listener.getsockname()[1]}/")
            gc.freeze()  # Or a full collection walks everything imported, while health checks wait.
            uvicorn.Server(config).run([listener])
        except KeyboardInterrupt:
            pass
        finally:
            service.workers.close()


def _listening(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        reason = str(error.strerror).partition(" (")[0]  # Python adds the address, which is the place.
        raise refusal("cannot_listen", Place(key=f"{host}:{port}"), reason=reason) from error
    # Connections inherit it. Without it, every answer on a kept connection waits 40 ms for its second packet.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
