"""Any cross-section with all its sizes marked, and the table beside a rolled shape."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from problemgen.figures.subjects.section_outline import draw_section, edges
from problemgen.figures.subjects.section_spans import Axis, Span, spans_along
from problemgen.figures.toolkit import labels, marks
from problemgen.figures.toolkit.geometry import Box, Point, overlap, polar
from problemgen.figures.toolkit.scene import DASHED, THIN, Scene
from problemgen.figures.toolkit.view import View
from problemgen.mechanics.sections.model import Section
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import collected


class Level(NamedTuple):
    name: str
    height: Expr


class _Sheet:
    """The section on the page, and the rows of dimensions that stand round it."""

    def __init__(
        self, s: Scene, v: View, section: Section, room: float, origin: Point, joints: bool
    ) -> None:
        self.s, self.v, self.section = s, v, section
        self.page, left, right = draw_section(s, v, section, room, origin, joints, centred=True)
        self.box = left, origin[1], right, self.page(0, v.value(section.top(v.w)))[1]
        self.boxes = [
            (*self.page(a, b), *self.page(c, d))
            for a, b, c, d in (edges(v, p) for p in section.placed)
        ]
        self.rows: dict[tuple[str, int], list[tuple[float, float]]] = {}
        self.inside: list[float] = []
        self.named: Counter[int] = Counter()

    def _reach(self, axis: Axis, at: float) -> tuple[float, float]:
        """How far the edges at a position run the other way."""
        k, found = "xy".index(axis), list[float]()
        for box, part in zip(self.boxes, self.section.parts, strict=True):
            low, high, start, end = box[k], box[k + 2], box[1 - k], box[3 - k]
            on_low, on_high = abs(low - at) < 1e-6, abs(high - at) < 1e-6
            if part.circle and (on_low or on_high or abs((low + high) / 2 - at) < 1e-6):
                found.append((start + end) / 2)
            elif part.triangle and (on_high or (on_low and axis == "x")):
                found.append(start if axis == "x" else (start + end) / 2)
            elif on_low or on_high:
                found += [start, end]
        return (min(found), max(found)) if found else (self.box[1 - k], self.box[3 - k])

    def _row(self, sides: Sequence[str], low: float, high: float) -> tuple[str, int]:
        """The nearest row that has room."""
        rows = ((side, n) for n in range(40) for side in sides)
        row = next(
            r
            for r in rows
            if all(high <= a + 1e-6 or b <= low + 1e-6 for a, b in self.rows.get(r, ()))
        )
        self.rows.setdefault(row, []).append((low, high))
        return row

    def width(self, span: Span, latex: str) -> None:
        a, b = (self.page(self.v.value(end), 0)[0] for end in (span.low, span.high))
        (foot_a, top_a), (foot_b, top_b) = self._reach("x", a), self._reach("x", b)
        foot, top = max(foot_a, foot_b), min(top_a, top_b)
        gaps = {"top": self.box[3] - top, "bottom": foot - self.box[1]}
        if min(gaps.values()) > 1e-6 and top - foot > 7 and not span.near:
            options = [foot + share * (top - foot) for share in (0.3, 0.7, 0.5)]
            y = max(options, key=lambda y: min([5.0, *(abs(y - other) for other in self.inside)]))
            self.inside.append(y)
            # Its label goes beyond the second end, so that should be the outer one.
            ends = (b, a) if a + b < self.box[0] + self.box[2] - 1e-6 else (a, b)
            marks.dimension(self.s, (ends[0], y), (ends[1], y), latex)
            return
        side = span.near or min(gaps, key=lambda side: round(gaps[side], 6))
        sides = [side] if span.near or abs(gaps["top"] - gaps["bottom"]) > 1 else list(gaps)
        spare = max(0, labels.size(latex)[0] + 2 - (b - a)) / 2
        side, n = self._row(sides, a - spare, b + spare)
        up = 1 if side == "top" else -1
        y = self.box[3] + 4 + 6 * n if up > 0 else self.box[1] - 7 - 6 * n
        for x, start in ((a, top_a), (b, top_b)) if up > 0 else ((a, foot_a), (b, foot_b)):
            self.s.line((x, start + 0.8 * up), (x, y + 1.2 * up), width=THIN)
        marks.dimension(self.s, (a, y), (b, y), latex, 0.01 * up)

    def height(self, span: Span, latex: str, pitch: float) -> None:
        a, b = (self.page(0, self.v.value(end))[1] for end in (span.low, span.high))
        side, n = self._row(("right", "left"), a, b)
        out = 1 if side == "right" else -1
        x = self.box[2 if out > 0 else 0] + out * (5 + pitch * n)
        for y in (a, b):
            start = self._reach("y", y)[out > 0]
            self.s.line((start + 0.8 * out, y), (x + 1.2 * out, y), width=THIN)
        marks.dimension(self.s, (x, a), (x, b), latex, -0.01 * out)

    def name(self, place: int, latex: str) -> None:
        """Within a part that has room for it, and else on a leader from its left side."""
        a, b, c, d = box = self.boxes[place]
        clear = not any(
            overlap(other, (a + 0.1, b + 0.1, c - 0.1, d - 0.1))
            for other in self.boxes
            if other is not box
        )
        if clear and c - a > labels.size(latex)[0] + 2 and d - b > 7:
            self.s.label(
                latex, ((a + c) / 2, (b + 2 * d) / 3), "on", also=[(((a + c) / 2, b + 3), "on")]
            )
            return
        up = 1 if b + d > self.box[1] + self.box[3] + 1e-6 else -1
        part, inset = self.section.parts[place], min(1, (c - a) / 2, (d - b) / 2)
        start = a + inset, (d - inset if up > 0 else b + inset)
        if not part.rectangle:
            start = (a + inset / 2, (b + d) / 2) if part.circle else ((a + c) / 2, b + inset)
        self.named[up] += 1
        end = self.box[0] - 3, self.box[2 + up] + up * (4 * self.named[up] - 0.5)
        self.s.circle(start, 0.25, 0, THIN)
        self.s.line(start, end, width=THIN)
        self.s.label(latex, end, "left")

    def diameters(self) -> None:
        seen: set[str] = set()
        for part, (a, b, c, d) in zip(self.section.parts, self.boxes, strict=True):
            if not part.circle:
                continue
            x, y = (a + c) / 2, (b + d) / 2
            self.s.line((x - 1, y), (x + 1, y), width=THIN)
            self.s.line((x, y - 1), (x, y + 1), width=THIN)
            if part.circle.source not in seen:
                angle = (135, -45, 45, -135)[len(seen) % 4]
                seen.add(part.circle.source)
                rim = polar((x, y), (c - a) / 2, angle)
                beyond = rim[0] - self.box[0] if abs(angle) > 90 else self.box[2] - rim[0]
                latex = marks.DIAMETER + self.v.label(part.circle)
                marks.callout(self.s, latex, rim, angle, 1.42 * beyond + 3)


def dimensioned(
    s: Scene,
    v: View,
    section: Section,
    room: float,
    origin: Point = (0, 0),
    *,
    spans: Sequence[Span] = (),
    levels: Sequence[Level] = (),
    names: Sequence[tuple[int, str]] = (),
    joints: bool = False,
    mirrored: bool = False,
    axes: bool = False,
) -> Box:
    """Draws the section with these sizes, or else those of every part, and gives its box.

    `names` label parts by their places. `joints` keeps the lines between parts.
    """
    sheet = _Sheet(s, v, section, room, origin, joints)
    left, bottom, right, top = sheet.box
    chosen = list(spans) or [
        *spans_along(v, section, "x", mirrored),
        *spans_along(v, section, "y", mirrored),
    ]
    if axes:
        whole = section.properties(v.w)
        marks.centroidal_axes(
            s, sheet.page(whole.x_bar, whole.y_bar), (left, bottom, right - 3, top + 4)
        )
    elif mirrored and joints:
        # A whole line would run through names and sizes, and one across a face looks like a nail.
        for low, high in ((bottom - 2.8, bottom - 0.8), (top + 0.8, top + 2.8)):
            marks.centre_line(s, (origin[0], low), (origin[0], high))
    depth = section.top(v.w)
    for name, height in levels:
        y = sheet.page(0, v.value(height))[1]
        s.line((left - 1, y), (right + 1, y), width=THIN, dashes=DASHED)
        s.label(name, (left - 1, y), "left", "above left", "below left", gap=0.4)
        sheet.inside.append(y)
        if all(abs(y - edge) > 1e-6 for box in sheet.boxes for edge in box[1::2]):
            upper = 2 * y > top + bottom
            chosen.append(Span("y", height, depth) if upper else Span("y", expr("0"), height))
    sized = [(span, collected(f"{span.high} - {span.low}")) for span in chosen]
    texts = [
        (span, v.label(size)) for span, size in sorted(sized, key=lambda pair: v.value(pair[1]))
    ]
    pitch = 3 + max((labels.size(text)[0] for span, text in texts if span.axis == "y"), default=0)
    for span, latex in (pair for pair in texts if pair[1] != "0"):
        if span.axis == "x":
            sheet.width(span, latex)
        else:
            sheet.height(span, latex, pitch)
    sheet.diameters()
    for place, words in names:
        sheet.name(place, rf"\text{{{v.w.fill(words)}}}")
    # Whatever has no dimension of its own can be found from those that do.
    for size in (f for p in section.placed for f in (*p.part.size, p.x, p.foot)):
        for name in size.names:
            v.depicts(name)
    return sheet.box


def tabulated(s: Scene, v: View, title: str, rows: Sequence[Expr], at: Point) -> None:
    """A small ruled table of values, with the middle of its left side at a point."""
    cells = [(v.w.latex(row), v.label(row)) for row in rows if v.shows(row)]
    if not cells:
        return
    x, pitch = at[0], 4.8
    y = at[1] + pitch * (len(cells) + 1) / 2
    end = x + max(11 + max(labels.size(value)[0] for _, value in cells), 2 * len(title) + 2)
    for rule in (y, y - pitch - 0.4, y - pitch * (len(cells) + 1) - 1.4):
        s.line((x, rule), (end, rule), width=THIN)
    heading = r"{\times}".join(rf"\text{{{part}}}" for part in title.split("×"))
    s.label(heading, ((x + end) / 2, y - pitch / 2 - 0.2), "on", fixed=True)
    for n, (letter, value) in enumerate(cells, 1):
        level = y - pitch * (n + 0.5) - 0.9
        s.label(letter, (x, level), "right", fixed=True)
        s.label(value, (x + 8, level), "right", fixed=True)
