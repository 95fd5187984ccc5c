"""The key to a section: its properties, its normal stresses and its yielding."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from problemgen.mechanics import bending
from problemgen.mechanics.sections import normal_stress, other_axes, plastic, properties
from problemgen.mechanics.sections.properties import is_found, print_as
from problemgen.mechanics.sections.shear import size_of
from problemgen.mechanics.sections.solver import Fibre, measure
from problemgen.structures.families.section.measures import measures
from problemgen.structures.families.section.reading import Loaded
from problemgen.working import solving
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import added, collected, product
from problemgen.working.solution import Working


@dataclass
class Key:
    w: Working
    loaded: Loaded

    def __post_init__(self) -> None:
        self.shape = self.loaded.shape

    def _second_moment(self, name: str) -> None:
        properties.write_I_x(self.w, self.shape)
        if name != "I":
            self.w.let(name, "I", "About the horizontal axis,")

    def _gyration(self, name: str) -> None:
        write = properties.write_I_x if name == "r_x" else other_axes.write_I_y
        formula = f"sqrt({write(self.w, self.shape)}/{properties.write_area(self.w, self.shape)})"
        self.w.let(name, formula, "The radius of gyration is", point=f"Radius of gyration ${name}$")

    def moment(self) -> Expr:
        """About the centroid, with that of an eccentric force."""
        w, loaded = self.w, self.loaded
        applied = product("-1" if w.slips("wrong_sense") else "1", loaded.M or "0")
        if not (loaded.N and loaded.is_eccentric) or w.slips("centred"):
            return applied
        if is_found(w, "M_G"):
            return expr("M_G")
        below = collected(f"-{loaded.eccentricity}") if loaded.eccentricity else self._arm()
        w.illustrate(
            "moved_force",
            {
                "section": self.shape.parts,
                "force": loaded.N,
                "below": below,
                "couple": expr("M_G"),
                "applied": loaded.M,
            },
            "Cut the member. The section carries the force at its centroid, and a moment $M_G$, "
            "drawn sagging.",
            goes_with=["M_G"],
            point="Force and moment at the centroid",
        )
        turning = [applied, product(loaded.N, below)]
        law = added(["M_G", *(product("-1", term) for term in turning)])
        say = "Take moments about the centroid."
        solving.balance(w, "M", f"{law.source} = 0", "M_G", say, formula=added(turning))
        w.award("Moment about the centroid")
        return expr("M_G")

    def _arm(self) -> Expr:
        """How far the force is below the centroid."""
        w, line = self.w, self.loaded.line
        properties.write_centroid(w, self.shape)
        below = w.value(f"y_bar - {line}") >= 0
        formula = added(["y_bar", f"-{line}"] if below else [f"{line}", "-y_bar"])
        if w.slips("from_face"):
            faces = (collected(f"{face} - {line}") for face in ("0", self.shape.parts.top(w)))
            formula = size_of(w, min(faces, key=lambda gap: abs(w.value(gap))))
        print_as(w, "e_N", "e")
        say = f"The force acts {'below' if below else 'above'} the centroid, by"
        w.let("e_N", formula, say, point="Eccentricity from the centroid")
        return expr("e_N" if below else "-e_N")

    def stress(self, name: str, at: Fibre | Expr, point: str = "") -> None:
        normal_stress.write_stress(
            self.w, self.shape, name, self.moment(), at, self.loaded.N, point=point
        )

    def _face(self, name: str) -> None:
        self.stress(
            name, measure(self.w, self.shape).fibre("top" if name == "sigma_top" else "bottom")
        )

    def _extreme(self, name: str) -> None:
        moments, tensile = [self.moment()], name == "sigma_t"
        normal_stress.write_extreme(self.w, self.shape, name, moments, tensile, self.loaded.N)

    def _greatest(self, name: str) -> None:
        material = self.loaded.material_numbers.get(int(name[6:])) if name[6:].isdigit() else None
        normal_stress.write_greatest(
            self.w, self.shape, name, self.moment(), self.loaded.N, material
        )

    def _no_stress(self, name: str) -> None:
        w, M, N = self.w, self.moment(), self.loaded.N
        properties.write_centroid(w, self.shape)
        if N is None:
            w.let(name, "y_bar", "With no axial force, the stress is zero at the centroid.")
        else:
            A, I = properties.write_area(w, self.shape), properties.write_I_x(w, self.shape)
            law = added([product(N, f"1/{A}"), product(M, f"y_bar - {name}", f"1/{I}")])
            say = "The stress is zero where the bending stress cancels the direct stress."
            formula = added(["y_bar", product(N, I, f"1/({A}*{M})")])
            solving.balance(w, "", f"{law.source} = 0", name, say, formula=formula)
        w.award("Level of zero stress")
        if N and not 0 <= w.values[name] <= w.value(self.shape.parts.top(w)):
            sense = "tension" if w.value(N) > 0 else "compression"
            w.conclude(f"that level is outside the section, all of which is in {sense}.", [name])

    def _radius(self, name: str) -> None:
        M, I = size_of(self.w, self.moment()), properties.write_I_x(self.w, self.shape)
        bending.curvature.apply(self.w, name, {"E": f"{self.loaded.E}", "I": I, "M": M})
        self.w.award("Radius of curvature")

    def _limit_moment(self, name: str) -> None:
        w, first = self.w, name == "M_y"
        law, write = (
            (bending.yield_moment, properties.write_modulus)
            if first
            else (bending.plastic_moment, plastic.write_plastic_modulus)
        )
        write(w, self.shape)
        law.apply(w, name, {"sigma_Y": f"{self.loaded.yield_stress}"})
        w.award(law.title)

    def _shape_factor(self, name: str) -> None:
        w = self.w
        S, Z = properties.write_modulus(w, self.shape), plastic.write_plastic_modulus(w, self.shape)
        say = "The shape factor is $M_p/M_Y$, from which the yield stress cancels."
        w.let(name, f"{Z}/{S}", say, point="Shape factor")
        w.conclude(
            f"the section can carry {w.values[name] - 1:.0%} more moment than that which first yields it.",
            uses=[name],
        )

    def writers(self) -> dict[str, Callable[[str], object]]:
        w, shape = self.w, self.shape
        return {
            **{
                f"sigma_{level.name}": partial(
                    self.stress,
                    at=level.height,
                    point=f"Stress at ${w.symbol(level.name)}$, with its sign",
                )
                for level in self.loaded.levels
                if level.height
            },
            "A": lambda _: properties.write_area(w, shape),
            "y_bar": lambda _: properties.write_centroid(w, shape),
            "x_bar": lambda _: other_axes.write_x_bar(w, shape),
            "I_y": lambda _: other_axes.write_I_y(w, shape),
            "I_xy": lambda _: other_axes.write_I_xy(w, shape),
            "I_min": lambda _: other_axes.write_I_min(w, shape, "I"),
            "S": lambda _: properties.write_modulus(w, shape),
            "S_top": lambda name: properties.write_modulus(w, shape, name, "top"),
            "S_bottom": lambda name: properties.write_modulus(w, shape, name, "bottom"),
            "y_p": lambda _: plastic.write_plastic_axis(w, shape),
            "Z_p": lambda _: plastic.write_plastic_modulus(w, shape),
            "y_0": self._no_stress,
            "R": self._radius,
            "shape_factor": self._shape_factor,
            "sigma_diagram": self._sketch,
            **dict.fromkeys(("I", "I_x"), self._second_moment),
            **dict.fromkeys(("r_x", "r_y"), self._gyration),
            **dict.fromkeys(("sigma_top", "sigma_bottom"), self._face),
            **dict.fromkeys(("sigma_t", "sigma_c"), self._extreme),
            **dict.fromkeys(("M_y", "M_p"), self._limit_moment),
            **dict.fromkeys(
                (f"sigma_{n}" for n in ("max", *self.loaded.material_numbers)), self._greatest
            ),
        }

    def plot(self, goes_with: Sequence[str]) -> None:
        """The distribution of normal stress, from steps that are already there."""
        w, M, N = self.w, self.moment(), self.loaded.N
        top = self.shape.parts.top(w)
        stiffness = f"{self.shape.table['S_x']}*{top}/2" if self.shape.table else "I"
        drawn = {"section": self.shape.parts, "gradient": product(M, f"1/({stiffness})")}
        say = "The stress varies in a straight line over the depth"
        if self.shape.materials:
            say = "The strain is one straight line, so the stress jumps where the material changes"
        elif N:
            say += (
                ", and the direct stress moves its zero away from the centroid" * self.loaded.bends
            )
        w.illustrate(
            "normal_stress",
            drawn | ({"mean": expr(f"{N}/A")} if N else {}),
            f"{say}.",
            goes_with=goes_with,
        )

    def against_yield(self, after: str) -> None:
        w, limit = self.w, self.loaded.yield_stress
        if limit and w.printing:
            most = measures(w, self.loaded)["sigma_max"]
            verdict = (
                "no stress reaches the yield stress, and the elastic formula holds."
                if most <= w.value(limit)
                else "the section would in fact yield, since these elastic stresses pass the yield stress."
            )
            w.conclude(verdict, uses=[after, *limit.names])

    def _sketch(self, name: str) -> None:
        for face in ("sigma_top", "sigma_bottom"):
            self._face(face)
        found, inner = measure(self.w, self.shape), list[str]()
        for fibre in found.fibres if self.w.printing else ():
            if fibre != found.fibre(fibre.face):
                inner.append(own := f"sigma_{fibre.face}{fibre.material}")
                print_as(self.w, own, r"\sigma")
                self.stress(own, fibre)
                self.w.award()
        self.plot([name])
        self.w.entries[-1].uses = ("sigma_top", "sigma_bottom", *inner)
        self.w.award("Straight line over the depth", "Values and signs marked")
