"""Reading a described bar or shaft: its supports and loads, and whether it can be solved."""

from collections.abc import Mapping, Sequence
from typing import Literal

from problemgen.errors import listing
from problemgen.mechanics.chains.model import Chain, unsigned
from problemgen.structures.draft import Amount, Draft
from problemgen.structures.families.chain.doubts import doubt_chain
from problemgen.structures.families.chain.segments import Read, read_segments, tie
from problemgen.structures.families.chain.typed import MAX_SEGMENTS, Support, TypedBar, TypedShaft
from problemgen.working.expression import Expr
from problemgen.working.linear import added, collected
from problemgen.working.units import Quantity, unit

_LOADS = {
    "loads": ("P", "load", "kN"),
    "torques": ("T", "torque", "N*m"),
    "powers": ("P", "power", "kW"),
}
"""For each key, the letter of its givens, the word for one, and a unit."""


def _must_be_point(draft: Draft, key: str, point: str, letters: Sequence[str]) -> None:
    if point not in letters:
        raise draft.fault(
            (key, point),
            f"{point} is not a point of the {draft.key}, which has {listing(letters)}.",
            "Use one of those, or add a letter for it under 'points'.",
        )


def _supports(
    draft: Draft, typed: Mapping[str, Support], letters: Sequence[str]
) -> tuple[tuple[str, ...], Expr | None]:
    """The fixed ends, and any gap."""
    ends, gap = (letters[0], letters[-1]), None
    held = {point: support for point, support in typed.items() if support.kind != "free"}
    fixed = tuple(end for end in ends if end in held and held[end].gap is None)
    for point in typed:
        _must_be_point(draft, "supports", point, letters)
    for point, support in held.items():
        where = "supports", point
        if point not in ends:
            raise draft.fault(
                where,
                f"{point} is not an end, and a {draft.key} can be held only at its ends.",
                f"The two sides of {point} act apart, so describe one of them.",
            )
        if support.gap is None:
            continue
        if not fixed:
            raise draft.fault(
                where,
                f"With no fixed end, the {draft.key} is loose in its gap, and has no one position.",
                "Fix the other end. If both ends have a gap, put their sum at one.",
            )
        name, about, like = ("g", "gap", "mm") if draft.key == "bar" else ("beta", "play", "deg")
        touches = isinstance(support.gap, Quantity) and not support.gap.value
        gap = draft.value(support.gap, (*where, "gap"), name, about, like, "size", touches)
    return fixed, gap


def _loads(
    draft: Draft, key: str, typed: Mapping[str, Amount], letters: Sequence[str]
) -> dict[str, Expr]:
    letter, word, like = _LOADS[key]
    for point in typed:
        _must_be_point(draft, key, point, letters)
    loads = {
        p: draft.value(typed[p], (key, p), f"{letter}_{p}", f"{word} at ${p}$", like, "load", True)
        for p in letters
        if p in typed
    }
    return {point: load for point, load in loads.items() if load.source != "0"}


def _balance(draft: Draft, key: str, loads: Mapping[str, Expr]) -> None:
    """With no support the loads must balance, so the largest follows the others as they vary."""
    total = collected(added(loads.values()).source)
    if total.source == "0":
        return
    remedy = (
        "Power taken off is negative." if key == "powers" else "Or fix an end under 'supports'."
    )
    if draft.is_unknown(total):
        text = f"Nothing holds the {draft.key}, so its {key} must balance whatever the unknown is."
        raise draft.fault((key,), text, f"Write them as multiples that add up to zero. {remedy}")
    known = {point: load for point, load in loads.items() if not draft.is_unknown(load)}
    largest = max(known or loads, key=lambda point: abs(draft.w.value(loads[point])))
    sign, size = unsigned(loads[largest])
    others = added(load for point, load in loads.items() if point != largest)
    rest = collected(f"-{others}" if sign > 0 else others.source)
    over = draft.w.quantity(total, draft.w.quantity(size).unit)
    draft.demand(
        f"{size} == {rest}",
        (key,),
        f"Nothing holds the {draft.key}, and its {key} do not balance: they add up to "
        f"{over.value:.6g} {over.unit.text}.",
        f"Make them add up to zero. {remedy}",
    )
    tie(draft, size, rest)


def _speed(draft: Draft, typed: TypedShaft) -> Expr | None:
    speed = typed.speed
    if typed.powers and typed.torques:
        text = "A shaft has 'torques', or 'powers' and a 'speed', but not both."
        raise draft.fault(("powers",), text, "Keep one.")
    if typed.powers and speed is None:
        text = "Powers give torques only at a known speed."
        raise draft.fault(("powers",), text, "Add it, as in 'speed: 300 rpm'.")
    if speed is None:
        return None
    if not typed.powers:
        raise draft.fault(("speed",), "A speed needs 'powers'.", "Add them, or remove the speed.")
    if isinstance(speed, Quantity) and speed.unit.text == "Hz":
        speed = Quantity(speed.value, unit("rev/s"))
    return draft.value(speed, ("speed",), "n", "speed", "rpm", "size")


def lacking(chain: Chain, reads: Sequence[Read]) -> tuple[Read, str, str] | None:
    """The first member whose stiffness is not known, what it lacks, and the remedy."""
    key = "E" if chain.kind == "bar" else "G"
    for piece, read in zip(chain.every_piece, reads, strict=True):
        words = piece.words.replace("$", "")
        if not piece.section:
            return read, f"{words} has no section.", "Add its 'section'."
        if not piece.member.modulus:
            return read, f"{words} has no stiffness.", f"Add '{key}', or a 'material' that has one."
    return None


def read_chain(draft: Draft, typed: TypedBar | TypedShaft) -> tuple[Chain, list[Read]]:
    if len(typed.points) > MAX_SEGMENTS + 1:
        text = f"The {draft.key} has more segments than the limit of {MAX_SEGMENTS}."
        raise draft.fault(("points",), text, "Leave out points at which nothing changes.")
    places = draft.points(typed.points)
    letters = tuple(places)
    segments, reads = read_segments(draft, typed, places)
    fixed, gap = _supports(draft, typed.supports, letters)
    speed = _speed(draft, typed) if isinstance(typed, TypedShaft) else None
    if speed and fixed:
        text = f"A running shaft cannot be fixed at {fixed[0]}."
        raise draft.fault(
            ("supports", fixed[0]), text, "Remove it, and give the power put in there."
        )
    key = "loads" if isinstance(typed, TypedBar) else "powers" if speed else "torques"
    loads = _loads(draft, key, getattr(typed, key), letters)
    if not (loads or any(read.member.heat or read.member.excess for read in reads)):
        other = "'heat'" if key == "loads" else "'powers' and a 'speed'"
        raise draft.fault(
            (), f"Nothing loads the {draft.key}.", f"Add '{key}', {other} or a misfit."
        )
    if not fixed:
        _balance(draft, key, loads)
    kind: Literal["bar", "shaft"] = "bar" if isinstance(typed, TypedBar) else "shaft"
    chain = Chain(kind, letters, tuple(segments), loads, fixed, gap, speed)
    if (chain.is_redundant or len(reads) > len(segments)) and (lacks := lacking(chain, reads)):
        read, what, remedy = lacks
        text = f"The {draft.key} is statically indeterminate, so it cannot be solved while {what}"
        raise draft.fault(read.where, text, remedy)
    if draft.unknown is None and not draft.document.data.get("given"):
        doubt_chain(draft, chain, reads)
    return chain, reads
