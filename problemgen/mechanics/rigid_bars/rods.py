"""The steps that concern one rod at a time: its area, stiffness, stress and change of length."""

from problemgen.mechanics import axial
from problemgen.mechanics.rigid_bars.layout import RigidBar
from problemgen.working.entries import Point
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import added, product
from problemgen.working.simultaneous import let_sum, spare_name
from problemgen.working.solution import Formula, Working


class Rods:
    """Finds each property when it is first wanted, and once for all the rods that share it."""

    def __init__(self, w: Working, bar: RigidBar) -> None:
        self.w, self.bar = w, bar
        self._named: dict[Expr, Expr] = {}

    def _shared(self, letter: str, name: str, formula: Expr, say: str, point: str = "") -> Expr:
        if formula not in self._named:
            own = spare_name(self.w, f"{letter}_{name}")
            self.w.let(own, formula, say)
            self.w.award(*[Point(point, 0.5)] * bool(point))
            self._named[formula] = expr(own)
        return self._named[formula]

    def _alike(self, name: str, *keys: str) -> str:
        """The words for this rod, and any others that have the same properties."""
        rods = self.bar.rods
        same = [n for n in rods if all(getattr(rods[n], k) is getattr(rods[name], k) for k in keys)]
        return self.bar.the(*same)

    def area(self, name: str) -> Expr:
        area = self.bar.rods[name].area
        assert area
        say = f"For {self._alike(name, 'area')}, the area is"
        return area if area.is_name else self._shared("A", name, area, say)

    def expansion(self, name: str) -> Expr:
        rod = self.bar.rods[name]
        if not (rod.heat and rod.alpha and rod.length):
            return expr("0")
        law = axial.free_expansion.renamed(
            {"alpha": rod.alpha, "Delta_T": rod.heat, "L": rod.length}
        )
        say = f"Left free, {self._alike(name, 'alpha', 'heat', 'length')} would change length by"
        return self._shared("e", name, law.right, say, f"Free expansion at ${name[0]}$")

    def stiffness(self, name: str) -> Expr:
        """Without whatever is unstated, and so the same for all."""
        rod, unstated = self.bar.rods[name], self.bar.unstated
        formula = product(
            "1" if "area" in unstated else self.area(name),
            "1" if "E" in unstated else f"{rod.E}",
            "1" if "length" in unstated else f"1/{rod.length}",
        )
        if unstated:
            return formula
        say = f"The stiffness of {self._alike(name, 'area', 'E', 'length')} is"
        return self._shared("k", name, formula, say, f"Stiffness at ${name[0]}$")

    def slack(self, name: str) -> Expr:
        """How far the bar can draw the rod's end out before the rod has to change in length."""
        rod = self.bar.rods[name]
        return added([rod.misfit or "0", product(str(rod.engages), rod.gap or "0")])

    def write_stresses(self) -> None:
        for name, rod in self.bar.rods.items():
            if rod.area and self.w.has(f"F_{name}") and not self.w.has(f"sigma_{name}"):
                names: dict[str, Formula] = {"P": f"F_{name}", "A": self.area(name)}
                say = f"Divide the force in {self.bar.the(name)} by its area."
                axial.direct_stress.apply(self.w, f"sigma_{name}", names, say)
                self.w.award(f"Stress ${self.w.symbol(f'sigma_{name}')}$, with its sign")

    def write_stretches(self) -> None:
        """From the forces, for each rod whose stiffness is known."""
        w = self.w
        for name, rod in self.bar.rods.items():
            if rod.length and rod.E and not rod.lacks():
                names: dict[str, Formula] = {
                    "P": f"F_{name}",
                    "L": rod.length,
                    "A": self.area(name),
                    "E": rod.E,
                }
                formula = added([axial.extension.renamed(names).right, self.expansion(name)])
                if rod.heat:
                    say = f"For {self.bar.the(name)}, add the elastic and the thermal extension."
                    let_sum(w, f"Delta_L_{name}", formula, say)
                else:
                    say = f"By Hooke's law, the change of length of {self.bar.the(name)} is"
                    w.let(f"Delta_L_{name}", formula, say)
                w.award(f"Change of length ${w.symbol(f'Delta_L_{name}')}$")
                w.entries[-1].laws = (axial.extension.entry,)
                self.write_strain(name)

    def write_strain(self, name: str) -> None:
        if length := self.bar.rods[name].length:
            names: dict[str, Formula] = {"delta": f"Delta_L_{name}", "L": length}
            say = f"Divide by the length of {self.bar.the(name)}."
            axial.strain.apply(self.w, f"epsilon_{name}", names, say)
            self.w.award(f"Strain ${self.w.symbol(f'epsilon_{name}')}$")

    def write_from_strain(self, name: str) -> None:
        """The stress and the force, where the strain came first."""
        w, rod = self.w, self.bar.rods[name]
        if not (rod.E and rod.length):
            return
        thermal = product("-1", rod.alpha or "0", rod.heat or "0")
        names = {"E": rod.E, "epsilon": added([f"epsilon_{name}", thermal])}
        which = "the elastic part of the strain in " if rod.heat else ""
        say = f"Apply Hooke's law to {which}{self.bar.the(name)}."
        axial.hooke.apply(w, f"sigma_{name}", names, say)
        w.award(f"Stress ${w.symbol(f'sigma_{name}')}$, with its sign")
        if rod.area:
            force, say = f"sigma_{name}*{self.area(name)}", "Multiply the stress by the area."
            w.let(f"F_{name}", force, say, point=f"Force ${w.symbol(f'F_{name}')}$")
