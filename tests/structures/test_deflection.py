"""The slopes and deflections of described beams."""

import subprocess
import sys

import pytest

from problemgen.mechanics.deflection.choice import Unsuitable
from problemgen.structures.families.beam.deflection import METHODS
from tests.helpers import solve
from tests.structures.proof.chain import solved
from tests.structures.proof.deflection import trial

OVERHANG = {
    "points": {"A": "0 m", "B": "1.5 m", "C": "4 m", "D": "7 m"},
    "supports": {"B": "pin", "D": "roller"},
    "loads": [
        {"point": "8 kN", "at": "A"},
        {"uniform": "10 kN/m", "over": ["C", "D"]},
        {"couple": "6 kN*m", "at": "C"},
    ],
    "section": {"parts": [{"rectangle": ["20 mm", "180 mm"]}, {"rectangle": ["150 mm", "20 mm"]}]},
    "E": "200 GPa",
}
CONTINUOUS = {
    "points": {"A": "0 m", "B": "4 m", "C": "6 m", "D": "9 m"},
    "supports": {"A": "pin", "B": "roller", "D": "roller"},
    "loads": [{"point": "30 kN", "at": "C"}],
    "EI": "9000 kN*m^2",
}


def as_typed(beam, **beside):
    return solved({"beam": beam, "spread": "0%", **beside})


@pytest.mark.parametrize("method", METHODS)
def test_worked_example(method):
    variant = as_typed(OVERHANG, parts=["delta_C"], method=method)
    assert variant["answers"]["delta_C"]["value"] == pytest.approx(8.5281, rel=5e-5)
    assert "Use " in variant["statement"]
    assert len(variant["mistakes"]) >= 2


@pytest.mark.parametrize("seed", [*range(30), 5286, 5953])
def test_made_up_beams(seed):
    trial(seed)


@pytest.mark.parametrize("method", METHODS)
def test_every_method_suits_what_is_usually_asked(method):
    assert any(name.startswith("delta") for name in as_typed(CONTINUOUS, method=method)["answers"])


def test_a_method_that_does_not_suit_is_refused_at_its_line(tmp_path):
    (file := tmp_path / "beam.yaml").write_text(
        f"beam: {CONTINUOUS}\nparts: [delta_max]\nmethod: castigliano\n", encoding="utf-8"
    )
    with pytest.raises(Unsuitable, match="macaulay, moment-area or conjugate-beam") as caught:
        solve(str(file))
    assert caught.value.faults[0].place.line == 3


def test_standard_results_need_no_reactions():
    steps = as_typed(OVERHANG, parts=["delta_C"], method="superposition")["steps"]
    assert {"M_B"} == {"M_B", "R_B", "R_D"} & {step.get("name") for step in steps}


def test_the_elastic_curve_is_printed_in_numbers():
    beam = {
        "points": {"A": "0 m", "B": "2 m"},
        "supports": {"A": "fixed"},
        "loads": [{"point": "6 kN", "at": "B"}],
        "EI": "900 kN*m^2",
    }
    steps = as_typed(beam, parts=["elastic_curve"])["steps"]
    # P x^2 (3 L - x)/6
    assert steps[-1]["latex"] == "E I y = 6 x^{2} - x^{3}"


def test_no_method_needs_sympy():
    script = (
        "import json, pathlib, sys\n"
        "from problemgen.bank.index import Source\n"
        "from problemgen.structures.loading import load\n"
        f"for method in {METHODS}:\n"
        "    parts = ['theta_A', 'delta_C'] + ['delta_max'] * (method[0] in 'mi' or '-' in method)\n"
        f"    typed = dict(beam={OVERHANG}, parts=parts, method=method)\n"
        "    load(Source('beam', pathlib.Path('beam.yaml'), json.dumps(typed)))\n"
        "sys.exit('sympy' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)


def test_a_class_gets_many_different_beams():
    beams = [solve("deflection/any-beam", seed)["structure"]["beam"] for seed in range(16)]
    kinds = {
        str(
            (
                beam["supports"],
                [(*load, load.get("at"), load.get("over")) for load in beam["loads"]],
            )
        )
        for beam in beams
    }
    assert len(kinds) >= 12
