"""What the members of a bar or a shaft do: their forces, stresses, changes and movements."""

from collections.abc import Sequence

from problemgen.errors import listing
from problemgen.mechanics import axial, torsion
from problemgen.mechanics.chains.model import Piece
from problemgen.mechanics.chains.sheet import (
    ZERO,
    Sheet,
    free_change,
    free_force,
    is_strained,
    joint_stiffness,
    misfit,
    modulus,
    rigidity,
    section,
    step,
    stiffness,
    thermal,
    times,
)
from problemgen.mechanics.chains.statics import force, is_idle, signed, stopped_at
from problemgen.working.entries import Point
from problemgen.working.expression import Expr, equation, expr
from problemgen.working.linear import added
from problemgen.working.solving import balance
from problemgen.working.units import unit


def _why_alike(sheet: Sheet, pieces: Sequence[Piece]) -> str:
    for bolt in (piece for piece in pieces if piece.member.nut):
        others = [piece for piece in pieces if piece is not bolt]
        if len(others) == 1 and not (bolt.thermal or is_strained(others)):
            return (
                f"The stretch of {bolt.words} and the shortening of {others[0].words} together "
                "take up the advance of the nut."
            )
    say = "They are joined at both ends, so those ends move apart by the same amount in each"
    if sheet.chain.kind == "shaft":
        say = "They turn together, so they have the same twist"
    causes = ["free thermal change"] * any(piece.thermal for piece in pieces)
    causes += ["misfit"] * any(piece.member.excess for piece in pieces)
    return f"{say}: the elastic part, with any {listing(causes)}." if causes else f"{say}."


@step
def _shared(sheet: Sheet, stretch: str) -> Expr:
    """Sets out how members side by side share a force, and gives that force."""
    chain, w, t = sheet.chain, sheet.w, sheet.t
    pieces = chain.pieces[stretch]
    whole = ZERO if is_idle(sheet, stretch) else force(sheet, stretch)
    free_force(sheet, stretch)
    names = [f"{t.N}_{piece.tag}" for piece in pieces]
    results = [*names, *([f"{t.delta}_{stretch}"] if is_strained(pieces) else [])]
    w.illustrate(
        "chain_members",
        {"chain": chain, "stretch": stretch, "carried": whole if whole.names else None},
        f"Cut through all the members of ${stretch}$, and draw the {t.force} in each as positive.",
        goes_with=results,
    )
    say = f"*Equilibrium.* Their {t.force}s " + (
        f"add up to the {t.force} in ${stretch}$." if whole.names else "cancel."
    )
    point = sheet.once("Equilibrium of the members")
    w.remark(say, equation(f"{added(names)} = {whole}"), goes_with=results, point=point)
    spreads = [
        w.latex(added([f"{name}/{stiffness(sheet, piece)}", free_change(sheet, piece)]))
        for name, piece in zip(names, pieces, strict=True)
    ]
    w.remark(
        f"*Compatibility.* {_why_alike(sheet, pieces)}",
        " = ".join([w.symbol(f"{t.delta}_{stretch}"), *spreads]),
        goes_with=results,
    )
    if point := sheet.once("Compatibility of the members"):
        w.award(Point(point, 2))
    return whole


def _beyond_free(sheet: Sheet, piece: Piece, spread: Expr) -> Expr:
    """A member's force, when its ends have moved apart by `spread`."""
    return times(stiffness(sheet, piece), added([spread, f"-{free_change(sheet, piece)}"]))


@step
def member_force(sheet: Sheet, piece: Piece) -> Expr:
    t, stretch = sheet.t, piece.stretch
    pieces = sheet.chain.pieces[stretch]
    if len(pieces) == 1:
        return force(sheet, stretch)
    whole = _shared(sheet, stretch)
    if is_strained(pieces):
        formula = _beyond_free(sheet, piece, change(sheet, stretch))
        formula = signed(-1 if sheet.w.slips("sign") and not whole.names else 1, formula)
        say = f"Go back to compatibility for the {t.force} in each member."
    else:
        formula = expr(f"{whole}*{stiffness(sheet, piece)}/{joint_stiffness(sheet, stretch)}")
        say = f"So the members share the {t.force} in proportion to their stiffnesses."
    if sheet.w.slips("equal"):
        formula = expr(f"{whole}/{len(pieces)}")
    name = f"{t.N}_{piece.tag}"
    say = sheet.once(say) or f"The {t.force} in {piece.words} is"
    sheet.w.let(name, formula, say, point=sheet.once(f"Share of the {t.force} in each"))
    return expr(name)


@step
def stress(sheet: Sheet, piece: Piece) -> Expr:
    w, name = sheet.w, f"{sheet.t.sigma}_{piece.tag}"
    for other in sheet.chain.pieces[piece.stretch]:
        if f"{sheet.t.sigma}_{other.tag}" in sheet.find:
            member_force(sheet, other)
    carried, size = member_force(sheet, piece), section(sheet, piece)
    if sheet.chain.kind == "bar":
        law, names = axial.direct_stress, {"P": carried, "A": size}
        say = f"For the stress in {piece.words}, divide its force by its area."
    else:
        radius = expr(f"{piece.member.diameter}/{1 if w.slips('radius') else 2}")
        law, names = torsion.shear_stress, {"T": expr(f"abs({carried})"), "r": radius, "J": size}
        say = f"The shear stress in {piece.words} is greatest at its outer surface."
    say = say if sheet.once(law.title) else f"The stress in {piece.words} is"
    w.let(name, law.renamed(names).right, say, point=sheet.once(f"Stress from the {sheet.t.force}"))
    w.entries[-1].laws = (law.entry,)
    return expr(name)


def _joint_change(sheet: Sheet, stretch: str) -> Expr:
    t, pieces = sheet.t, sheet.chain.pieces[stretch]
    name = expr(f"{t.delta}_{stretch}")
    if not is_strained(pieces):
        formula = f"{force(sheet, stretch)}/{joint_stiffness(sheet, stretch)}"
        say = f"The members of ${stretch}$ have the same {t.change}, so their stiffnesses add."
        return sheet.let(name.source, formula, say, "Stiffnesses added", t.unit)
    whole = _shared(sheet, stretch)
    law = f"{added([_beyond_free(sheet, piece, name) for piece in pieces])} = {whole}"
    formula = f"{added([whole, free_force(sheet, stretch)])}/{joint_stiffness(sheet, stretch)}"
    if t.unit:
        sheet.w.units.setdefault(name.source, unit(t.unit))
    say = f"Write each {t.force} in terms of ${sheet.w.latex(name)}$, and put it into equilibrium."
    point = sheet.once("Equations solved together")
    balance(sheet.w, "", law, name.source, say, formula=formula, point=point)
    return name


@step
def change(sheet: Sheet, stretch: str) -> Expr:
    """A segment's change of length, or its twist."""
    t, (piece, *others) = sheet.t, sheet.chain.pieces[stretch]
    if others:
        return _joint_change(sheet, stretch)
    name, grown = f"{t.delta}_{stretch}", thermal(sheet, piece)
    if is_idle(sheet, stretch):
        say = f"Nothing loads ${stretch}$, so " + (
            "it expands or contracts freely." if piece.thermal else f"it has no {t.change}."
        )
        return sheet.let(name, grown, say, unit=t.unit)
    carried, size, stiff = force(sheet, stretch), section(sheet, piece), modulus(sheet, piece)
    if sheet.chain.kind == "bar":
        law, names = axial.extension, {"P": carried, "A": size, "E": stiff}
    else:
        law, names = torsion.twist, {"T": carried, "J": size, "G": stiff}
    say = f"The {t.change} of ${stretch}$ " + (
        "is the elastic part plus the thermal part." if piece.thermal else "is"
    )
    formula = added([law.renamed(names | {"L": piece.length}).right, grown])
    found = sheet.let(name, formula, say, f"{t.change.capitalize()} of a segment", t.unit)
    sheet.w.entries[-1].laws = (law.entry,)
    return found


@step
def member_change(sheet: Sheet, piece: Piece) -> Expr:
    """That of one of several members, from the state in which it was made."""
    t, whole = sheet.t, change(sheet, piece.stretch)
    say = f"The {t.change} of {piece.words} is that of ${piece.stretch}$" + (
        ", less its misfit." if piece.member.excess else "."
    )
    formula = added([whole, f"-{misfit(sheet, piece)}"])
    return sheet.let(f"{t.delta}_{piece.tag}", formula, say, unit=t.unit)


def _spread(sheet: Sheet, stretch: str) -> Expr:
    """How far the ends of a segment move apart."""
    piece, *others = sheet.chain.pieces[stretch]
    return added([change(sheet, stretch), ZERO if others else misfit(sheet, piece)])


@step
def movement(sheet: Sheet, point: str) -> Expr:
    chain, t, name = sheet.chain, sheet.t, f"{sheet.t.u}_{point}"
    if point in chain.fixed or point == chain.anchor:
        say = f"${point}$ is {'fixed' if chain.fixed else 'the datum'}."
        return sheet.let(name, ZERO, say, unit=t.unit)
    if point == chain.far and chain.gap:
        stop = stopped_at(sheet, point)
        closed = sheet.w.values[f"R_{point}"] != 0
        say = f"${point}$ is stopped by its support." if closed else f"Nothing stops ${point}$."
        sheet.w.let(name, stop, say, unit=t.unit, uses=[f"R_{point}"])
        return expr(name)
    path = chain.leading_to(point)
    path = path[-1:] if sheet.w.slips("last") else path
    formula = signed(chain.way, added([_spread(sheet, stretch) for stretch in path]))
    start = f"${chain.anchor}$ is {'fixed' if chain.fixed else 'the datum'}"
    say = f"{start}, so the {t.movement} of ${point}$ is the {t.change} of ${path[0]}$"
    if path[1:]:
        say = f"{start}, so for the {t.movement} of ${point}$ add the {t.change} of each segment between them"
    if any(p.member.excess and p.tag in path for p in chain.every_piece):
        say += ", with the misfit"
    say += "." if chain.way > 0 else f". The sign changes, since ${chain.anchor}$ is on the right."
    return sheet.add_up(name, formula, say, f"{t.movement.capitalize()}, with its sense")


def summed_change(sheet: Sheet, span: str) -> Expr:
    """That of the whole, or between two points that are not neighbours."""
    t, name = sheet.t, f"{sheet.t.delta}_{span}"
    parts = [change(sheet, stretch) for stretch in sheet.chain.spans[span]]
    if sheet.w.slips("sizes"):
        parts = [expr(f"abs({part})") for part in parts]
    if len(parts) == 1:
        return sheet.let(name, parts[0], "There is only one segment.", unit=t.unit)
    between = "" if span == "total" else f" from ${span[0]}$ to ${span[1]}$"
    say = f"Add the {t.change} of each segment{between}, with its sign."
    return sheet.add_up(name, added(parts), say, "Added with their signs")


def check_members(sheet: Sheet) -> None:
    """Checks that members side by side fit together, or carry all that their segment does."""
    for stretch, pieces in sheet.chain.pieces.items():
        if len(pieces) == 1 or not all(sheet.has(member_force, piece) for piece in pieces):
            continue
        forces, t = [member_force(sheet, piece) for piece in pieces], sheet.t
        apart = added([free_change(sheet, pieces[-1]), f"-{free_change(sheet, pieces[0])}"])
        if len(pieces) == 2 and all(map(sheet.w.value, forces)):
            first, last = (
                f"{carried}*{piece.length}/({rigidity(sheet, piece)})"
                for carried, piece in zip(forces, pieces, strict=True)
            )
            law = f"{first} - {last} = {apart}"
            say = f"Worked from its own {t.force}, each member must have the same {t.change}."
            if apart.names:
                say = "Their elastic deformations must close the mismatch between the free members."
        else:
            law = f"{added(forces)} = {_shared(sheet, stretch)}"
            say = f"The {t.force}s in the members of ${stretch}$ must meet equilibrium."
        if any(map(sheet.w.value, forces)):
            sheet.w.check(equation(law), say)
