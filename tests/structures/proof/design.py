"""A made-up structure with one load or size unknown. PyNite then analyses the design."""

import json
import math
import random
import re
from functools import partial

from problemgen.errors import ProblemgenError
from tests.structures.proof import beam, chain, rigid_bar, truss

FAMILIES = {
    "beam": (beam.description, lambda own: beam.expected(own)[0], beam.compare),
    "rigid_bar": (rigid_bar.description, rigid_bar.expected, rigid_bar.check),
    "truss": (truss.description, truss.expected, truss.check),
    **{
        kind: (
            partial(chain.description, kind=kind),
            partial(chain.expected, kind),
            partial(chain.compare, kind),
        )
        for kind in ("bar", "shaft")
    },
}
LOAD = r'(?<=")[\d.]+ (kN|kip|kN/m|kip/ft|kN\*m|N\*m|kip\*in|kip\*ft)(?=")'
SIZE = r'(?<="circle": ")[^"]+|(?<="area": ")[^"]+'
LIMITED = re.compile("(sigma|tau|delta|phi|F|M|u|R)_")
REFUSALS = re.compile(
    "No limit is ever|No value of z meets|Nothing holds|overlap|nothing is unknown"
)


def designs(kind, seed):
    """Each is the text on both sides of the unknown, and the question."""
    r = random.Random(f"design {seed}")
    while True:
        plain = chain.solved(FAMILIES[kind][0](r.randrange(10**6)) | {"spread": "0%"})
        text = json.dumps(plain["structure"][kind])
        sized = {n: a for n, a in plain["answers"].items() if a["value"] and LIMITED.match(n)}
        places = list(re.finditer(f"{LOAD}|{SIZE}", text))
        if sized and places and "level_load" not in text:
            place, names = r.choice(places), r.sample(list(sized), min(len(sized), r.randint(1, 2)))
            sides = text[: place.start()], text[place.end() :]
            limits = {
                n: f"{abs(sized[n]['value']) * r.uniform(0.9, 1.4):.3g} {sized[n]['unit']}"
                for n in names
            }
            parts = ["z", *r.sample(list(sized), r.randint(0, 1))]
            typed = {kind: json.loads("z".join(sides)), "limits": limits, "parts": parts}
            yield sides, typed | {"spread": "0%"}


def compare(kind, sides, typed, question):
    _, expected, compare_the_rest = FAMILIES[kind]
    z = question["answers"].pop("z")

    def structure(times):
        return json.loads(
            f"{times * z['si'] / beam.si('1 ' + z['unit']):.13g} {z['unit']}".join(sides)
        )

    def used(times):
        found = expected(structure(times))
        return max(abs(found[name]) / beam.si(most) for name, most in typed["limits"].items())

    assert math.isclose(used(1), 1, rel_tol=1e-4), f"it takes {used(1)} of its limits"
    assert used(1.02 if "greatest" in z["about"] else 0.98) > used(1), "a bolder design would do"
    compare_the_rest(question | {"structure": {kind: structure(1)}})


def trial(seed: int) -> None:
    kind = list(FAMILIES)[seed % len(FAMILIES)]
    for sides, typed in designs(kind, seed):
        try:
            return compare(kind, sides, typed, chain.solved(typed))
        except Exception as error:
            if isinstance(error, ProblemgenError) and REFUSALS.search(str(error)):
                continue
            raise AssertionError(f"Seed {seed}: {error!r}\n{json.dumps(typed)}") from error
