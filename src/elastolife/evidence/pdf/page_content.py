"""What a page paints, and where: its runs of text, and a box around everything else.

It follows a content stream as far as our own pages need. It is no viewer: a figure's labels, which stand in
forms of their own, count as boxes, and colours are not read.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from elastolife.embedded.pdf import unpacked

_MOST_BYTES = 20_000_000
_TOKEN = re.compile(rb"<[0-9A-Fa-f\s]*>|\((?:[^()\\]|\\.)*+\)|/?[^\s/<>()\[\]]+", re.DOTALL)
_POINTS = {b"m", b"l", b"c", b"v", b"y"}
_FILLS = {b"f", b"F", b"f*", b"B", b"B*", b"b", b"b*"}
_STROKES = {b"S", b"s"}

Matrix = Sequence[float]
_IDENTITY = (1.0, 0.0, 0.0, 1.0, 0.0, 0.0)


class Box(NamedTuple):
    """In points, from the page's lower left corner."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, numbers: Sequence[float], matrix: Matrix = _IDENTITY) -> "Box":
        """Around the points (x, y, x, y, ...) once `matrix` has moved them."""
        a, b, c, d, e, f = matrix
        points = list(zip(numbers[::2], numbers[1::2], strict=True))
        xs, ys = [a * x + c * y + e for x, y in points], [b * x + d * y + f for x, y in points]
        return cls(min(xs), min(ys), max(xs), max(ys))

    def cut_to(self, other: "Box") -> "Box":
        return Box(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))

    def overlaps(self, other: "Box") -> bool:
        left, bottom, right, top = self.cut_to(other)
        return left < right and bottom < top

    def holds_middle_of(self, other: "Box") -> bool:
        x, y = (other.left + other.right) / 2, (other.bottom + other.top) / 2
        return self.left <= x <= self.right and self.bottom <= y <= self.top


@dataclass(frozen=True)
class Run:
    """A piece of one line of text."""

    text: str
    box: Box
    size_pt: float
    order: int
    """Its place in `PageContent.ink`."""


@dataclass
class PageContent:
    runs: list[Run] = field(default_factory=list)
    ink: list[Box] = field(default_factory=list)
    """Of all that is painted, text included, in the order of painting."""

    def legible(self) -> list[Run]:
        """The runs that nothing is painted over."""
        return [
            run
            for run in self.runs
            if not any(later.holds_middle_of(run.box) for later in self.ink[run.order + 1 :])
        ]


def content_of(page: Any) -> PageContent:
    """Raises whatever a page of another shape than ours provokes."""
    painter, operands = _Painter(page), list[Any]()
    for token in _TOKEN.findall(unpacked(page["/Contents"], _MOST_BYTES)):
        if token[0] in b"/<(":
            operands.append(token)
        elif token[0] in b"+-.0123456789":
            operands.append(float(token))
        else:
            painter.follow(token, operands)
            operands = []
    return painter.content


class _Font:
    """A font with two bytes a glyph, as ours are."""

    def __init__(self, font: Any) -> None:
        pairs = re.findall(rb"<(\w{4})> <(\w*)>", unpacked(font["/ToUnicode"], _MOST_BYTES))
        self.texts = {int(code, 16): bytes.fromhex(text.decode()).decode("utf-16-be") for code, text in pairs}
        listed = font["/DescendantFonts"][0].get_object()["/W"]
        self.widths = {
            first + index: float(width)
            for first, widths in zip(listed[::2], listed[1::2], strict=True)
            for index, width in enumerate(widths)
        }

    def read(self, operands: Sequence[Any]) -> tuple[str, float]:
        """The text, and its width in units of the font's size."""
        digits = b"".join(each[1:-1] for each in operands if isinstance(each, bytes))
        glyphs = [int(code, 16) for code in re.findall(rb"\w{4}", digits)]
        kerning = sum(each for each in operands if isinstance(each, float))
        width = sum(self.widths.get(glyph, 1000) for glyph in glyphs) - kerning
        return "".join(self.texts.get(glyph, "") for glyph in glyphs), width / 1000


class _Painter:
    def __init__(self, page: Any) -> None:
        self.content = PageContent()
        self._resources, self._fonts = page["/Resources"], dict[bytes, _Font]()
        self._state: dict[str, Any] = {
            "matrix": _IDENTITY,
            "clip": Box.around([float(each) for each in page["/MediaBox"]]),
            "line_width": 1.0,
            "text_mode": 0,
        }
        self._saved: list[dict[str, Any]] = []
        self._path: list[Box] = []
        self._text_matrix: Matrix = _IDENTITY

    def follow(self, operator: bytes, operands: list[Any]) -> None:
        state = self._state
        if operator == b"q":
            self._saved.append(dict(state))
        elif operator == b"Q":
            self._state = self._saved.pop()
        elif operator == b"cm":
            state["matrix"] = _product(operands, state["matrix"])
        elif operator == b"w":
            state["line_width"] = operands[0]
        elif operator == b"Do":
            shown = self._resources["/XObject"][operands[0].decode()]
            matrix = _product([float(each) for each in shown.get("/Matrix", _IDENTITY)], state["matrix"])
            left, bottom, right, top = map(float, shown.get("/BBox", (0, 0, 1, 1)))
            self._paint(_turned(left, bottom, right, top, matrix))
        elif operator in (b"sh", b"BI"):
            self._paint(state["clip"])
        elif operator[:1] == b"T" or operator in (b"BT", b"'", b'"'):
            self._follow_text(operator, operands)
        else:
            self._follow_path(operator, operands)

    def _follow_path(self, operator: bytes, operands: list[Any]) -> None:
        state, path = self._state, self._path
        if operator == b"re":
            x, y, width, height = operands
            path.append(_turned(x, y, x + width, y + height, state["matrix"]))
        elif operator in _POINTS:
            last = path.pop() if path and operator != b"m" else ()
            path.append(Box.around([*last, *Box.around(operands, state["matrix"])]))
        elif operator in (b"W", b"W*") and path:
            state["clip"] = state["clip"].cut_to(Box.around([each for box in path for each in box]))
        elif operator in _FILLS:
            for box in _frame(*path) if operator == b"f*" and len(path) == 2 else path:
                self._paint(box)
        elif operator in _STROKES:
            edge = _turned(0, 0, state["line_width"], state["line_width"], state["matrix"])
            half = (edge.right - edge.left) / 2
            for left, bottom, right, top in path:
                self._paint(Box(left - half, bottom - half, right + half, top + half))
        if operator == b"n" or operator in _FILLS or operator in _STROKES:
            self._path = []

    def _follow_text(self, operator: bytes, operands: list[Any]) -> None:
        state = self._state
        if operator in (b"BT", b"Tm"):
            self._text_matrix = operands or _IDENTITY
        elif operator in (b"Td", b"TD"):
            self._text_matrix = _product([1, 0, 0, 1, *operands], self._text_matrix)
        elif operator == b"Tr":
            state["text_mode"] = operands[0]
        elif operator == b"Tf":
            name, state["size"] = operands
            state["font"] = self._fonts[name] = self._fonts.get(name) or _Font(
                self._resources["/Font"][name.decode()]
            )
        elif operator in (b"TJ", b"Tj", b"'", b'"'):
            (text, width), size = state["font"].read(operands), state["size"]
            matrix = _product(self._text_matrix, state["matrix"])
            box = _turned(0, -0.1 * size, width * size, 0.75 * size, matrix)
            self._text_matrix = _product([1, 0, 0, 1, width * size, 0], self._text_matrix)
            if text.strip() and state["text_mode"] in (0, 1, 2) and state["clip"].holds_middle_of(box):
                self.content.runs.append(Run(text, box, size * abs(matrix[3]), len(self.content.ink)))
            self._paint(box)

    def _paint(self, box: Box) -> None:
        if box.overlaps(self._state["clip"]):
            self.content.ink.append(box.cut_to(self._state["clip"]))


def _frame(first: Box, second: Box) -> Iterator[Box]:
    """A border is drawn as the space between two rectangles."""
    inner, outer = first.cut_to(second), Box.around([*first, *second])
    yield from (outer._replace(top=inner.bottom), outer._replace(bottom=inner.top))
    yield from (outer._replace(right=inner.left), outer._replace(left=inner.right))


def _turned(left: float, bottom: float, right: float, top: float, matrix: Matrix) -> Box:
    return Box.around([left, bottom, right, bottom, right, top, left, top], matrix)


def _product(first: Matrix, then: Matrix) -> Matrix:
    (a, b, c, d, e, f), (g, h, i, j, k, m) = first, then
    return (a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + m)
