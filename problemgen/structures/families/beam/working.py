"""The key to a beam's statics: its reactions, forces at sections, peaks and diagrams."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from problemgen.errors import Unsolvable
from problemgen.mechanics.beams import actions as cutting
from problemgen.mechanics.beams import shear_peak, thrust
from problemgen.mechanics.beams.cuts import AID
from problemgen.mechanics.beams.freebody import breaks, reaction_names
from problemgen.mechanics.beams.layout import BeamLayout
from problemgen.mechanics.beams.peaks import contraflexure, peak_moment
from problemgen.mechanics.beams.solver import CLAMPS
from problemgen.mechanics.beams.walk import walk_along
from problemgen.mechanics.sections.properties import is_found
from problemgen.structures.families.beam.loads import sizes_of
from problemgen.structures.families.beam.measures import peaks, resists_thrust
from problemgen.structures.families.beam.methods import write_reactions
from problemgen.structures.families.beam.sections import Action
from problemgen.working.entries import Point
from problemgen.working.expression import expr
from problemgen.working.solution import Working
from problemgen.working.systems import SYSTEMS, System

_PROCEDURES = {"V": cutting.shear, "M": cutting.moment, "N": thrust.axial_force}


def diagram_units(w: Working, beam: BeamLayout) -> System:
    """The units of the diagrams. Stresses are worked in mm, where a beam is drawn in kN and m."""
    loads = [
        n for load in beam.loads for size in sizes_of(load) for n in size.names if n in w.given
    ]
    typed = " ".join(w.given[name].unit.text for name in loads or beam.names if name in w.given)
    length = w.quantity(beam.places(w)[-1].formula).unit.text
    force = "kN" if w.system.force == "N" and "kN" in typed else w.system.force
    return SYSTEMS.get(f"{force}-{length}", w.system)


@dataclass
class Key:
    """Each method writes a result unless it is already there, and gives its name."""

    w: Working
    beam: BeamLayout
    actions: Mapping[str, Action]
    parts: Sequence[str]
    units: System
    """Of the diagrams."""

    def _unmark_cuts(self, start: int) -> None:
        """The mark for a cut goes with its equation, so that each part is worth whole marks."""
        for entry in self.w.entries[start:]:
            entry.points = tuple(point for point in entry.points if point.weight != AID)

    def reactions(self, method: str, for_deflections: bool) -> None:
        w, beam, start = self.w, self.beam, len(self.w.entries)
        thrust.resolve(w, beam, self.parts)
        # A cantilever can be worked from its free end.
        free = list(beam.supports.values()) == ["fixed"] and not beam.thrusts
        if not free or for_deflections or {*reaction_names(beam), "diagrams"} & {*self.parts}:
            write_reactions(w, beam, method)
        for at in thrust.anchors(beam):
            if (name := f"H_{at}") in self.parts and not w.has(name):
                w.state(name, 0, "1 kN", "No load pushes along the beam, so no support does.")
        self._unmark_cuts(start)

    def _carries_no_moment(self, at: str) -> str:
        beam, (first, *_, last) = self.beam, self.beam.points
        turned = any(q.couple and q.at and q.at.source == at for q in beam.transverse)
        if at in (first, last) and not turned and beam.supports.get(at) not in CLAMPS:
            return f"Nothing stops the end ${at}$ from turning, so it carries no moment."
        return "A hinge carries no moment." * (at in beam.hinges)

    def action(self, name: str) -> str:
        w, action, start = self.w, self.actions[name], len(self.w.entries)
        if is_found(w, name):
            return name
        whole = f"{action.kind}_{action.at}"
        if action.outside:
            like = "1 kN*m" if action.kind == "M" else "1 kN"
            w.state(name, 0, like, f"There is no beam {action.words}.")
        elif action.kind == "M" and (why := self._carries_no_moment(action.at)):
            w.state(name, 0, "1 kN*m", why)
        elif whole != name and is_found(w, whole) and not self.actions[whole].jumps:
            w.let(name, whole, f"Nothing makes it jump at ${action.at}$.")
        else:
            _PROCEDURES[action.kind](w, self.beam, name, expr(action.at), action.just)
        self._unmark_cuts(start)
        return name

    def peak(self, sense: str, find: str = "") -> str:
        w, tops, start = self.w, peaks(self.beam, self.w), len(self.w.entries)
        find, position = find or f"M_{sense}", f"x_{sense}"
        if is_found(w, find):
            return find
        if sense not in tops:
            w.state(find, 0, "1 kN*m", f"No part of the beam {sense}s.")
            return find
        if "x_max" in self.parts and position not in self.parts and self._governs() == sense:
            position = "x_max"
        peak_moment(w, self.beam, find, position, "sagging" if sense == "sag" else "hogging", True)
        self._unmark_cuts(start)
        for entry in w.entries[start:]:
            # A hogging moment peaks at a support, which takes no finding.
            if entry.points and entry.name != find:
                located = sense == "sag" or position in self.parts
                entry.points = (Point(f"Where the {sense}ging moment peaks"),) * located
        return find

    def _governs(self) -> str:
        return "sag" if peaks(self.beam, self.w)["max"].moment > 0 else "hog"

    def greatest_moment(self) -> str:
        w, senses = self.w, [sense for sense in ("sag", "hog") if sense in peaks(self.beam, self.w)]
        if is_found(w, "M_max"):
            return "M_max"
        if not senses:
            w.state("M_max", 0, "1 kN*m", "No part of the beam carries a bending moment.")
        elif senses == ["sag"] and not is_found(w, "M_sag"):
            self.peak("sag", "M_max")
        elif len(senses) == 1:
            name, say = self.peak(senses[0]), f"The beam only {senses[0]}s, so the greatest size is"
            w.let("M_max", name if senses == ["sag"] else f"abs({name})", say)
        else:
            sag, hog = (w.value(self.peak(sense)) for sense in senses)
            say = f"The {self._governs()}ging moment is the larger in size, so it governs."
            if abs(sag + hog) < 1e-9 * sag:
                say = "The two are equal in size."
            formula = f"{'min' if w.slips('lesser_peak') else 'max'}(M_sag, abs(M_hog))"
            w.let("M_max", formula, say, point="Sagging and hogging compared")
        return "M_max"

    def signed_peaks(self, greatest_only: bool) -> list[str]:
        """The moments that can give the greatest stress, with their signs."""
        tops = peaks(self.beam, self.w)
        if (
            greatest_only
            or not tops
            or (tops.keys() == {"sag", "max"} and is_found(self.w, "M_max"))
        ):
            return ["-" * bool(tops and self._governs() == "hog") + self.greatest_moment()]
        return [self.peak(sense) for sense in ("sag", "hog") if sense in tops]

    def greatest_shear(self) -> str:
        if not is_found(self.w, "V_max"):
            start = len(self.w.entries)
            shear_peak.peak_shear(self.w, self.beam)
            self._unmark_cuts(start)
        return "V_max"

    def _greatest_axial(self) -> None:
        w, names = self.w, [f"N_{a}{b}" for a, b in pairwise(self.beam.points)]
        solved = self.beam.numeric(w)
        name = max(names, key=lambda n: abs(solved.axial(self.beam.place(w, n[2]).x)))
        say = f"No other stretch has a larger axial force than ${name[2:]}$."
        w.let("N_max", f"abs({self.action(name)})", say, point="Greatest axial force")

    def _equations(self) -> None:
        w, start = self.w, len(self.w.entries)
        cutting.equations(w, self.beam, [n for n in ("equations", "diagrams") if n in self.parts])
        figure, *lines = (entry for entry in w.entries[start:] if entry.figure or entry.show)
        figure.points = tuple(Point(point.text) for point in figure.points)
        for entry, (a, b) in zip(lines, pairwise(breaks(self.beam, w)), strict=True):
            entry.points = (Point(f"$V$ and $M$ on ${a.letter}{b.letter}$"),)
        # Where V and M vanish matters only to the diagrams.
        zeros = [entry for entry in w.entries[start:] if not (entry.figure or entry.show)]
        w.entries[start:] = [figure, *lines, *zeros * ("diagrams" in self.parts)]
        for entry in zeros:
            entry.goes_with = ("diagrams",)

    def _diagrams(self) -> None:
        w, beam, units = self.w, self.beam, self.units
        if "equations" not in self.parts:
            walk_along(w, beam, ["diagrams"], units)
        say = "Plot these values. Between point loads $V$ is level, and so $M$ is straight."
        if beam.on_ground or any(load.over for load in beam.loads):
            say = "Plot these values. Under a distributed load $V$ slopes, and so $M$ curves."
        if "equations" in self.parts:
            say = "Plot these equations, through their values at the ends of each stretch."
        points = ["Shear diagram: shape and signs", "Moment diagram: shape and signs"]
        if beam.thrusts and resists_thrust(beam):
            say += " $N$ steps at each force along the beam." * ("equations" in self.parts)
            points.insert(0, "Axial force diagram")
        held = [f"H_{at}" for at in thrust.anchors(beam) if w.has(f"H_{at}")]
        settings = {"beam": beam, "with_beam": False, "units": f"{units.force}-{units.length}"}
        w.illustrate("beam_diagrams", settings, say, uses=held, goes_with=["diagrams"])
        w.award(*points, "Key values labelled")

    def forces(self) -> None:
        """All that is asked but the reactions and the points of contraflexure."""
        w, parts = self.w, self.parts
        if "equations" in parts and w.printing:
            self._equations()
        if "diagrams" in parts and w.printing:
            self._diagrams()
        for name in sorted(self.actions.keys() & parts, key=lambda n: (len(n), parts.index(n))):
            self.action(name)
        for sense in ("sag", "hog"):
            if f"M_{sense}" in parts or f"x_{sense}" in parts:
                self.peak(sense)
        if "M_max" in parts or "x_max" in parts:
            self.greatest_moment()
        if missing := [n for n in ("x_sag", "x_hog", "x_max") if n in parts and not w.has(n)]:
            if missing != ["x_max"] or not peaks(self.beam, w):
                raise Unsolvable(f"The beam has no such peak as {missing[0]} locates.")
            w.let("x_max", f"x_{self._governs()}", "That is where the moment is greatest in size.")
        if "V_max" in parts:
            self.greatest_shear()
        if "N_max" in parts:
            self._greatest_axial()

    def contraflexure(self) -> None:
        first, *_, last = self.beam.points
        for name in (name for name in self.parts if name.startswith("x_c")):
            start = len(self.w.entries)
            contraflexure(self.w, self.beam, name, (first, last), int(name[4:] or 1), True)
            self._unmark_cuts(start)
            self.w.award("Uses $M = 0$", f"Position ${self.w.symbol(name)}$")
