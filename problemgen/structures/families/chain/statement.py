"""The words in which a described bar or shaft is set."""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby

from problemgen.errors import listing
from problemgen.mechanics.chains.model import Chain, Member, Piece, unsigned
from problemgen.structures.draft import Draft
from problemgen.structures.families.chain.segments import Read
from problemgen.working.expression import Expr

_COUNTS = {2: "two", 3: "three", 4: "four", 5: "five", 6: "six"}


def _value(formula: Expr | None) -> str:
    return f"{{{{ {formula} }}}}"


def _sentence(words: str) -> str:
    return f"{words[0].upper()}{words[1:]}."


class Statement:
    def __init__(self, draft: Draft, chain: Chain, reads: Sequence[Read]) -> None:
        self.draft, self.chain = draft, chain
        self.reads = dict(zip(chain.every_piece, reads, strict=True))

    def _either_way(self, formula: Expr, positive: str, negative: str) -> str:
        """Words for a signed value, with # for its size. A file's own givens may have either sign."""
        sign, size = unsigned(formula)
        if self.draft.is_unknown(size) or size.source in self.draft.typed:
            return (positive if sign > 0 else negative).replace("#", _value(size))
        words = f"{{% if {formula} >= 0 %}}{positive}{{% else %}}{negative}{{% endif %}}"
        return words.replace("#", f"{{{{ abs({formula}) }}}}")

    def _opening(self) -> str:
        chain, materials = self.chain, {read.material for read in self.reads.values()}
        made_of = f"{{{{ {materials.pop()} }}}} " if self._is_one_material else ""
        name = "".join(
            chain.points if len(chain.points) <= 6 else (chain.points[0], chain.points[-1])
        )
        subject = f"The {made_of}{chain.kind} ${name}$"
        if chain.speed:
            speed = "a speed " * self.draft.is_unknown(chain.speed) + _value(chain.speed)
            return f"{subject} runs at {speed} in bearings that have no friction."
        if not chain.fixed:
            held = "has no supports" if chain.kind == "bar" else "is free to turn in its bearings"
            return f"{subject} {held}."
        if not chain.is_redundant:
            return f"{subject} is fixed at ${chain.anchor}$ and free at ${chain.far}$."
        if chain.gap is None:
            fits = not any(piece.member.excess for piece in chain.every_piece)
            ends = f"${chain.anchor}$ and ${chain.far}$"
            return f"{subject} is fixed at {ends}{', and is free of stress at first' * fits}."
        far, gap = f"${chain.far}$", _value(chain.gap)
        if chain.kind == "shaft":
            rest = f"The end {far} has {gap} of play either way, after which a rigid stop holds it."
        elif chain.gap.source == "0":
            rest = f"At first {far} just touches a rigid wall, to which it is not attached."
        else:
            rest = f"At first there is a gap of {gap} between {far} and a rigid wall."
        return f"{subject} is fixed at ${chain.anchor}$. {rest}"

    @property
    def _is_one_material(self) -> bool:
        materials = {read.material for read in self.reads.values()}
        return len(materials) == 1 and None not in materials

    def _made(self, piece: Piece) -> list[str]:
        """What is said of a member, as phrases that each begin with a verb."""
        read = self.reads[piece]
        said = [f"is made of {{{{ {read.material} }}}}"] * bool(read.material)
        said = [] if self._is_one_material else said
        said += [f"is {_value(piece.member.length)} long"] if piece.member.length else []
        return said + ([f"has {read.shape.words}"] if read.shape else [])

    def _run(self, stretches: list[str], with_length: bool) -> str:
        """One or more segments in a row that are made alike."""
        chain, pieces = self.chain, self.chain.pieces[stretches[0]]
        segment = chain.segments[list(chain.pieces).index(stretches[0])]
        whole = len(stretches) == len(chain.segments)
        subject = f"the {chain.kind}" if whole else f"segment ${stretches[0][0]}{stretches[-1][1]}$"
        subject = "it" if whole and with_length and not chain.gap else subject
        said = [f"is {_value(segment.length)} long"] * with_length
        if len(pieces) == 1:
            name = pieces[0].member.name
            subject = f"the {name} ${stretches[0][0]}{stretches[-1][1]}$" if name else subject
            said += self._made(pieces[0])
            return _sentence(f"{subject} {_joined(said)}") if said else ""
        lying = "one inside another" if len(pieces) > 2 else "one inside the other"
        joints = listing(f"${point}$" for point in dict.fromkeys("".join(stretches)))
        held = "between rigid washers" if any(p.member.nut for p in pieces) else "joined rigidly"
        said.append(
            f"consists of {_COUNTS[len(pieces)]} members, {lying if segment.nested else 'side by side'}"
            f", {held} at {joints}"
        )
        sentences = [_sentence(f"{subject} {_joined(said)}")]
        for number, piece in enumerate(pieces, 1):
            name = piece.member.name
            called = f"the {name} ({number})" if name else f"member {number}"
            sentences.append(_sentence(f"{called} {_joined(self._made(piece))}"))
        return " ".join(sentences)

    def _segments(self) -> list[str]:
        def make(stretch: str) -> list[tuple[object, ...]]:
            pieces = self.chain.pieces[stretch]
            return [
                (p.section, p.member.name, self.reads[p].material, p.member.length) for p in pieces
            ]

        chain = self.chain
        runs = [list(run) for _, run in groupby(chain.pieces, make)]
        if len(runs) == len(chain.segments):
            return [self._run(run, with_length=True) for run in runs]
        pairs = zip(chain.pieces, chain.segments, strict=True)
        lengths = listing(f"${stretch}$ = {_value(segment.length)}" for stretch, segment in pairs)
        return [f"The lengths are {lengths}.", *(self._run(run, with_length=False) for run in runs)]

    def _grouped(self, key: Callable[[Member], Expr | None]) -> dict[Expr, str]:
        """Each value that members have, with the words for those members: none if all have it."""
        found: dict[Expr, list[Piece]] = {}
        for piece in self.chain.every_piece:
            if value := key(piece.member):
                found.setdefault(value, []).append(piece)
        return {value: self.chain.words_for(pieces) for value, pieces in found.items()}

    def _misfits(self) -> Iterable[str]:
        for piece in self.chain.every_piece:
            if nut := piece.member.nut:
                turns = f"{{% if {nut.turns} < 1 %}}of a turn{{% elif {nut.turns} == 1 %}}turn"
                yield (
                    f"The nut on {piece.words} has a thread of pitch {_value(nut.pitch)}. From just "
                    f"snug, it is tightened by {_value(nut.turns)} {turns}{{% else %}}turns{{% endif %}}."
                )
            if not (misfit := piece.member.misfit):
                continue
            if self.chain.kind == "bar":
                how = self._either_way(misfit, "# too long", "# too short")
                yield f"Before assembly {piece.words} is {how}."
            else:
                how = self._either_way(misfit, "# anticlockwise", "# clockwise")
                yield (
                    f"Before assembly the end ${piece.stretch[1]}$ of {piece.words} is out of line "
                    f"by {how}."
                )

    @property
    def _is_plain_drive(self) -> bool:
        """Whether power goes in at one point and out at one other, the same way for everyone."""
        sizes = [unsigned(power)[1] for power in self.chain.loads.values()]
        typed = (self.draft.is_unknown(size) or size.source in self.draft.typed for size in sizes)
        return len(sizes) == 2 and all(typed)

    def _loads(self) -> Iterable[str]:
        chain, t = self.chain, self.chain.terms
        ways = (
            ("# is put in", "# is taken off")
            if chain.speed
            else (f"# {t.positive}", f"# {t.negative}")
        )
        each = [f"{self._either_way(load, *ways)} at ${p}$" for p, load in chain.loads.items()]
        if chain.speed and self._is_plain_drive:
            source, sink = sorted(chain.loads, key=lambda p: -unsigned(chain.loads[p])[0])
            power = _value(chain.loads[source])
            yield f"The shaft transmits a power of {power} from ${source}$ to ${sink}$."
        elif chain.speed:
            yield f"A power of {listing(each)}."
        elif each:
            what = "an axial load" if chain.kind == "bar" else "a torque"
            what = f"{what.partition(' ')[2]}s" if each[1:] else what
            yield f"The {chain.kind} carries {what} of {listing(each)}."
        for heat, where in self._grouped(lambda member: member.heat).items():
            change = self._either_way(heat, "rises by #", "falls by #")
            yield f"The temperature of {where or 'the whole bar'} {change}."

    def _constants(self) -> Iterable[str]:
        modulus = "E" if self.chain.kind == "bar" else "G"
        for opening, values in (
            (f"Take ${modulus}$ =", self._grouped(lambda member: member.modulus)),
            ("The coefficient of expansion is", self._grouped(lambda member: member.alpha)),
        ):
            said = [
                _value(value) + (f" for {where}" if where else "")
                for value, where in values.items()
            ]
            sentence = f"{opening} {_joined(said)}." if said else ""
            rule = " or ".join(
                f"needs.{name}" for v in values for name in v.names if "." not in name
            )
            yield f"{{% if {rule} %}}{sentence}{{% endif %}}" if rule else sentence

    def _signs(self, parts: Sequence[str]) -> Iterable[str]:
        chain, t = self.chain, self.chain.terms
        kinds = {part.partition("_")[0] for part in parts if not part.endswith("_max")}
        moves = any(part == f"{t.u}_{point}" for part in parts for point in (*chain.points, "max"))
        if chain.kind == "bar":
            inner = ["tension"] * bool(kinds & {"N", "sigma", "diagram"})
            inner += ["extension"] * ("delta" in kinds)
            outer = ["reactions"] * ("R" in kinds) + ["movements"] * ("u" in kinds)
            said = [f"{listing(inner)} as positive"] if inner else []
            said += [f"{listing(outer)} as positive to the right"] if outer else []
            yield f"Take {', and '.join(said)}." if said else ""
        else:
            seen = f"looking from ${chain.points[-1]}$ towards ${chain.points[0]}$"
            turning = "the shaft turns anticlockwise, and " * bool(chain.speed)
            signed = kinds - {"tau"}
            yield f"Senses are as seen {seen}" + (
                f": {turning}anticlockwise is positive." if signed else "."
            )
            if "diagram" in kinds or any(
                part.startswith(f"T_{s}") for part in parts for s in chain.pieces
            ):
                yield "The torque in a segment is the sum of all those that act to the right of it."
            if any(
                part.startswith(f"phi_{s}") for part in parts for s in (*chain.pieces, *chain.spans)
            ):
                yield "An angle of twist is that of the right end relative to the left."
        if moves and not chain.fixed:
            yield f"Measure {t.movement}s relative to ${chain.anchor}$."
        if moves and any(piece.member.excess for piece in chain.every_piece):
            yield f"Measure {t.movement}s from where the points would be if everything fitted."

    def __call__(self, parts: Sequence[str]) -> str:
        sentences = [self._opening(), *self._segments(), *self._misfits(), *self._loads()]
        return " ".join(filter(None, [*sentences, *self._constants(), *self._signs(parts)]))


def _joined(phrases: Sequence[str]) -> str:
    """A list whose items may hold an "and" of their own."""
    if len(phrases) > 1 and any(" and " in phrase for phrase in phrases):
        return f"{', '.join(phrases[:-1])}, and {phrases[-1]}"
    return listing(phrases)
