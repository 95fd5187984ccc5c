"""The problems on sections, joints and rolled shapes, against sums over thin fibres.

A fibre model finds the plane of strain that balances the loads, and a layer's shear as the change
of force on the fibres beyond it. Beams are solved by integrating their load.
"""

import csv
import math
from importlib.resources import files
from itertools import pairwise

import numpy as np
import pytest
from scipy.optimize import brentq

from problemgen.working.units import quantity
from tests.helpers import solve

DRAWS = ((1, "SI"), (1, "US"))
FIBRES = 1500
INCH = 0.0254
_TEXT = files("problemgen.mechanics.sections").joinpath("data/rolled.csv").read_text("utf-8")
ROLLED = {row["name"]: row for row in csv.DictReader(_TEXT.splitlines())}


def si(text):
    return quantity(text).si


def variants(name):
    """The givens and answers in SI, and any structure, of a draw in each system."""
    for seed, units in DRAWS:
        variant = solve(name, seed, units)
        given, answers = (
            {key: row.get("si", row.get("text")) for key, row in variant[part].items()}
            for part in ("given", "answers")
        )
        yield given, answers, variant


def close(answers, expected):
    assert answers == pytest.approx(expected, rel=2e-5, abs=0)


def tabulated(name, column, power):
    row = ROLLED[name.replace("×", "x")]
    return float(row[column]) * (INCH if row["family"] == "W" else 1e-3) ** power


def plate(b, h, y=0.0, x=0.0, E=1.0):
    """Its foot, top and middle, its width at any height, and its modulus: negative for a hole."""
    return y, y + h, x, lambda at: b + 0 * at, E


def disc(d, y=0.0, E=1.0):
    return y, y + d, 0, lambda at: 2 * np.sqrt(np.abs((at - y) * (y + d - at))), E


def stack(*sizes):
    feet = np.cumsum([0, *(h for _, h in sizes)])
    return [plate(b, h, y) for (b, h), y in zip(sizes, feet, strict=False)]


def built_up(parts):
    found, foot, top = [], 0, 0
    for part in parts:
        sizes = [si(size) for size in part.get("rectangle") or [part["circle"]]]
        hole = "hole" in part
        y = si(part["y"]) if "y" in part else (foot + top - sizes[-1]) / 2 if hole else top
        E = -1 if hole else si(part.get("E", "1"))
        x = si(part.get("x", "0"))
        found.append(plate(*sizes, y, x, E) if "rectangle" in part else disc(*sizes, y, E))
        foot, top = (foot, top) if hole else (y, y + sizes[-1])
    return found


def pieces(section):
    if "parts" in section:
        return built_up(section["parts"])
    if "tube" in section:
        D, d = map(si, section["tube"])
        return [disc(D), disc(d, (D - d) / 2, -1)]
    (kind,) = section.keys() & {"tee", "I", "channel", "box"}
    own = section[kind]
    b, h = si(own["width"]), si(own["depth"])
    f, w = (si(own.get(key) or own["thickness"]) for key in ("flange", "web"))
    if kind == "tee":
        return stack(*[(w, h - f), (b, f)][:: -1 if "inverted" in own else 1])
    if kind == "I":
        lower = [si(size) for size in own["bottom"]] if "bottom" in own else (b, f)
        return stack(lower, (w, h - f - lower[1]), (b, f))
    if kind == "box":
        return [plate(b, h), plate(b - 2 * w, h - 2 * f, f, E=-1)]
    return [plate(b, h), plate(b - 2 * f, h - w, w * (own["open"] == "up"), E=-1)]


class Fibres:
    def __init__(self, parts, cuts=()):
        edges = np.unique(np.round([*cuts, *(y for part in parts for y in part[:2])], 12))
        # They crowd towards each edge, where a circle's width changes fastest.
        steps = (1 - np.cos(np.linspace(0, np.pi, FIBRES)[1:])) / 2
        self.faces = np.array([0, *(edges[:-1, None] + np.diff(edges)[:, None] * steps).ravel()])
        self.y, self.dy = (self.faces[1:] + self.faces[:-1]) / 2, np.diff(self.faces)
        self.depth, self.parts = edges[-1], parts
        self.widths = [((a < self.y) & (self.y < b)) * f(self.y) for a, b, _, f, _ in parts]
        self.each = [w * self.dy * part[4] for w, part in zip(self.widths, parts, strict=True)]
        self.k = sum(self.each)
        self.width = sum(w * np.sign(part[4]) for w, part in zip(self.widths, parts, strict=True))

    def strain(self, at, M, N=0, line=0):
        """Under a sagging moment, and a tension at the height `line`."""
        k, y = self.k, self.y
        matrix = [[k.sum(), k @ y], [k @ y, k @ y**2]]
        base, slope = np.linalg.solve(matrix, [N, N * line - M])
        return base + slope * at

    @property
    def axis(self):
        return self.strain(0, 1) / (self.strain(0, 1) - self.strain(1, 1))

    @property
    def EI(self):
        return 1 / (self.strain(0, 1) - self.strain(1, 1))

    def flows(self, V):
        """At the top of each fibre. In a unit length the moment changes by the shear force."""
        return np.cumsum(self.k * self.strain(self.y, V))

    def flow(self, V, at):
        return np.interp(at, self.faces[1:], self.flows(V))

    def greatest_shear(self, V):
        return (self.flows(V)[:-1] / np.minimum(self.width[:-1], self.width[1:])).max()


def section_of(variant, cuts=()):
    structure = variant["structure"]
    return Fibres(pieces(structure.get("section") or structure["beam"]["section"]), cuts)


def along(length, supports, points=(), uniform=(0, 0, 0)):
    """Stations, the shear just before each, and the moment. With no supports, it is built in at 0."""
    w, start, end = uniform
    marks = np.unique([0, length, *supports, start, end, *(at for _, at in points)])
    x = np.unique([np.linspace(a, b, 2000) for a, b in pairwise(marks)])
    middle, dx = (x[1:] + x[:-1]) / 2, np.diff(x)

    def integrated(forces, w):
        # From the right-hand end, where nothing acts beyond the beam.
        load = w * dx * ((start < middle) & (middle < end))
        V = np.cumsum(load[::-1])[::-1] - load / 2 + sum(P * (middle < at) for P, at in forces)
        return V, load / 2, np.append(-np.cumsum((V * dx)[::-1])[::-1], 0)

    forces = list(points)
    if supports:
        total = sum(P for P, _ in points) + w * (end - start)
        unit = [integrated([(1, at)], 0)[2][0] for at in supports]
        held = np.linalg.solve([[1, 1], unit], [-total, -integrated(points, w)[2][0]])
        forces += zip(held, supports, strict=True)
    V, half, M = integrated(forces, w)
    return x, np.append(V + half, V[-1] - half[-1]), M


def test_beam_to_stress():
    for g, answers, variant in variants("bending/beam-to-stress"):
        L, end = g["L"], g["L"] + g["a"]
        _, _, M = along(end, [0, L], [(g["P"], end)], (g["w"], 0, L))
        s = section_of(variant)
        stresses = np.outer(M, s.strain(np.array([0, s.depth]), 1))
        peaks = {"M_sag": M.max(), "M_hog": M.min()}
        extremes = {"sigma_t": stresses.max(), "sigma_c": stresses.min()}
        close(answers, peaks | extremes | {"y_bar": s.axis, "I": s.EI})


def test_section_properties():
    for _, answers, variant in variants("bending/section-properties"):
        s = section_of(variant)
        # Every part is a rectangle, so a quarter turn makes another such section.
        b = max(width(0) for *_, width, _ in s.parts)
        turned = Fibres(
            [plate(top - y, f(0), x + (b - f(0)) / 2, E=E) for y, top, x, f, E in s.parts]
        )
        S = 1 / np.abs(s.strain(np.array([0, s.depth]), 1)).max()
        close(answers, {"y_bar": s.axis, "I": s.EI, "S": S, "I_y": turned.EI})


def test_safe_load_brings_one_face_to_its_limit():
    for g, answers, variant in variants("bending/safe-load-any-section"):
        s, M = section_of(variant), along(g["L"], [0, g["L"]], [], (1, 0, g["L"]))[2].max()
        used = max(s.strain(0, M) / g["sigma_at"], -s.strain(s.depth, M) / g["sigma_ac"])
        close(answers, {"y_bar": s.axis, "I": s.EI, "w": 1 / used})


def test_nail_spacing():
    for g, answers, variant in variants("bending/shear-nail-spacing"):
        s, V = section_of(variant), np.abs(along(g["L"], [0, g["L"]], [(g["P"], g["a"])])[1]).max()
        q = s.flow(V, s.depth - g["t"])
        close(answers, {"V_max": V, "I": s.EI, "q_J": q, "s_J": g["F"] / q})


def test_shear_from_beam():
    for g, answers, variant in variants("bending/shear-from-beam"):
        a, end = g["a"], g["a"] + g["L"]
        V = np.abs(along(end, [a, end], [(g["P"], 0)], (g["w"], a, end))[1]).max()
        s = section_of(variant)
        at_joint = s.flow(V, g["h"] - g["t_f"]) / g["t_w"]
        close(answers, {"V_max": V, "I": s.EI, "tau_max": s.greatest_shear(V), "tau_J": at_joint})


def test_shear_in_any_section():
    for g, answers, variant in variants("bending/shear-any-section"):
        s = section_of(variant)
        close(answers, {"I": s.EI, "tau_max": s.greatest_shear(g["V"])})


def test_no_lighter_shape_of_the_family_will_do():
    for g, answers, variant in variants("bending/select-rolled-shape"):
        _, V, M = along(g["L"], [0, g["L"]], [(g["P"], g["a"])], (g["w"], 0, g["L"]))
        chosen = answers.pop("shape").replace("×", "x")
        family = ROLLED[chosen]["family"]
        assert (family == "W") == (variant["given"]["L"]["unit"] == "ft")
        masses = [
            float(row["mass"])
            for name, row in ROLLED.items()
            if row["family"] == family and M.max() / tabulated(name, "S_x", 3) <= g["sigma_a"]
        ]
        assert M.max() / tabulated(chosen, "S_x", 3) <= g["sigma_a"]
        assert float(ROLLED[chosen]["mass"]) == min(masses)
        tau = np.abs(V).max() / tabulated(chosen, "h", 1) / tabulated(chosen, "t_w", 1)
        close(answers, {"M_max": M.max(), "S_least": M.max() / g["sigma_a"], "tau_w": tau})


def test_box_beam_screws():
    for g, answers, variant in variants("bending/shear-box-beam-fasteners"):
        s = section_of(variant)
        q = -s.each[-1] @ s.strain(s.y, g["V"])
        close(answers, {"I": s.EI, "q_J": q, "F_J": q * g["p"] / 2, "s_J": 2 * g["F"] / q})


def test_glue_lines():
    for g, answers, variant in variants("bending/shear-glue-line"):
        s = section_of(variant)
        upper, lower = (g["tau_a"] * g["t"] / s.flow(1, y) for y in (s.depth - g["c"], g["c"]))
        forces = {"V_J": upper, "V_K": lower, "V_safe": min(upper, lower)}
        close(answers, {"y_bar": s.axis, "I": s.EI} | forces)


def test_point_stresses():
    for g, answers, variant in variants("bending/point-stresses"):
        x, shears, moments = along(g["L"], [], [(g["P"], g["L"])], (g["w"], 0, g["L"]))
        V, M, y = np.interp(g["a"], x, shears), np.interp(g["a"], x, moments), g["h"] - g["e"]
        s = section_of(variant, [y])
        stresses = {"sigma_J_B": s.strain(y, M), "tau_J_B": s.flow(V, y) / (2 * g["t"])}
        close(answers, {"V_B": V, "M_B": M, "I": s.EI} | stresses)


def test_rolled_shape_check():
    for g, answers, variant in variants("bending/rolled-shape-check"):
        name = variant["structure"]["beam"]["section"]["rolled"]
        L, S, in_us = g["L"], tabulated(name, "S_x", 3), ROLLED[name]["family"] == "W"
        assert in_us == (variant["given"]["L"]["unit"] == "ft")
        mass = float(ROLLED[name]["mass"]) * (0.45359237 / 0.3048 if in_us else 1)
        assert g["w_0"] == pytest.approx(9.81 * mass, rel=2e-3)
        now, safe = (
            along(L, [0, L], [(P, L / 2)], (g["w_0"], 0, L))[2].max()
            for P in (g["P"], answers.pop("P_safe"))
        )
        close(answers, {"M_max": now, "sigma_max": now / S})
        close(safe / S, g["sigma_a"])


def test_cover_plates():
    for g, answers, variant in variants("bending/cover-plated-beam"):
        name = variant["structure"]["section"]["rolled"]
        h, cover = tabulated(name, "h", 1), (g["b"], g["t"])
        # A solid core stands for the rolled shape, and is made as stiff.
        core = tabulated(name, "I_x", 4) / Fibres([plate(1, h)]).EI
        s = Fibres(stack(cover, (core, h), cover))
        q = s.flow(g["V"], g["t"])
        M = g["sigma_a"] / s.strain(0, 1)
        close(answers, {"I_c": s.EI, "M_a": M, "q": q, "s": 2 * g["F"] / q})


def test_composite_with_no_transformed_section():
    for g, answers, variant in variants("bending/composite-unsymmetric"):
        s = section_of(variant)
        most = [E * np.abs(s.strain(np.array(p[:2]), g["M"])).max() for *p, E in s.parts]
        stresses = {"sigma_1": most[0], "sigma_2": max(most[1:])}
        close(answers, {"y_bar": s.axis, "I": s.EI / g["E_1"]} | stresses)


def test_clamp():
    for g, answers, variant in variants("combined/clamp-or-link"):
        s = section_of(variant)
        inner, outer = (s.strain(y, 0, g["P"], -g["a"]) for y in (0, g["h"]))
        close(answers, {"y_bar": s.axis, "I": s.EI, "sigma_bottom": inner, "sigma_top": outer})


def test_plastic_moment_is_the_least_over_all_axes():
    for g, answers, variant in variants("plastic/moment-and-shape-factor"):
        s = section_of(variant)
        first = g["sigma_Y"] / np.abs(s.strain(np.array([0, s.depth]), 1)).max()
        axis = np.interp(s.k.sum() / 2, np.cumsum(s.k), s.faces[1:])
        full, *beside = (g["sigma_Y"] * s.k @ np.abs(s.y - axis * k) for k in (1, 0.98, 1.02))
        assert full < min(beside)
        close(answers, {"M_y": first, "y_p": axis, "M_p": full, "shape_factor": full / first})


def test_concrete_cracks_until_it_has_no_tension():
    for g, answers, _ in variants("bending/reinforced-concrete"):
        d, steel, thin = g["d"], g["N"] * math.pi * (g["d_b"] / 2) ** 2, 1e-5
        x = d
        for _ in range(8):
            bars = plate(steel / thin, thin, E=g["E_s"])
            s = Fibres([bars, plate(g["b"], x, d - x + thin / 2, E=g["E_c"])])
            x = s.depth - s.axis
        stresses = {
            "sigma_c": -g["E_c"] * s.strain(s.depth, g["M"]),
            "sigma_s": g["E_s"] * s.strain(thin / 2, g["M"]),
        }
        close(answers, {"x": x, "I": s.EI / g["E_c"]} | stresses)


def test_strip_from_the_lengths_of_its_layers():
    for g, answers, _ in variants("bending/strip-on-drum"):
        t, s = g["t"], Fibres([plate(g["b"], g["t"], E=g["E"])])

        def stretch(D, y, t=t):
            return (D + 2 * y) / (D + t) - 1

        least = brentq(lambda D, g=g, t=t: g["E"] * stretch(D, t) - g["sigma_a"], t, 10)
        strain, M = stretch(g["D"], t), s.k @ (stretch(g["D"], s.y) * s.y)
        close(answers, {"epsilon": strain, "sigma": g["E"] * strain, "M": M, "D_min": least})


def test_flange_and_web_shares():
    for g, answers, _ in variants("bending/flange-web-shares"):
        flange = g["b"], g["t_f"]
        s = Fibres(stack(flange, (g["t_w"], g["h_w"]), flange))
        M_f = -(s.each[0] + s.each[2]) @ (s.strain(s.y, g["M"]) * s.y)
        V_w = (s.flow(g["V"], s.y) * s.dy)[s.widths[1] > 0].sum()
        close(answers, {"I": s.EI, "M_f": M_f, "V_w": V_w})


def test_compare_sections():
    for g, answers, _ in variants("bending/compare-sections"):
        M = along(g["L"], [0, g["L"]], [(1, g["L"] / 2)])[2].max()
        bar, m = Fibres([disc(g["d"])]), g["m"]
        sigma, area = bar.strain(0, M * g["P"]), bar.k.sum()
        # Each is scaled from one of unit size.
        block = Fibres([plate(1, g["k"])])
        P = sigma / block.strain(0, M) * (area / block.k.sum()) ** 1.5
        tube = Fibres([disc(1), disc(m, (1 - m) / 2, -1)])
        weight = tube.k.sum() * (tube.strain(0, M * g["P"]) / sigma) ** (2 / 3)
        close(answers, {"sigma_u": sigma, "P_r": P, "r": weight / area})


def test_thin_wall_flow():
    for g, answers, variant in variants("bending/shear-thin-wall-flow"):
        webs, thin = 2 if "box" in variant["statement"] else 1, 1e-7
        flange = g["b"] * g["t_f"] / thin, thin
        s = Fibres(stack(flange, (webs * g["t_w"], g["h"] - thin), flange))
        flows = {"q_f": s.flow(g["V"], thin) / 2, "q_max": s.flows(g["V"]).max() / webs}
        close(answers, {"I": s.EI} | flows)
