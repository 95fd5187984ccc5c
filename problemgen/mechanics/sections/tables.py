"""The centroid and second moment of a section, worked in a table of its parts."""

from collections.abc import Mapping, Sequence

from problemgen.mechanics.base import Procedure
from problemgen.mechanics.sections.model import Section
from problemgen.working.entries import Point, Table
from problemgen.working.expression import expr
from problemgen.working.fields import Name
from problemgen.working.solution import Working


def _heading(w: Working, latex: str, name: str) -> str:
    return f"${latex}$ (${w.quantity(name).unit.latex}$)"


def _cell(formula: str) -> str:
    return f"{{{{ {formula} | number }}}}"


def _worked(name: str) -> str:
    return f"{{{{ {name} | worked }}}}"


def _titles(section: Section) -> list[str]:
    names = [part.name or ("hole" if part.hole else part.kind) for part in section.parts]
    return [f"{number}. {name.capitalize()}" for number, name in enumerate(names, 1)]


def of_parts(
    w: Working, section: Section, columns: Mapping[str, str], worked: Sequence[str] = ()
) -> Table:
    """A row for each part. Each column's symbol has the start of the names of its steps.

    The columns that are `worked`, or else all, show their arithmetic.
    """
    head = ["Part"]
    for latex, stem in columns.items():
        # A plain zero has no unit.
        names = (f"{stem}{n + 1}" for n in range(len(section.parts)))
        head.append(_heading(w, latex, max(names, key=lambda name: abs(w.values[name]))))
    cells = [(_worked if key in (worked or columns) else _cell, s) for key, s in columns.items()]
    titles = enumerate(_titles(section), 1)
    return Table(head, [[title, *(f(f"{stem}{n}") for f, stem in cells)] for n, title in titles])


@Procedure
def centroid(
    w: Working, section: Section, find: Name = "y_bar", tag: str = "", axis: str = "neutral axis"
) -> None:
    """The height of the centroid above the bottom face. It also finds `A_1`, `y_1`… for the parts.

    A section that is symmetrical about mid-depth gets no table. If those names are taken, a `tag`
    such as s makes them `A_s1`, `y_s1`…
    """
    numbers = range(1, len(section.parts) + 1)
    for n, placed in zip(numbers, section.placed, strict=True):
        w.let(f"A_{tag}{n}", placed.area, silent=True)
        w.let(f"y_{tag}{n}", placed.y, silent=True)
        w.symbols = {**{f"{v}_{tag}{n}": f"{v}_{{{n}}}" for v in "Ay"}, **w.symbols}
    area, moment = (
        " + ".join(f"A_{tag}{n}" for n in numbers),
        " + ".join(f"A_{tag}{n}*y_{tag}{n}" for n in numbers),
    )
    mean, drawn = (
        f"({moment}) / ({area})",
        {"section": section, "y_bar": expr(find), "neutral": axis == "neutral axis"},
    )
    if section.is_symmetrical(w):
        # A known mistake in one part must still move the centroid, so the formula stays whole.
        w.let(find, mean, silent=True)
        say = (
            f"Split the section into parts. It is symmetrical, so the {axis} is at "
            f"mid-depth: ${w.symbol(find)}$ = {{{{ {find} }}}}."
        )
        w.illustrate("numbered_parts", drawn, say, goes_with=[find])
        w.award(Point(f"{axis.capitalize()} at mid-depth", 0.5))
        return
    say = "Split the section into parts, and measure heights from the bottom face."
    w.illustrate("numbered_parts", drawn, say, goes_with=[find])
    w.award(Point("Section split into parts", 0.5))
    rows = [
        [title, _worked(f"A_{tag}{n}"), _worked(f"y_{tag}{n}"), _cell(f"A_{tag}{n}*y_{tag}{n}")]
        for n, title in zip(numbers, _titles(section), strict=True)
    ]
    head = [
        "Part",
        _heading(w, "A", f"A_{tag}1"),
        _heading(w, "y", f"y_{tag}1"),
        _heading(w, "A y", f"A_{tag}1*y_{tag}1"),
    ]
    w.remark(
        "Each part has area $A$, with its own centroid at height $y$.",
        table=Table(head, [*rows, ["Sum", _cell(area), "", _cell(moment)]], total=True),
        goes_with=[find],
        point="Areas and heights",
    )
    say = "The centroid is at the mean height, weighted by area."
    if axis == "neutral axis":
        say = "The neutral axis passes through the centroid, which is the mean height weighted by area."
    w.let(find, mean, say, point="Height of the centroid")


@Procedure
def second_moment(
    w: Working,
    section: Section,
    find: Name = "I",
    centroid: Name = "y_bar",
    tag: str = "",
    axis: str = "neutral axis",
) -> None:
    """The second moment about the horizontal centroidal axis. It follows `sections.centroid`."""
    numbers = range(1, len(section.parts) + 1)
    for n, placed in zip(numbers, section.placed, strict=True):
        w.let(f"I_G{n}", placed.own_x, silent=True)
        w.let(f"h_G{n}", f"y_{tag}{n} - {centroid}", silent=True)
        w.let(f"I_P{n}", f"A_{tag}{n} * h_G{n}^2", silent=True)
    w.let("I_own", " + ".join(f"I_G{n}" for n in numbers), silent=True)
    w.let("I_shift", " + ".join(f"I_P{n}" for n in numbers), silent=True)
    arm = f"y - {w.symbol(centroid)}"
    w.symbols = {**w.symbols, "I_own": r"\Sigma I_G", "I_shift": rf"\Sigma A({arm})^{{2}}"}
    head = [
        "Part",
        _heading(w, "I_G", "I_own"),
        _heading(w, arm, f"y_{tag}1"),
        _heading(w, f"A({arm})^{{2}}", "I_own"),
    ]
    rows = [[str(n), _worked(f"I_G{n}"), _cell(f"h_G{n}"), _cell(f"I_P{n}")] for n in numbers]
    rows.append(["Sum", _cell("I_own"), "", _cell("I_shift")])
    say = "Each part has a second moment $I_G$ about its own centroid"
    if section.is_symmetrical(w):
        # No table of the centroid has given the areas.
        say = (
            "Each part has area $A$ and a second moment $I_G$ about its own centroid, at height $y$"
        )
        areas = [_heading(w, "A", f"A_{tag}1"), *(_cell(f"A_{tag}{n}") for n in numbers), ""]
        for row, area in zip([head, *rows], areas, strict=True):
            row.insert(1, area)
    say += f". A parallel-axis term carries that to the {axis}."
    w.remark(say, table=Table(head, rows, total=True), goes_with=[find])
    w.award("Each part's own $I_G$", "Parallel-axis terms")
    w.let(find, "I_own + I_shift", "The two sums add.", point="Second moment of area")
    if w.printing:
        w.confirm(find, section.properties(w).I_x)


@Procedure
def both_axes(w: Working, section: Section) -> None:
    """Finds `x_bar`, `y_bar`, `I_x`, `I_y` and `I_xy` of a section with no axis of symmetry."""
    numbers = range(1, len(section.parts) + 1)
    for n, placed in zip(numbers, section.placed, strict=True):
        own = {
            "A": placed.area,
            "x": placed.x,
            "y": placed.y,
            "I_Gx": placed.own_x,
            "I_Gy": placed.own_y,
        }
        for name, formula in own.items():
            w.let(f"{name}_{n}", formula, silent=True)

    def summed(term: str) -> str:
        return " + ".join(term.replace("#", str(n)) for n in numbers)

    def table(say: str, columns: dict[str, str], goes_with: list[str], point: Point) -> None:
        head = ["Part", *(_heading(w, latex, f"{name}_1") for name, latex in columns.items())]
        rows = [[str(n), *(_worked(f"{name}_{n}") for name in columns)] for n in numbers]
        w.remark(say, table=Table(head, rows), goes_with=goes_with)
        w.award(point)

    located = ["x_bar", "y_bar"]
    drawn = {"section": section, **{name: expr(name) for name in located}}
    say = "Split the section into parts. $G$ is the centroid of the whole."
    w.illustrate("numbered_parts", drawn, say, goes_with=located)
    table(
        r"Each part has area $A$, and its centroid at $(x, y)$ from the datum of $\bar{x}$ and $\bar{y}$.",
        {"A": "A", "x": "x", "y": "y"},
        located,
        Point("Areas and centroids"),
    )
    for axis, say in (("x", "$G$ is at the mean position, weighted by area."), ("y", "")):
        w.let(f"{axis}_bar", f"({summed(f'A_#*{axis}_#')})/({summed('A_#')})", say)
        w.award(Point(rf"Centroid: $\bar{{{axis}}}$", 0.5))
    for n in numbers:
        w.let(f"p_{n}", f"x_{n} - x_bar", silent=True)
        w.let(f"q_{n}", f"y_{n} - y_bar", silent=True)
    w.symbols = {**w.symbols, **{f"I_G{a}_{n}": f"I_{{{a}{n}}}" for a in "xy" for n in numbers}}
    results = ["I_x", "I_y", "I_xy"]
    table(
        "Each part has second moments about its own centroid.",
        {"I_Gx": "I_x", "I_Gy": "I_y"},
        results[:2],
        Point("Own second moments", 0.5),
    )
    table(
        "The centroid of each is offset from $G$ by $p$ and $q$.",
        {"p": r"p = x - \bar{x}", "q": r"q = y - \bar{y}"},
        results,
        Point("Offsets, with signs", 0.5),
    )
    say = "Add each part's own second moment and its parallel-axis term."
    w.let("I_x", summed("I_Gx_# + A_#*q_#^2"), say, point="$I_x$ by parallel axes")
    say = "Do the same about the other axis."
    w.let("I_y", summed("I_Gy_# + A_#*p_#^2"), say, point="$I_y$ by parallel axes")
    say = (
        "Each part is symmetrical and has no product of area of its own, so only the "
        "parallel-axis terms remain."
    )
    w.let("I_xy", summed("A_#*p_#*q_#"), say, point="$I_{xy}$, with its sign")
    expected = section.properties(w)
    for name in results:
        w.confirm(name, getattr(expected, name), w.values["I_x"])
