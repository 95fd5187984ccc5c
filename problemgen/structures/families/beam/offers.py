"""The forces, moments and diagrams that can be asked of a beam."""

from collections.abc import Mapping, Sequence

from problemgen.errors import listing
from problemgen.mechanics.beams.freebody import reaction_names
from problemgen.mechanics.beams.layout import BeamLayout
from problemgen.mechanics.beams.thrust import anchors
from problemgen.structures.families.beam.measures import Peak, resists_thrust
from problemgen.structures.families.beam.sections import Action
from problemgen.structures.family import Offer

Lack = tuple[str, str] | None
SAGGING = ("sagging", "hogging")
_KINDS = {
    "M": ("bending moment", "kN*m", SAGGING),
    "V": ("shear force", "kN", None),
    "N": ("axial force", "kN", ("tensile", "compressive")),
}
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth")


def two_valued(name: str, action: Action) -> Lack:
    text = f"the {_KINDS[action.kind][0]} jumps at {action.at}."
    return (text, f"Ask for {name}_left or {name}_right.") if action.jumps else None


def _shared(beam: BeamLayout) -> Lack:
    text = "statics cannot share a force along the beam between two supports."
    return None if resists_thrust(beam) else (text, "Make all but one of them rollers.")


def _reactions(beam: BeamLayout) -> dict[str, Offer]:
    force = "the vertical reaction" if beam.thrusts else "the reaction"
    held, found = [at for at, kind in beam.supports.items() if kind != "guided"], {}
    remedy = f"Ask for {listing([f'R_{at}' for at in held] or ['q'], 'or')}."
    for at in beam.points:
        lacks = None if at in held else (f"no support holds the beam up at {at}.", remedy)
        found[f"R_{at}"] = Offer(f"{force} at ${at}$", "kN", group="reactions", lacks=lacks)
    for at in anchors(beam):
        about = f"the horizontal reaction at ${at}$"
        found[f"H_{at}"] = Offer(about, "kN", group="reactions", lacks=_shared(beam))
    if beam.on_ground:
        found["q"] = Offer("the reaction of the ground on each unit of length", "kN/m")
    return found


def _at_sections(beam: BeamLayout, actions: Mapping[str, Action]) -> dict[str, Offer]:
    found = {}
    for name, action in actions.items():
        what, unit, sense = _KINDS[action.kind]
        lacks = two_valued(name, action) or (_shared(beam) if action.kind == "N" else None)
        found[name] = Offer(f"the {what} {action.words}", unit, sense, action.kind, lacks)
    return found


def _peaks(beam: BeamLayout, tops: Mapping[str, Peak] | None) -> dict[str, Offer]:
    first, found = next(iter(beam.points)), {}
    for sense, words in (("sag", "sagging"), ("hog", "hogging"), ("max", "bending")):
        size = "the size of " * (sense == "max")
        signs = None if size else SAGGING
        found[f"M_{sense}"] = Offer(f"{size}the greatest {words} moment", "kN*m", signs, sense)
        least = "least " * bool(tops and sense in tops and tops[sense].repeats)
        none = (
            None
            if tops is None or sense in tops
            else (f"the beam has no {words} moment.", "Leave it out.")
        )
        about = f"the {least}distance from ${first}$ to where the {words} moment is greatest"
        found[f"x_{sense}"] = Offer(about, "m", group=sense, lacks=none)
    return found | {
        "V_max": Offer("the size of the greatest shear force", "kN"),
        "N_max": Offer("the size of the greatest axial force", "kN", lacks=_shared(beam)),
    }


def _contraflexure(beam: BeamLayout, count: int | None) -> dict[str, Offer]:
    first, found = next(iter(beam.points)), {}
    for number, word in enumerate(_ORDINALS[: max(count or 0, 2)], 1):
        lacks: Lack = None
        if count is not None and number > count:
            how = "changes sign only once" if count else "does not change sign"
            lacks = f"the bending moment {how}.", "Leave it out."
        which = "" if count == number == 1 else f"{word} "
        about = f"the distance from ${first}$ to the {which}point of contraflexure"
        found[f"x_c_{number}"] = Offer(about, "m", group="contraflexure", lacks=lacks)
    return {"x_c": found["x_c_1"]} | found


def _by_hand(beam: BeamLayout) -> dict[str, Offer]:
    axial = "axial force, " * bool(beam.thrusts and resists_thrust(beam))
    return {
        "diagrams": Offer(
            f"Draw the {axial}shear force and bending moment diagrams, with their key values", None
        ),
        "equations": Offer(
            "Write the shear force and the bending moment in each stretch as functions of $x$, "
            f"the distance from ${next(iter(beam.points))}$",
            None,
        ),
    }


def offers(
    beam: BeamLayout,
    actions: Mapping[str, Action],
    tops: Mapping[str, Peak] | None,
    crossings: int | None,
) -> dict[str, Offer]:
    """`tops` and `crossings` are the typed beam's, or None where they wait on a design."""
    found = _reactions(beam) | _by_hand(beam) | _peaks(beam, tops) | _contraflexure(beam, crossings)
    return found | _at_sections(beam, actions)


def usual_reactions(
    beam: BeamLayout, actions: Mapping[str, Action], moments_first: bool
) -> list[str]:
    """In the order in which they are found."""
    names = reaction_names(beam) + ["q"] * beam.on_ground
    if beam.thrusts and resists_thrust(beam):
        names.insert(0, f"H_{anchors(beam)[0]}")
    if not moments_first:
        return names
    inner = [f"M_{at}" for at in list(beam.supports)[1:-1] if at not in beam.hinges]
    moments = [n for n in actions if n in (*inner, *names) and not actions[n].jumps]
    return moments + [name for name in names if name not in moments]


def positives(parts: Sequence[str]) -> list[str]:
    """What the statement says to take as positive, apart from shear."""
    kinds = {name.partition("_")[0] for name in parts if name != "M_max"}
    drawn = bool(kinds & {"diagrams", "equations"})
    senses = {
        "upward reactions": "R" in kinds,
        "reactions to the right": "H" in kinds,
        "sagging moments": "M" in kinds or drawn,
    }
    return [words for words, used in senses.items() if used]
