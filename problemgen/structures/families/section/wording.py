"""The statement of a question on a section."""

from collections.abc import Sequence

from problemgen.structures.families.section.levels import Level
from problemgen.structures.families.section.reading import Loaded
from problemgen.working.expression import Expr
from problemgen.working.linear import collected
from problemgen.working.printing import symbol
from problemgen.working.solution import Working

_COUNTS = (
    "",
    "",
    "two",
    "three",
    "four",
    "five",
    "six",
    "seven",
    "eight",
    "nine",
    "ten",
    "eleven",
    "twelve",
)


def _needs(*formulas: Expr) -> str:
    return " or ".join(f"needs.{name}" for formula in formulas for name in formula.names)


def _if_needed(formula: Expr, words: str) -> str:
    return f"{{% if {_needs(formula)} %}}{words}{{% endif %}}"


def _either(formula: Expr, positive: str, negative: str) -> str:
    """Each of the two holds # for the formula's size."""
    plus, minus = (f"{{{{ {f} }}}}" for f in (formula, collected(f"-{formula}")))
    return (
        f"{{% if {formula} >= 0 %}}{positive.replace('#', plus)}"
        f"{{% else %}}{negative.replace('#', minus)}{{% endif %}}"
    )


def _moment_and_shear(loaded: Loaded) -> str:
    M, V = loaded.M, loaded.V
    moment = M and _either(M, "a sagging moment of #", "a hogging moment of #")
    shear = V and "a vertical shear force of " + _either(V, "#", "#")
    if M and V:
        both = f"The section carries {moment}{_if_needed(V, f' and {shear}')}."
        alone = _if_needed(V, f"The section carries {shear}.")
        return f"{{% if {_needs(M)} %}}{both}{{% else %}}{alone}{{% endif %}}"
    return (
        _if_needed(action, f"The section carries {moment or shear}.") if (action := M or V) else ""
    )


def _place(w: Working, loaded: Loaded, height: Expr) -> str:
    """From the face that leaves the simpler distance."""
    down = collected(f"{loaded.shape.parts.top(w)} - {height}")
    if "0" in (height.source, down.source):
        return f"at the {'top' if down.source == '0' else 'bottom'} face"
    if len(down.names) < len(height.names):
        return _either(down, "# below the top face", "# above the top face")
    return _either(height, "# above the bottom face", "# below the bottom face")


def _axial(w: Working, loaded: Loaded) -> str:
    if loaded.N is None:
        return ""
    force = _either(loaded.N, "A tensile force of #", "A compressive force of #")
    line = "through the centroid" + " of the transformed section" * bool(loaded.shape.materials)
    if loaded.line:
        line = f"on a line {_place(w, loaded, loaded.line)}"
    elif loaded.eccentricity:
        line = (
            "on a line "
            + _either(loaded.eccentricity, "# above", "# below")
            + line.removeprefix("through")
        )
    if loaded.is_eccentric and not loaded.shape.parts.is_mirrored:
        line += ", in the vertical plane through the centroid"
    return _if_needed(loaded.N, f"{force} acts along the member, {line}.")


def _making(level: Level) -> tuple[object, ...]:
    return level.fasteners, level.count, level.strength, level.spacing, level.glue


def _level(w: Working, loaded: Loaded, level: Level) -> str:
    letter = f"${symbol(level.name)}$"
    joint = level.fasteners or level.glue
    if level.height:
        words = (
            f"The {'joint' if joint else 'level'} {letter} is {_place(w, loaded, level.height)}."
        )
    else:
        words = (
            f"The joint {letter} holds the hatched part{'s' * (len(level.held) > 1)} to the rest."
        )
    earlier = loaded.levels[: loaded.levels.index(level)]
    if joint and earlier and _making(earlier[-1]) == _making(level):
        return f"{words[:-1]}, and is made in the same way."
    if level.glue:
        words += f" It is glued, and the glue can safely carry {{{{ {level.glue} }}}} in shear."
    if level.fasteners:
        rows = f"{_COUNTS[level.count]} lines" if level.count > 1 else "a single line"
        apart = f"{{{{ {level.spacing} }}}} apart" if level.spacing else "evenly spaced"
        words += f" It is made with {rows} of {level.fasteners} along the beam, {apart}"
        words += " in each line." if level.count > 1 else "."
    if level.strength:
        one = level.fasteners.removesuffix("s")
        words += _if_needed(
            level.strength, f" Each {one} can safely carry {{{{ {level.strength} }}}} in shear."
        )
    return words


def title(loaded: Loaded) -> str:
    if loaded.shape.materials:
        return "Composite section"
    if any(level.fasteners or level.glue for level in loaded.levels):
        return "Joints in a built-up beam"
    if loaded.N:
        return "Eccentric load on a section" if loaded.is_eccentric else "Section under axial load"
    if actions := ["bending"] * bool(loaded.M) + ["shear"] * bool(loaded.V):
        return f"Section in {' and '.join(actions)}"
    return "Yielding of a section" if loaded.yield_stress else "Properties of a section"


def statement(
    w: Working, loaded: Loaded, parts: Sequence[str], signed: bool, introduced: bool = False
) -> str:
    """`signed` says that a stress is asked with its sign. A story has `introduced` the member."""
    shape, acted_on = (
        loaded.shape,
        any(name.startswith(("sigma", "tau", "M_", "q_", "s_")) for name in parts),
    )
    member = "member" if loaded.N else "beam"
    subject = f"{{{{ {loaded.made_of} | A }}}} {member}" if loaded.made_of else f"A {member}"
    if introduced:
        subject = f"The {{{{ {loaded.made_of} }}}} {member}" if loaded.made_of else f"The {member}"
    sentences = [f"{subject} has {shape.words}.", _moment_and_shear(loaded), _axial(w, loaded)]
    sentences += [_level(w, loaded, level) for level in loaded.levels]
    if loaded.yield_stress:
        plastic = " The material is elastic–perfectly plastic." * bool(
            {"M_p", "shape_factor"} & set(parts)
        )
        words = f"The yield stress is {{{{ {loaded.yield_stress} }}}}.{plastic}"
        sentences.append(_if_needed(loaded.yield_stress, words))
    if loaded.E and not shape.materials:
        sentences.append(_if_needed(loaded.E, f"Take $E$ = {{{{ {loaded.E} }}}}."))
    sentences.append(shape.caveat if acted_on else "")
    if shape.table and loaded.V:
        sentences.append(_if_needed(loaded.V, "Ignore the fillets when you find a first moment."))
    if signed and (action := loaded.M or loaded.N):
        sentences.append(_if_needed(action, "Take tension as positive."))
    return " ".join(filter(None, sentences))
