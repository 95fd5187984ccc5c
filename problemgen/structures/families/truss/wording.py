"""The statement of a described truss."""

from collections.abc import Sequence

from problemgen.errors import listing
from problemgen.mechanics.frames.truss import Truss
from problemgen.structures.families.truss.reading import Described
from problemgen.structures.members import (
    clauses,
    constant_sentence,
    grouped,
    if_needed,
    is_negative,
    size_of,
)

_SUPPORTS = {"wall roller": "roller against a wall"}
_METHODS = {"joints": "Use the method of joints.", "sections": "Use the method of sections."}


def _named(names: Sequence[str]) -> str:
    return listing(f"${name}$" for name in names)


def _held(truss: Truss) -> str:
    kinds = grouped(
        {j: "pin" if kind.endswith("pin") else kind for j, kind in truss.supports.items()}
    )
    phrases = []
    for kind, joints in kinds.items():
        first, *rest = _SUPPORTS.get(kind, kind).split()
        noun = " ".join([f"{first}s" if joints[1:] else f"a {first}", *rest])
        phrases.append(f"{noun} at {_named(joints)}")
    return f"The pin-jointed plane truss shown is held by {clauses(phrases)}."


def _loads(truss: Truss) -> str:
    forces: dict[str, list[str]] = {}
    for load in truss.loads:
        for size, ways in (
            (load.down, ("downward", "upward")),
            (load.right, ("to the right", "to the left")),
        ):
            if size:
                forces.setdefault(f"{size_of(size)} {ways[is_negative(size)]}", []).append(load.at)
    phrases = [
        f"{force} at {'each of ' * bool(at[1:])}{_named(at)}" for force, at in forces.items()
    ]
    return f"It carries {clauses(phrases)}."


def _who(names: list[str], groups: Sequence[list[str]], every: int) -> tuple[str, bool]:
    """Some members as the subject of a sentence, and whether that is plural."""
    if len(names) == every:
        return "Every member", False
    if names is groups[-1] and len(names) > 3 and sum(map(len, groups)) == every:
        return "Every other member", False
    return _named(names), len(names) > 1


def _members(described: Described) -> list[str]:
    truss, sentences = described.truss, []
    every = len(truss.members)
    for values, verbs in (
        ({bar: f"of {{{{ {own} }}}}" for bar, own in described.materials.items()}, ("is", "are")),
        ({bar: shape.words for bar, shape in described.shapes.items()}, ("has", "each have")),
    ):
        groups = dict(sorted(grouped(values).items(), key=lambda item: len(item[1])))
        phrases: list[str] = []
        for words, names in groups.items():
            who, plural = _who(names, [*groups.values()], every)
            if len(names) == every and verbs[0] == "is":
                who, plural = "The members", True
            who = who.replace("Every", "every") if phrases else who
            phrases.append(f"{who} {verbs[plural]} {words}")
        sentences.append(f"{clauses(phrases)}." if phrases else "")
    areas = [shape.area for shape in described.shapes.values()]
    sentences[1] = sentences[1] and if_needed(areas, sentences[1])
    sentences.append(constant_sentence("Young's modulus", described.moduli, every, _named))
    same = ["area"] * (not described.shapes) + ["material"] * (not described.materials)
    if described.redundants:
        same = [noun for noun in same if noun == "area" or not truss.moduli]
        sentences += [f"All the members have the same {listing(same)}."] * bool(same)
        sentences.append("The truss is free of stress until it is loaded.")
    return sentences


def _signs(parts: Sequence[str]) -> str:
    signed = (name for name in parts if not name.endswith("_max"))
    kinds = {"x" if name.endswith("_x") else name.partition("_")[0] for name in signed}
    senses = {
        "tension": {"F", "sigma"},
        "extension": {"Delta"},
        "upward reactions": {"R"},
        "reactions to the right": {"H"},
        "downward movement": {"delta"},
        "movement to the right": {"x"},
    }
    words = [sense for sense, own in senses.items() if own & kinds]
    return f"Take {listing(words)} as positive." if words else ""


def statement(described: Described, parts: Sequence[str], method: str) -> str:
    sentences = [
        _held(described.truss),
        _loads(described.truss),
        *_members(described),
        "Ignore the weight of the members, and assume that none buckles.",
        _METHODS.get(method, ""),
        _signs(parts),
    ]
    return " ".join(filter(None, sentences))
