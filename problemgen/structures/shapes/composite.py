"""The materials of a section whose parts have their own moduli."""

import re
from collections.abc import Sequence
from dataclasses import replace

from problemgen.errors import listing
from problemgen.mechanics.sections.model import Section
from problemgen.mechanics.sections.pieces import Piece
from problemgen.mechanics.sections.profile import Material
from problemgen.structures.shapes.sizes import Sizes
from problemgen.structures.shapes.typed import TypedPart
from problemgen.working.expression import Expr, expr
from problemgen.working.printing import symbol
from problemgen.working.units import Quantity


def _stuff(part: TypedPart) -> object:
    """Equal for parts of one material."""
    if isinstance(part.E, Quantity):
        return round(part.E.si, 3), part.E.unit.dimension
    return part.E or part.material


def _host(pieces: Sequence[Piece], hole: int) -> int:
    """The last solid part before a hole that holds the middle of it."""
    x, y = pieces[hole].x, pieces[hole].foot + pieces[hole].h / 2
    solids = [k for k in range(hole) if pieces[k].sign > 0]
    around = [
        k
        for k in solids
        if abs(x - pieces[k].x) <= pieces[k].b / 2 and pieces[k].foot <= y <= pieces[k].top
    ]
    return (around or solids)[-1]


def _material(sizes: Sizes, parts: Sequence[TypedPart], places: list[int], number: int) -> Material:
    draft, first = sizes.draft, parts[places[0]]
    where = (*sizes.where, "parts", places[0])
    names = {parts[k].name for k in places if not parts[k].hole}
    made_of = draft.material(first.material, (*where, "material")) if first.material else None
    words = f"material {number}"
    if made_of or (len(names) == 1 and re.fullmatch(r"[A-Za-z][A-Za-z -]*", first.name)):
        words = f"the {{{{ {made_of} }}}}" if made_of else f"the {first.name}"
    plain = words.replace(f"{{{{ {made_of} }}}}", f"{first.material}".replace("-", " "))
    E = draft.property("E", first.E, made_of, where, f"_{number}{sizes.suffix}", plain)
    if E is None:
        raise sizes.fault(
            ("parts", places[0]), f"{first.material} has no Young's modulus.", "Add 'E'."
        )
    for k in places[1:]:
        if parts[k].material:
            draft.material(f"{parts[k].material}", (*sizes.where, "parts", k, "material"))
        if _stuff(parts[k]):
            sizes.follows(("parts", k, "E"), E, draft.w.quantity(E))
    return Material(E, words, tuple(places))


def bonded(materials: Sequence[Material]) -> str:
    """Follows the words for the section."""
    each = [
        f"{m.words} (${symbol(m.E.source) if m.E.is_name else 'E'}$ = {{{{ {m.E} }}}})"
        for m in sorted(materials, key=lambda m: m.parts[0])
    ]
    return f", in which {listing(each)} are firmly bonded" if each else ""


def with_materials(
    sizes: Sizes, parts: Sequence[TypedPart], section: Section
) -> tuple[Section, tuple[Material, ...], Expr | None]:
    """The section with its modular ratios, its materials if it has several, and the least modulus."""
    if not any(map(_stuff, parts)):
        return section, (), None
    w, groups = sizes.draft.w, dict[object, list[int]]()
    pieces = section.pieces(w)
    for k, part in enumerate(parts):
        stuff = _stuff(part) or (_stuff(parts[_host(pieces, k)]) if part.hole else None)
        if stuff is None or (part.hole and stuff not in groups):
            raise sizes.fault(
                ("parts", k),
                f"Part {k + 1} is of no material that the section has."
                if part.hole
                else f"Part {k + 1} has no stiffness, though another part has.",
                "Give every solid part its 'E' or 'material'. A hole needs neither.",
            )
        groups.setdefault(stuff, []).append(k)
    materials = [_material(sizes, parts, places, n) for n, places in enumerate(groups.values(), 1)]
    base, *others = sorted(materials, key=lambda material: w.value(material.E))
    ratios = {k: expr(f"{m.E}/{base.E}") for m in others for k in m.parts}
    weighted = tuple(replace(part, ratio=ratios.get(k)) for k, part in enumerate(section.parts))
    return Section(weighted), (base, *others) if others else (), base.E
