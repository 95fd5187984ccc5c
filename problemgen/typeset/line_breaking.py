"""Breaking a long equation into lines, the same way for every engine."""

import re
from dataclasses import dataclass
from functools import lru_cache

from problemgen.working.extent import extent
from problemgen.working.steps import THEN

WIDTH = 40.0
"""Ems that a displayed equation may take on the narrowest page."""

_TOKEN = re.compile(r"\\left(?![a-z])|\\right(?![a-z])|\\[{}]|[{}()\[\]]| [-+=] ")
_JOINT = re.compile(rf"({re.escape(THEN)}| \\;(?:[<>]|\\[lg]e)\\; )")
"""Between statements, or between the two sides of a check that compares them."""


@dataclass(frozen=True)
class Line:
    latex: str
    indent: str = ""
    """Mathematics to leave room for, so that equals signs line up."""
    tight: bool = False
    """It may not fit, so the engine should measure it, and shrink it if it must."""


def _split(latex: str, signs: str) -> list[str]:
    """Pieces that each start at one of the signs, outside all brackets."""
    cuts, depth = [0], 0
    for token in _TOKEN.finditer(latex):
        text = token[0]
        if text in ("{", "(", "[", r"\left"):
            depth += 1
        elif text in ("}", ")", "]", r"\right"):
            depth -= 1
        elif depth == 0 and text[1] in signs and token.start():
            cuts.append(token.start())
    return [latex[a:b] for a, b in zip(cuts, [*cuts[1:], None], strict=True)]


@lru_cache(maxsize=4096)
def lines(latex: str, width: float = WIDTH) -> list[Line]:
    """Breaks between statements, then at equals signs, and last of all within a side."""
    first, *rest = _JOINT.split(latex)
    rows = [first]
    for joint, statement in zip(rest[::2], rest[1::2], strict=True):
        if extent(rows[-1] + joint + statement)[0] <= width:
            rows[-1] += joint + statement
        else:
            rows.append(joint.removeprefix(r" \quad") + statement)
    return [line for row in rows for line in _at_signs(row, width)]


def _at_signs(latex: str, width: float) -> list[Line]:
    if (whole := extent(latex)[0]) <= width:
        return [Line(latex, tight=whole > 0.88 * width)]
    pieces = _split(latex, "=")
    if pieces[-1] == " = 0":  # too little for a line of its own
        pieces[-2:] = ["".join(pieces[-2:])]
    subject, *sides = pieces
    short = bool(sides) and extent(subject)[0] < width / 5
    indent = subject if short else r"\quad"
    if short:
        subject += sides.pop(0)
    rows = [["", ""]]

    def fits(piece: str) -> bool:
        return extent(rows[-1][0] + rows[-1][1] + piece)[0] <= width

    for side in (subject, *sides):
        if rows[-1][1] and not fits(side):
            rows.append([indent, ""])
        for place, term in enumerate([side] if fits(side) else _split(side, "+-")):
            if place and not fits(term):
                rows.append([indent + r"\qquad", ""])
            rows[-1][1] += term
    return [Line(row, lead, extent(lead + row)[0] > 0.88 * width) for lead, row in rows]
