"""The key to a section's shear: its stresses, its flows, and the joints that carry them."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from problemgen.mechanics import bending
from problemgen.mechanics.sections import joints, properties, shear
from problemgen.mechanics.sections.properties import gathered, is_found
from problemgen.mechanics.sections.shear_steps import write_steps_in_width
from problemgen.mechanics.sections.solver import measure
from problemgen.structures.families.section.levels import Level
from problemgen.structures.families.section.reading import Loaded
from problemgen.working.entries import Point
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import product
from problemgen.working.solution import Working


@dataclass
class ShearKey:
    w: Working
    loaded: Loaded

    def __post_init__(self) -> None:
        self.shape, self.V = self.loaded.shape, self.loaded.V or expr("0")

    def _Q(self, level: Level, _: str = "") -> str:
        w = self.w
        if level.height:
            return shear.write_Q(w, self.shape, level.name, level.height)
        above = joints.held_moment(measure(w, self.shape), level.held) >= 0
        return joints.write_held_Q(w, self.shape, level.name, level.held, 1 if above else -1)

    def _width(self, level: Level) -> str:
        w, name = self.w, f"t_{level.name}"
        if level.height:
            return shear.write_width(w, self.shape, level.name, level.height)
        if not is_found(w, name):
            lengths = [
                contact.length for contact in joints.contacts(w, self.shape.parts, level.held)
            ]
            w.let(name, gathered(lengths), "Across the section, the joint has a total width of")
            w.award(Point("Width of the joint", 0.5))
        return name

    def _flow(self, level: Level, _: str = "") -> str:
        w, name = self.w, f"q_{level.name}"
        if not is_found(w, name):
            properties.write_I_x(w, self.shape)
            shear.write_flow(w, name, self.V, self._Q(level), level.name)
        return name

    def _stress(self, level: Level, name: str) -> None:
        if level.height:
            shear.write_shear_stress(self.w, self.shape, name, self.V, level.height, level.name)
            return
        formula = f"{self._flow(level)}/{self._width(level)}"
        self.w.let(
            name, formula, "The flow spreads over that width.", point="Shear stress in the joint"
        )
        shear.spread_evenly(self.w, self.shape, name, self.V)

    def _count(self, level: Level) -> str:
        return "1" if self.w.slips("one_fastener") else str(level.count)

    def _carries(self, level: Level) -> str:
        one = level.fasteners.removesuffix("s")
        return (
            f"Each set of {level.count} {level.fasteners}, one from each line,"
            if level.count > 1
            else f"Each {one}"
        )

    def _spacing(self, level: Level, name: str) -> None:
        formula = product(self._count(level), f"{level.strength}", f"1/{self._flow(level)}")
        say = f"{self._carries(level)} must carry the flow over one spacing."
        self.w.let(name, formula, say, point="Spacing from the strength of the fasteners")

    def _force(self, level: Level, name: str) -> None:
        formula = product(self._flow(level), f"{level.spacing}", f"1/{self._count(level)}")
        say = f"{self._carries(level)} carries the flow over one spacing."
        self.w.let(name, formula, say, point="Force in one fastener")

    def _capacity(self, level: Level, name: str) -> None:
        w, flow = self.w, f"q_{level.name}_safe"
        I, Q = properties.write_I_x(w, self.shape), self._Q(level)
        if level.glue:
            formula: Expr = product(level.glue, self._width(level))
            say = "The glue can carry its allowable stress over that width, which is a flow of"
        else:
            formula = product(self._count(level), f"{level.strength}", f"1/{level.spacing}")
            say = f"{self._carries(level)} serves one spacing, so the joint can carry a flow of"
        w.let(flow, formula, say, point="Flow that the joint can carry")
        say = "The shear flow $V Q/I$ reaches this at"
        w.let(name, f"{flow}*{I}/{Q}", say, point="Allowable shear force")
        w.entries[-1].laws = (bending.shear_flow.entry,)

    def plot(self, name: str) -> None:
        """The distribution of shear stress, from steps that are already there."""
        drawn = {"section": self.shape.parts, "force": self.V}
        if self.shape.table:
            drawn["second_moment"] = self.shape.table["I_x"]
        say = "The shear stress is zero at the top and bottom faces"
        if len(self.shape.parts.parts) > 1 and all(
            part.rectangle for part in self.shape.parts.parts
        ):
            say += ", and jumps wherever the width does"
        self.w.illustrate(
            "shear_stress",
            drawn,
            f"{say}.",
            goes_with=[name],
            uses=["tau_max"] * (name != "tau_max"),
        )

    def _greatest(self, name: str) -> None:
        if not is_found(self.w, name):
            shear.write_greatest_shear(self.w, self.shape, name, self.V)

    def _sketch(self, name: str) -> None:
        self._greatest("tau_max")
        if self.w.printing:
            write_steps_in_width(self.w, self.shape, self.V, name)
        self.plot(name)
        self.w.award("Shape of the distribution", "Key values marked")

    def writers(self) -> dict[str, Callable[[str], object]]:
        ways: dict[str, Callable[[Level, str], object]] = {
            "Q": self._Q,
            "q": self._flow,
            "tau": self._stress,
            "s": self._spacing,
            "F": self._force,
            "V": self._capacity,
        }
        return {"tau_max": self._greatest, "tau_diagram": self._sketch} | {
            f"{stem}_{level.name}": partial(write, level)
            for level in self.loaded.levels
            for stem, write in ways.items()
        }
