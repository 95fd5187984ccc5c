"""Formulas for what a level cut meets: the width there, and the area to one side of it."""

from problemgen.mechanics.sections.model import Placed, Section
from problemgen.mechanics.sections.pieces import Band, tolerance
from problemgen.mechanics.sections.properties import gathered, is_found, print_as
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import collected, product
from problemgen.working.solution import Working


def _weighted(placed: Placed, *factors: Expr | str) -> Expr:
    part = placed.part
    return product("-1" if part.hole else "1", part.ratio or "1", *factors)


def _is_halved(w: Working, placed: Placed, y: Expr) -> bool:
    return abs(w.value(y) - w.value(placed.y)) < 1e-9 * w.value(placed.top)


def chord(w: Working, placed: Placed, y: Expr) -> Expr:
    """A part's own width at a height that it reaches."""
    b, h = placed.part.size
    if placed.part.rectangle or (placed.part.circle and _is_halved(w, placed, y)):
        return b
    up, down = collected(f"{placed.top} - {y}"), collected(f"{y} - {placed.foot}")
    if min(w.value(up), w.value(down) if placed.part.circle else 1) <= 1e-9 * w.value(h):
        return expr("0")
    return expr(f"2*sqrt({up}*{down})") if placed.part.circle else product(b, up, f"1/{h}")


def width(w: Working, section: Section, band: Band, y: Expr) -> Expr:
    """The real width, whatever the materials."""
    met = [section.placed[k] for k in band.members]
    total = gathered([product("-1" if p.part.hole else "1", chord(w, p, y)) for p in met])
    return collected(total.source)


def _arm(high: Expr | str, low: Expr | str, side: int) -> Expr:
    return collected(f"({high}) - ({low})" if side > 0 else f"({low}) - ({high})")


def _segment(w: Working, placed: Placed, y: Expr, axis: Expr, side: int, name: str) -> list[Expr]:
    """A circle's segment: its first moment about the centre, and then the shift to the axis."""
    d, across = placed.part.size[0], chord(w, placed, y)
    area, is_shifted = product("pi", f"{d}^2", "1/8"), not _is_halved(w, placed, axis)
    if not _is_halved(w, placed, y):
        if not is_found(w, f"c_{name}"):
            print_as(w, f"c_{name}", "c")
            print_as(w, f"A_{name}", r"A_{\mathrm{seg}}")
            say = "The cut crosses a circle on a chord $c$. The segment beyond it has a first "
            w.let(f"c_{name}", across, say + "moment $c^3/12$ about the centre.")
        if is_shifted and not is_found(w, f"A_{name}"):
            rise = _arm(y, placed.y, side)
            formula = f"{d}^2/4*acos(2*{rise}/{d}) - {rise}*c_{name}/2"
            w.let(f"A_{name}", formula, "The area of the segment is")
        across, area = expr(f"c_{name}"), expr(f"A_{name}")
    shift = [_weighted(placed, area, _arm(placed.y, axis, side))] if is_shifted else []
    return [_weighted(placed, f"{across}^3", "1/12"), *shift]


def whole(placed: Placed, axis: Expr, side: int = 1) -> Expr:
    """The first moment of all of a part, positive if it is on that side of the axis."""
    return product(placed.area, _arm(placed.y, axis, side))


def _cut(w: Working, placed: Placed, y: Expr, axis: Expr, side: int, name: str) -> list[Expr]:
    if placed.part.circle:
        return _segment(w, placed, y, axis, side, name)
    if placed.part.triangle:
        tall = _arm(placed.top, y, 1)
        arm = _arm(f"{y} + {tall}/3", axis, side)
        tip = _weighted(placed, str(side), chord(w, placed, y), tall, "1/2", arm)
        return [tip] if side > 0 else [whole(placed, axis, side), tip]
    edge = placed.top if side > 0 else placed.foot
    tall = _arm(edge, y, side)
    arm = expr(f"{tall}/2") if y.source == axis.source else _arm(f"({edge} + {y})/2", axis, side)
    return [_weighted(placed, placed.part.size[0], tall, arm)]


def beyond(w: Working, section: Section, y: Expr, side: int) -> list[tuple[Placed, bool]]:
    """The parts above a height, or below it if `side` is -1, and whether each is all there."""
    near, level, found = tolerance(section.pieces(w)), w.value(y), []
    for placed in section.placed:
        least, most = sorted(side * (w.value(edge) - level) for edge in (placed.foot, placed.top))
        if most > near:
            found.append((placed, least > -near))
    return found


def simpler_side(w: Working, section: Section, y: Expr) -> int:
    def work(side: int) -> int:
        parts = beyond(w, section, y, side)
        return sum(2 if full else 3 + 2 * bool(p.part.triangle and side < 0) for p, full in parts)

    return min((1, -1), key=work)


def first_moment(w: Working, section: Section, find: str, y: Expr, axis: Expr, side: int) -> Expr:
    """About the height `axis`, of the area to one side of the height y.

    It writes the steps for any segment of a circle, under names that follow `find`.
    """
    terms: list[Expr] = []
    names: dict[tuple[str, str], str] = {}
    for placed, full in beyond(w, section, y, side):
        # Twin circles share the steps for their segment.
        name = names.setdefault((placed.top.source, placed.foot.source), f"{find}{len(names) + 1}")
        terms += [whole(placed, axis, side)] if full else _cut(w, placed, y, axis, side, name)
    return gathered(terms)


def write_first_moment(
    w: Working, section: Section, find: str, y: Expr, axis: Expr, side: int, say: str = ""
) -> None:
    if (formula := first_moment(w, section, find, y, axis, side)).source != "0":
        w.let(find, formula, say)
    else:
        w.state(find, 0, f"{section.top(w)}^3", "No area lies beyond it.")
