"""`elastolife doctor`."""

import typer

from elastolife.cli.options import Json, OwnLanguage, print_json, speaking


def doctor(as_json: Json = False, language: OwnLanguage = "en") -> None:
    """Check this installation, and name what is missing.

    Writes, verifies, signs and archives a report on simulated data, and keeps nothing.
    """
    import platform

    from elastolife.cli.self_test import run_checks
    from elastolife.problems import printable
    from elastolife.version import __version__
    from elastolife.wording import Wording

    with speaking(language):
        say, checks = Wording(language), []
    machine = {"version": __version__, "python": platform.python_version(), "system": platform.platform()}
    if not as_json:
        print("elastolife {version}, Python {python}, {system}".format(**machine))
    # Plain print, as the library behind `Terminal` may be the very thing that is missing.
    for each in run_checks(language):
        detail = printable(say.format_field(each.detail))
        checks.append({"check": each.check, "state": each.state, "detail": detail})
        if not as_json:
            print(say("doctor.line_with_detail" if detail else "doctor.line", **checks[-1]), flush=True)
    is_sound = all(each["state"] != "failed" for each in checks)
    if as_json:
        print_json({"ok": is_sound, **machine, "checks": checks})
    else:
        print(say("doctor.sound" if is_sound else "doctor.unsound"))
    if not is_sound:
        raise typer.Exit(1)


def register(app: typer.Typer) -> None:
    app.command()(doctor)
