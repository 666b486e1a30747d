"""`elastolife serve`."""

from pathlib import Path
from typing import Annotated

import typer

from elastolife.cli.options import OwnLanguage, Sign, TimestampUrl, Trust, speaking


def serve(
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="Any address but this machine's own needs --accounts.")
    ] = "127.0.0.1",
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any that is free.")
    ] = 8000,
    archive: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Default: archive.db in your own settings folder, as printed."),
    ] = None,
    accounts: Annotated[
        Path | None, typer.Option(metavar="FILE", help='Require signing in. "elastolife account" makes it.')
    ] = None,
    sign: Sign = None,
    timestamp_url: TimestampUrl = None,
    trust: Trust = None,
    workers: Annotated[int, typer.Option(min=1, max=64, metavar="N", help="Analyses that run at once.")] = 2,
    time_limit: Annotated[int, typer.Option(min=1, metavar="SECONDS", help="For one analysis.")] = 120,
    upload_limit: Annotated[int, typer.Option(min=1, metavar="MB", help="For one request.")] = 64,
    memory_limit: Annotated[int, typer.Option(min=500, metavar="MB", help="For one analysis.")] = 2000,
    language: OwnLanguage = "en",
) -> None:
    """Serve the web pages and the HTTP API."""
    from elastolife.cli.delivery import Delivery, trusted, user_name
    from elastolife.cli.terminal import Terminal
    from elastolife.web import server
    from elastolife.web.settings import Settings
    from elastolife.wording import phrase

    path = (archive or Path(typer.get_app_dir("elastolife")) / "archive.db").absolute()

    def announce(address: str) -> None:
        terminal = Terminal(language)
        terminal.line(phrase("web.serve.open", address=address), style="bold")
        terminal.line(phrase("web.serve.archive", path=str(path)))
        terminal.line(phrase("web.serve.with_accounts" if accounts else "web.serve.alone"))

    with speaking(language):
        settings = Settings(
            archive=path,
            host=host,
            accounts=accounts,
            local_user=user_name(),
            key=Delivery.asked(sign, timestamp_url, None, language).key,
            trust=tuple(trusted(trust)),
            workers=workers,
            queue=8 * workers,
            time_limit_s=time_limit,
            memory_bytes=memory_limit * 1_000_000,
            upload_bytes=upload_limit * 1_000_000,
        )
        server.serve(settings, port, announce)


def register(app: typer.Typer) -> None:
    app.command()(serve)
