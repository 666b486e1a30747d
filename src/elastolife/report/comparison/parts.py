"""What a comparison shows, in its PDF and on its web page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from string import ascii_lowercase
from typing import Any

from elastolife.assessment import headline
from elastolife.assessment.criterion_wording import brief_criterion
from elastolife.assessment.findings import Finding
from elastolife.comparison import Compared, sentences
from elastolife.comparison.compared import agreed
from elastolife.comparison.likeness import by_property
from elastolife.comparison.standings import Standings
from elastolife.comparison.vendors import Vendor
from elastolife.plan.draft import is_draft
from elastolife.plan.schema import ReportSpec
from elastolife.report.blocks import Gallery, table_block
from elastolife.report.comparison import bids, charts, tables, without_life
from elastolife.report.conditions import Facts, material_in_words
from elastolife.report.figures.canvas import shortened, width_mm
from elastolife.report.provenance import file_hashes
from elastolife.wording import Formatted, Text, Wording, phrase

_LABEL_MM = 38.0
"""The room for a vendor's name in a legend or a table of figures."""
_MOST_LIMITS = 6


@dataclass(frozen=True)
class VendorRow:
    """One vendor: its row on page 1, and its own section."""

    vendor: Vendor
    place: int
    """In the order given, from 0."""
    tag: str | None
    """Its rank or, where names are shortened, a letter."""
    verdict: str | None
    """None for an unlike test: a pass on another criterion is not a pass on this one."""
    cost: Text | None
    reason: Text | None
    """Why it is not ranked."""
    why: Text | None
    """The same at more length."""
    facts: Facts
    findings: Sequence[tuple[Text, Finding]]


def page_parts(comparison: Compared, gallery: Gallery) -> dict[str, Any]:
    """All that a template shows. The figures are drawn into `gallery`, except for the chart `spans`."""
    standings = comparison.standings
    tags, labels = _tags_and_labels(standings)
    return {
        **_context(comparison, gallery.say),
        **_on_terms(standings, gallery),
        **_sections(standings, gallery, labels),
        "lines": [_line(standings, vendor, tags[vendor]) for vendor in standings.listed],
        "notes": list(_notes(standings)),
        "has_no_lives": standings.has_no_lives,
        "results": (grid := without_life.overview(standings, labels)) and table_block(grid),
        "spans": charts.overview(standings, labels),
    }


def _tags_and_labels(standings: Standings) -> tuple[dict[Vendor, str | None], dict[Vendor, str]]:
    """Names that are cut short may look the same, so each then starts with its rank or a letter."""
    tags: dict[Vendor, str | None] = {vendor: str(n) for n, vendor in enumerate(standings.ranked, 1)}
    if standings.has_no_lives:
        tags = {vendor: str(n) for n, vendor in enumerate(standings.by_index, 1)}
    if all(width_mm(vendor.name) <= _LABEL_MM for vendor in standings.vendors):
        return dict.fromkeys(standings.unranked) | tags, {each: each.name for each in standings.vendors}
    tags = {
        each: f"({letter})" for each, letter in zip(standings.unranked, ascii_lowercase, strict=False)
    } | tags
    cut = {each: shortened(each.name, _LABEL_MM - 4).replace(" ", "\u00a0") for each in standings.vendors}
    return tags, {each: f"{tags[each]}\u00a0{cut[each]}" for each in standings.vendors}


def _context(comparison: Compared, say: Wording) -> dict[str, Any]:
    standings, heading = comparison.standings, comparison.result.report
    report = ReportSpec.model_construct(**heading.model_dump(exclude={"title"}))
    bundles = {f"{n}/": vendor.workings.plan.bundle for n, vendor in enumerate(standings.vendors, 1)}
    bundles |= {"terms/": standings.terms.bundle} if standings.terms else {}
    return {
        "title": heading.title or say.format_field(sentences.title(standings)),
        "report": report.model_dump(),
        "draft": is_draft(report),
        "simulated": any(vendor.spec.test.simulated for vendor in standings.vendors),
        "logo": None,
        "identity": _identity(comparison),
        "limits": _limits(standings),
        "answer": sentences.answer(standings),
        "cautions": list(headline.cautions(standings.alike[0].workings))
        if standings.ranked or standings.has_no_lives
        else [],
        "is_check": len(standings.vendors) == 1,
        "priced": any(vendor.cost_per_year for vendor in standings.ranked),
        "several_properties": any(len(vendor.judged) > 1 for vendor in standings.vendors),
        "differences": [sentences.remark(each, in_full=True) for each in standings.differences],
        "warnings": [sentences.remark(each, in_full=True) for each in standings.warnings],
        "by_assured": any(vendor.spec.requirement.rule == "assured" for vendor in standings.ranked),
        "joint_confidence": standings.joint_confidence,
        **file_hashes(bundles),
    }


def _on_terms(standings: Standings, gallery: Gallery) -> dict[str, Any]:
    return {
        "terms_file": standings.terms and standings.terms.bundle.plan,
        "requests": [text for _, text in bids.requests(standings)],
        "departures": [gallery.block(bids.departures(*each)) for each in bids.bids_of(standings)],
    }


def _identity(comparison: Compared) -> Facts:
    standings, heading = comparison.standings, comparison.result.report
    facts: list[tuple[str, Text | None]] = [
        ("label.material", agreed(vendor.spec.material.name for vendor in standings.vendors)),
        ("label.customer", heading.customer),
        ("label.contract", heading.contract),
    ]
    if standings.alike:
        first, required_h = standings.alike[0], standings.required_h
        index_c = first.spec.requirement.min_thermal_index
        facts += [
            (
                "label.service",
                headline.service_in_words(first.workings) if first.spec.service.model_fields_set else None,
            ),
            (
                "index.required",
                None
                if index_c is None or standings.warns_of("required_index")
                else Formatted(index_c, "temp"),
            ),
            ("comparison.required", Formatted(required_h, "duration") if required_h else None),
            ("label.medium", agreed(vendor.spec.test.medium for vendor in standings.alike)),
        ]
    return [(phrase(key), text) for key, text in facts if text]


def _limits(standings: Standings) -> list[Text]:
    """What the ranked lives are lives to, if it fits on a line or two."""
    judged = max((vendor.judged.values() for vendor in standings.alike), key=len, default=())
    limits: list[Text] = [
        phrase("comparison.limit", label=each.label, limit=brief)
        if (brief := brief_criterion(each.study))
        else each.label
        for each in judged
    ]
    return limits if len(limits) <= _MOST_LIMITS else []


def _notes(standings: Standings) -> Iterator[tuple[str, Text]]:
    """For page 1, by severity, the most important first."""
    yield from (("difference", sentences.remark(each)) for each in standings.differences)
    yield from bids.notes(standings)
    yield from (("warning", sentences.remark(each)) for each in standings.warnings)
    yield from (("warning", each) for each in sentences.drafts(standings))
    yield from (("note", each) for each in sentences.asides(standings))
    yield from (
        ("warning", each)
        for each in sentences.concerns_of(
            standings, standings.alike if standings.has_no_lives else standings.ranked[:1]
        )
    )


def _sections(standings: Standings, gallery: Gallery, labels: charts.Labels) -> dict[str, Any]:
    costs = tables.costs(standings, labels)
    return {
        "pairs": gallery.block(tables.pairs(standings, labels)) if standings.matches else None,
        "asides": list(sentences.asides(standings)),
        "costs": costs and gallery.block(costs),
        "properties": [
            (
                next(iter(outcomes.values())).label,
                gallery.block(
                    without_life.of_property(standings, outcomes, labels)
                    or tables.of_property(standings, outcomes, labels)
                ),
                gallery.rows(charts.overlays(standings, outcomes, labels)),
            )
            for outcomes in by_property(standings.with_results)
        ],
    }


def _line(standings: Standings, vendor: Vendor, tag: str | None) -> VendorRow:
    reason, spec, outcomes = standings.reason(vendor), vendor.spec, vendor.judged.values()
    material, is_answered = spec.material, reason in ("acceptance", "index")
    ovens_c = sorted(
        {oven_c for each in outcomes for oven_c in each.data.table.take(each.data.exclusion < 0).ovens_c()}
    )
    excluded = sum(len(each.study.excluded) for each in outcomes)
    reasons = [*dict.fromkeys(spec.reason for each in outcomes for spec in each.study.spec.exclude)]
    facts: dict[str, Text | None] = {
        "terms.label": headline.sentence(vendor.workings) if vendor.bid and vendor.is_complete else None,
        "comparison.own_result": headline.sentence(vendor.submitted.workings),
        "label.material": material_in_words(material),
        "label.lot": material.lot,
        "label.laboratory": spec.report.laboratory,
        "label.number": phrase("comparison.draft_number", number=spec.report.number)
        if vendor.is_draft
        else spec.report.number,
        "label.specimen": spec.test.specimen,
        "label.ovens": Formatted(ovens_c, "temp") if ovens_c else None,
        "summary.method": Formatted([*dict.fromkeys(each.method_in_words for each in outcomes)] or None),
        "comparison.excluded": phrase("comparison.rows", count=excluded, reasons=reasons)
        if excluded
        else None,
        "comparison.files": f"{standings.vendors.index(vendor) + 1}/{vendor.workings.plan.bundle.plan}",
    }
    return VendorRow(
        vendor=vendor,
        place=standings.vendors.index(vendor),
        tag=tag,
        verdict=vendor.verdict if vendor in standings.alike else None,
        cost=None if reason else sentences.cost(vendor),
        reason=without_life.result_in_words(vendor)
        if is_answered
        else Formatted(reason, "@comparison.brief_reason")
        if reason
        else None,
        why=sentences.why_unranked(standings, vendor) if reason and not is_answered else None,
        facts=[(phrase(key), text) for key, text in facts.items() if text],
        findings=[
            (each.label, found) for each in vendor.workings.outcomes.values() for found in each.findings
        ],
    )
