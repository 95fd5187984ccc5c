"""The statement of a described rigid bar."""

from collections.abc import Sequence

from problemgen.errors import listing
from problemgen.mechanics.rigid_bars.layout import RigidBar, Rod
from problemgen.structures.families.beam import wording as beam_wording
from problemgen.structures.families.rigid_bar.reading import NOUNS, Described
from problemgen.structures.members import (
    clauses,
    constant_sentence,
    grouped,
    is_negative,
    size_of,
)
from problemgen.working.expression import Expr
from problemgen.working.spelling import with_article


def _capital(sentence: str) -> str:
    return sentence[0].upper() + sentence[1:]


def _some(described: Described, names: Sequence[str]) -> str:
    """Such as "steel rods at A and C, and a post at B"."""
    rods, materials, phrases = described.bar.rods, described.materials, []
    kinds = grouped({name: (materials.get(name), rods[name].called) for name in names})
    for (material, called), own in kinds.items():
        at = listing(dict.fromkeys(f"${name[0]}$" for name in own))
        if own[1:]:
            kind = f"{{{{ {material} }}}} {called}s" if material else f"{called}s"
        else:
            kind = f"{{{{ {material} | a }}}} {called}" if material else with_article(called, False)
        phrases.append(f"{kind} at {at}")
    return clauses(phrases)


def _held(described: Described) -> str:
    bar = described.bar
    first, *_, last = bar.points
    sides = grouped({name: "below" if rod.below else "above" for name, rod in bar.rods.items()})
    held = clauses(
        [f"from {side} by {_some(described, names)}" for side, names in sorted(sides.items())]
    )
    pinned = f"is pinned at ${bar.pin}$, and " * bool(bar.pin)
    return f"The rigid bar ${first}{last}$ {pinned}is held {held}."


def _subject(bar: RigidBar, names: list[str]) -> tuple[str, bool]:
    """Some rods as the subject of a sentence, and whether that is plural."""
    kinds = {bar.rods[name].called for name in names}
    if len(names) == len(bar.rods) and len(kinds) == 1:
        return f"{'Each' if names[1:] else 'The'} {kinds.pop()}", False
    return _capital(bar.the(*names)), len(names) > 1


def _facts(described: Described, name: str) -> tuple[tuple[str, str], ...]:
    rod, facts = described.bar.rods[name], []
    if rod.length:
        facts.append(("is", f"{size_of(rod.length)} long"))
    if rod.angle:
        facts.append(("lies", f"at {size_of(rod.angle)} to the bar"))
    if name in described.shapes:
        facts.append(("has", described.shapes[name].words))
    return tuple(facts)


def _sizes(described: Described) -> list[str]:
    bar, plurals = described.bar, {"is": "are each", "lies": "lie", "has": "each have"}
    facts = {name: _facts(described, name) for name in bar.rods}
    common = tuple(
        fact for fact in next(iter(facts.values())) if all(fact in f for f in facts.values())
    )
    own = grouped({name: tuple(f for f in facts[name] if f not in common) for name in facts})
    sentences = []
    for told, names in [*own.items(), (common, list(bar.rods))]:
        subject, plural = _subject(bar, names)
        if phrases := [f"{plurals[verb] if plural else verb} {rest}" for verb, rest in told]:
            sentences.append(f"{subject} {clauses(phrases)}.")
    if len(bar.rods) > 1 and not (bar.is_determinate or bar.moves) and bar.unstated:
        nouns = ["material" if key == "E" else NOUNS[key] for key in bar.unstated]
        sentences.append(f"They all have the same {listing(nouns)}.")
    return sentences


def _gap(bar: RigidBar, name: str, rod: Rod) -> str:
    assert rod.gap
    between = f"and {bar.the(name)}" if rod.engages < 0 else f"and the nut on {bar.the(name)}"
    return f"In that position there is a gap of {size_of(rod.gap)} between the bar {between}."


def _fits(bar: RigidBar) -> list[str]:
    """The sentences on gaps, posts, links and misfits."""
    sentences = [_gap(bar, name, rod) for name, rod in bar.rods.items() if rod.gap]
    if both_ways := [
        name
        for name, rod in bar.rods.items()
        if (rod.below or rod.called == "link") and not (rod.gap or rod.limp)
    ]:
        subject, plural = _subject(bar, both_ways)
        # Upright posts that were pinned at both ends would let an unpinned bar topple.
        held = "pinned" if bar.pin or bar.sways else "attached"
        sentences.append(
            f"{subject} {'are' if plural else 'is'} {held} at both ends, and can pull or push."
        )
    for misfit, names in grouped(_each(bar, "misfit")).items():
        subject, plural = _subject(bar, names)
        sentences.append(
            f"{subject} {'were' if plural else 'was'} made {size_of(misfit)} too "
            f"{'short' if is_negative(misfit) else 'long'}, and then joined to the bar."
        )
    return sentences


def _each(bar: RigidBar, key: str) -> dict[str, Expr]:
    return {name: getattr(rod, key) for name, rod in bar.rods.items() if getattr(rod, key)}


def _loading(bar: RigidBar) -> list[str]:
    sentences = []
    if bar.loads:
        sentences.append(
            beam_wording.loads_in_words(bar.beam).replace("It carries", "The bar carries")
        )
    for at, drop in bar.moves.items():
        way = "up" if is_negative(drop) else "down"
        moves = (
            f"moves that point {way} by {size_of(drop)}" if drop.names else "holds that point still"
        )
        sentences.append(f"A vertical force $P_{at}$ at ${at}$ {moves}.")
    if bar.level_load:
        sentences.append(
            f"A load of {size_of(bar.level_load)} is to be placed at a distance $x$ from "
            f"${next(iter(bar.points))}$, so that the bar stays level."
        )
    heats = _each(bar, "heat")
    for heat, names in grouped(heats).items():
        whose = _subject(bar, names)[0]
        change = f"{'falls' if is_negative(heat) else 'rises'} by {size_of(heat)}"
        rest = ", and no other temperature changes" * (len(names) == len(heats) < len(bar.rods))
        sentences.append(f"The temperature of {whose[0].lower()}{whose[1:]} {change}{rest}.")
    return sentences


def _signs(parts: Sequence[str]) -> str:
    kinds = {name.partition("_")[0] for name in parts}
    senses = {
        "tension": {"F", "sigma"},
        "extension": {"Delta", "epsilon"},
        "upward reactions": {"R"},
        "downward forces": {"P"},
        "forces to the right": {"H"},
        "clockwise rotation": {"theta"},
    }
    words = [sense for sense, own in senses.items() if own & kinds]
    words += ["downward movement"] * any(n.startswith("delta") and n != "delta_x" for n in parts)
    words += ["movement to the right"] * ("delta_x" in parts)
    return f"Take {listing(words)} as positive." if words else ""


def statement(described: Described, parts: Sequence[str]) -> str:
    bar, every = described.bar, len(described.bar.rods)
    fitted = any(rod.misfit for rod in bar.rods.values())
    start = (
        "With every member at its intended length, the bar would be level and free of stress."
        if fitted
        else "At first the bar is level, and nothing is stressed."
    )
    sentences = [
        _held(described),
        *_sizes(described),
        *(
            constant_sentence(subject, _each(bar, key), every, lambda names: bar.the(*names))
            for subject, key in (
                ("Young's modulus", "E"),
                ("The coefficient of expansion", "alpha"),
            )
        ),
        start,
        *_fits(bar),
        *_loading(bar),
        "Ignore the weight of the bar.",
        _signs(parts),
    ]
    return " ".join(filter(None, sentences))
