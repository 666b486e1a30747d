"""The catalogue of standards on a terminal."""

from elastolife.cli.terminal import Terminal
from elastolife.plan.criterion import Criterion
from elastolife.plan.standards import built_in_standards
from elastolife.wording import Formatted, phrase


def show_standards(language: str) -> None:
    terminal = Terminal(language)
    for id, standard in built_in_standards().items():
        terminal.line(f"{id}: {standard.name}", style="bold")
        for name, limit in standard.criteria.items():
            criterion = Criterion.of(limit.criterion)
            key = f"criterion.brief.{criterion.measure}.{criterion.direction}"
            brief = phrase(key, amount=criterion.amount, value=criterion.amount)
            label = phrase("cli.any_property") if name == "any" else Formatted(name, "@?property")
            text = phrase("cli.labelled", label=label, text=brief)
            terminal.line(phrase("cli.with_basis", text=text, basis=limit.basis))
        for rule in standard.rules:
            text = phrase(f"rules.rule.{rule.name}", value=rule.value)
            terminal.line(phrase("cli.with_basis", text=text, basis=rule.basis))
        terminal.line()
    terminal.line(phrase("cli.standards_note"))
