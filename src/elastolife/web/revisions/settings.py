"""The laboratory's settings: the part of a plan with which every new study starts, and a logo."""

import io
from collections.abc import Mapping
from dataclasses import dataclass

from elastolife.archive.study_records import Snapshot
from elastolife.plan.document import parse
from elastolife.plan.editing import Tree, as_yaml, get, pruned, put
from elastolife.plan.schema import FORMATS, PlanSpec
from elastolife.plan.validation import validate
from elastolife.problems import InputError, Place, Problem, collecting, refusal
from elastolife.web.form.fields import Binding, changed
from elastolife.web.form.form import Form
from elastolife.web.form.limits import standards
from elastolife.web.form.plan_fields import SETTINGS_GROUPS
from elastolife.web.rendering import render
from elastolife.web.revisions.first import PLAN, usual_terms

_MOST_LOGO_BYTES = 1_000_000
_REST_OF_A_PLAN = {"material": {"name": "-"}, "service": {}, "properties": {"-": {}}}


@dataclass(frozen=True)
class SettingsForm:
    form: Form

    @classmethod
    def of(cls, settings: Snapshot | None, language: str, has_accounts: bool) -> "SettingsForm":
        usual = Snapshot(PLAN, {PLAN: as_yaml({"format": str(FORMATS[-1]), **usual_terms()})})
        return cls(Form(settings or usual, language, has_accounts))

    def binding(self, posted: Mapping[str, str]) -> Binding:
        saved = Binding(self.form, "", SETTINGS_GROUPS, self.form.base, {})
        return Binding(
            self.form, "", SETTINGS_GROUPS, self.form.base, changed(saved.values(), posted.items())
        )

    def html(self, posted: Mapping[str, str], errors: Mapping[str, list[str]]) -> str:
        binding = self.binding(posted)
        values = {"binding": binding, "values": binding.values(), "errors": errors}
        return render(
            "settings_form.html", self.form.language, **values, logo=get(self.form.base, ("report", "logo"))
        )

    def saved(self, posted: Mapping[str, str], logo: bytes | None) -> Snapshot:
        """A problem's key is the name of its field."""
        tree, files = self.form.plan.tree(), dict(self.form.snapshot.files)
        self.binding(posted).write(tree)
        problems: list[Problem] = []
        if logo or posted.get("no_logo"):
            files = {}
            put(tree, ("report", "logo"), None)
        with collecting(problems):
            if logo:
                files = {(name := f"logo.{_picture_format(logo)}"): logo}
                put(tree, ("report", "logo"), name)
        with collecting(problems):
            _check(pruned(tree))
        if problems:
            raise InputError(problems)
        return Snapshot(PLAN, {**files, PLAN: as_yaml(pruned(tree))})


def _check(tree: Tree) -> None:
    validate(PlanSpec, parse(as_yaml(_REST_OF_A_PLAN | tree), "", []))
    if get(tree, ("test", "standard")) not in (None, *standards()):
        raise refusal("choose_one", Place(key="test.standard"))


def _picture_format(content: bytes) -> str:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
            if len(content) <= _MOST_LOGO_BYTES:
                image.verify()
                return "png" if image.format == "PNG" else "jpg"
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        pass
    raise refusal("unfit_logo", Place(key="logo"), limit=_MOST_LOGO_BYTES / 1e6)
