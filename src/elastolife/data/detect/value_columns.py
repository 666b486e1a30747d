"""The rules by which the columns of a property's readings are chosen, in order."""

from dataclasses import dataclass
from functools import cached_property

from elastolife.data.detect.before_after import is_change, take_pairs
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.lines import line_text
from elastolife.data.detect.request import THICKNESSES, TableRequest
from elastolife.data.detect.rules import first_answer
from elastolife.data.detect.series import Series, aged_only, candidates, only_one, series_of, titles_of
from elastolife.data.detect.titles import is_named, is_other, naming_title, titled
from elastolife.plan.known import known_property

_FROM_THICKNESSES = Series([])


def value_columns(layout: TableLayout, request: TableRequest) -> Series:
    """Empty where compression set comes from thicknesses."""
    return first_answer(_VALUE_RULES, _Values(layout, request)) or only_one(layout, "value", [])


@dataclass(frozen=True)
class _Values:
    """The columns that could hold a property's readings, in groups."""

    layout: TableLayout
    request: TableRequest

    @cached_property
    def ours(self) -> list[Series]:
        """Those named like the property. Its unaged readings alone do not make it so."""
        free = [column for column in self.layout.free() if column.says.statistic != "spread"]
        named = [column for column in free if is_named(column, self.request) and not column.says.is_unaged]
        return series_of(self.layout, named, self.request.names)

    @cached_property
    def others(self) -> list[Series]:
        """A retention beside unnamed specimens is not among them: it was worked out from those."""
        columns = [
            c for c in aged_only(candidates(self.layout)) if c.says.is_unaged or not is_named(c, self.request)
        ]
        found = series_of(self.layout, columns, self.request.names)
        has_plain = any(not (each.stems or each.says.statistic or each.says.scale) for each in found)
        return [each for each in found if each.stems or not (has_plain and each.says.scale)]

    @cached_property
    def unnamed(self) -> list[Series]:
        """Such as #1 to #5, or "Result"."""
        return [series for series in self.others if not series.stems and not series.says.statistic]

    @cached_property
    def possible(self) -> list[Series]:
        """The others, but for known properties and for means of single readings that stand beside them."""
        singles = [series.stems for series in self.others if not series.says.statistic]
        return [
            series
            for series in self.others
            if not is_other(series.stems, self.request)
            if not (series.says.statistic and singles and series.stems in ((), *singles))
        ]

    def one_of(self, found: list[Series]) -> Series:
        return only_one(self.layout, "value", found)


def _three_thicknesses(values: _Values) -> Series | None:
    """ "h0, h1, hs", unless a column holds the compression set itself."""
    has_all = all(role in values.layout.keys for role in THICKNESSES)
    is_asked_for = bool({*THICKNESSES} & {*values.request.spec.columns})
    return _FROM_THICKNESSES if has_all and (is_asked_for or not values.ours) else None


def _before_and_after(values: _Values) -> Series | None:
    """ "Mass before, Mass after" for mass_change, unless a column holds the change itself."""
    if is_change(values.request.name) and values.ours:
        return None
    return take_pairs(values.layout, values.request)


def _specimens_beside_their_mean(values: _Values) -> Series | None:
    """ "#1, #2, #3, Mean elongation"."""
    has_only_means = values.ours and all(series.says.statistic for series in values.ours)
    return values.one_of(values.unnamed) if has_only_means and values.unnamed else None


def _named_like_the_property(values: _Values) -> Series | None:
    """ "Elongation (%)". Single readings go before their mean, and values before their retention."""
    singles = [series for series in values.ours if not series.says.statistic] or values.ours
    return (
        values.one_of([series for series in singles if not series.says.scale] or singles) if singles else None
    )


def _under_its_title(values: _Values) -> Series | None:
    """ "#1, #2, #3" under the title "Elongation"."""
    is_titled = values.unnamed and titled(values.layout.block, values.request)
    return values.one_of(values.unnamed) if is_titled else None


def _a_thickness_is_lacking(values: _Values) -> None:
    """ "h0, h1" with no spacer."""
    lacking = [role for role in THICKNESSES if role not in values.layout.keys]
    if 0 < len(lacking) < len(THICKNESSES):
        raise values.layout.refusal("no_column", role=lacking[0])


def _of_another_property(values: _Values) -> None:
    """ "Hardness", or "#1, #2" under that title, when elongation is asked for."""
    title = naming_title(values.layout.block, values.request)
    if values.possible and values.unnamed and title and not title[1]:
        raise values.layout.refusal("other_property", name=values.request.name, found=[line_text(title[0])])
    if values.others and not values.possible:
        raise values.layout.refusal(
            "other_property", name=values.request.name, found=titles_of(values.others)
        )


def _the_only_figures(values: _Values) -> Series | None:
    """The one group that is left, whatever its header. "Value" goes before a column such as "Load"."""
    is_generic = [series for series in values.unnamed if series.says.is_marked or not series.says.specimen]
    is_clear = len(values.unnamed) == len(is_generic) == 1 and len(values.possible) > 1
    is_clear &= all(_is_setting(each) for each in values.possible if each not in values.unnamed)
    return values.one_of(values.unnamed if is_clear else values.possible) if values.possible else None


def _is_setting(series: Series) -> bool:
    """Whether a single column beside the readings has a name, and that is no known property's."""
    says = series.says
    is_plain = not (
        says.specimen or says.scale or any(says.conditions) or any(map(known_property, series.stems))
    )
    return len(series.columns) == 1 and bool(series.stems) and is_plain


def _a_blank_column(values: _Values) -> Series | None:
    """A sheet that has not been filled in yet."""
    blank = [
        c for c in values.layout.free() if not (c.says.role or c.says.statistic or values.layout.sample(c))
    ]
    return values.one_of(series_of(values.layout, blank[:1], ()))


_VALUE_RULES = (
    _three_thicknesses,
    _before_and_after,
    _specimens_beside_their_mean,
    _named_like_the_property,
    _under_its_title,
    _a_thickness_is_lacking,
    _of_another_property,
    _the_only_figures,
    _a_blank_column,
)
