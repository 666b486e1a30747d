"""`elastolife account`: who may use the service."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from elastolife.cli.options import OwnLanguage, speaking

if TYPE_CHECKING:
    from elastolife.web.accounts import Accounts

Name = Annotated[str, typer.Argument(metavar="NAME", help="The name that goes into the archive's entries.")]
File = Annotated[Path, typer.Option("--accounts", metavar="FILE", help="The file of accounts.")]

commands = typer.Typer(
    help="Manage the accounts and API tokens of the service.", no_args_is_help=True, rich_markup_mode=None
)


@contextmanager
def _changing(
    file: Path, language: str, done: str, name: str, *, create: bool = False
) -> Iterator["Accounts"]:
    """Says `done` on standard error, which leaves standard output to a new token."""
    from elastolife.problems import printable
    from elastolife.web.accounts import Accounts
    from elastolife.wording import Wording

    with speaking(language):
        yield Accounts(file, create=create)
    print(Wording(language)(f"web.account.{done}", name=printable(name)), file=sys.stderr)


def _new_password(language: str) -> str:
    """Typed twice at a terminal, or else the first line of standard input."""
    from getpass import getpass

    from elastolife.problems import refusal
    from elastolife.wording import Wording

    if not sys.stdin.isatty():
        return sys.stdin.readline()
    first, second = (getpass(Wording(language)(f"web.account.{key}") + " ") for key in ("ask", "again"))
    if first != second:
        raise refusal("passwords_differ")
    return first


@commands.command()
def add(
    name: Name,
    accounts: File,
    role: Annotated[
        str,
        typer.Option(
            metavar="reader|preparer|issuer", help="A preparer works on studies. An issuer also approves."
        ),
    ] = "reader",
    no_password: Annotated[
        bool, typer.Option("--no-password", help="For a program, with tokens only.")
    ] = False,
    language: OwnLanguage = "en",
) -> None:
    """Add an account, making the file if need be. The password is asked for, or read from standard input."""
    with _changing(accounts, language, "added", name, create=True) as held:
        held.add(name, role, None if no_password else _new_password(language))


@commands.command()
def password(name: Name, accounts: File, language: OwnLanguage = "en") -> None:
    """Set a new password, and sign the account out of every browser."""
    with _changing(accounts, language, "changed", name) as held:
        held.set_password(name, _new_password(language))


@commands.command()
def token(name: Name, accounts: File, language: OwnLanguage = "en") -> None:
    """Print a new API token. It is shown this once."""
    with _changing(accounts, language, "token", name) as held:
        print(held.new_token(name))


@commands.command()
def revoke(name: Name, accounts: File, language: OwnLanguage = "en") -> None:
    """End all the account's API tokens and browser sessions."""
    with _changing(accounts, language, "revoked", name) as held:
        held.revoke_tokens(name)


@commands.command()
def remove(name: Name, accounts: File, language: OwnLanguage = "en") -> None:
    """Remove an account. Its entries in the archive keep its name."""
    with _changing(accounts, language, "removed", name) as held:
        held.remove(name)


@commands.command("list")
def list_accounts(accounts: File, language: OwnLanguage = "en") -> None:
    """List the accounts."""
    from elastolife.cli.terminal import Terminal
    from elastolife.web.accounts import Accounts
    from elastolife.wording import phrase

    with speaking(language):
        rows = [[user.name, user.role, tokens] for user, tokens in Accounts(accounts).listed()]
    header = [phrase(f"web.account.{key}") for key in ("name", "role", "tokens")]
    Terminal(language).table(header, rows)


def register(app: typer.Typer) -> None:
    app.add_typer(commands, name="account")
