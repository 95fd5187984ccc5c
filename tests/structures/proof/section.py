"""A made-up section, compared with the same outline cut up by Shapely."""

import json
import math
import random
from pathlib import Path

import numpy as np
import shapely

from problemgen.bank.index import Source
from problemgen.bank.solve import solve_problem
from problemgen.checks.calculator import agrees
from problemgen.structures.loading import load
from problemgen.working.units import quantity

SIDES = 720
"""Of the polygon that stands for a circle, which sets the tolerance for a round section."""
FAR = 1e3


def si(text):
    return quantity(str(text)).si


def plate(b, h, x=0.0, y=0.0):
    return shapely.box(*(round(v, 12) for v in (x - b / 2, y, x + b / 2, y + h)))


def disc(d, x=0.0, y=0.0):
    turns = np.linspace(0, 2 * np.pi, SIDES, endpoint=False)
    return shapely.Polygon(np.c_[x + d / 2 * np.cos(turns), y + d / 2 * (1 + np.sin(turns))])


def wedge(b, h, x=0.0, y=0.0):
    corners = [(x - b / 2, y), (x + b / 2, y), (x, y + h)]
    return shapely.Polygon(np.round(corners, 12))


def short_form(kind, own):
    b, h = si(own["width"]), si(own["depth"])
    f, w = (si(own.get(key) or own["thickness"]) for key in ("flange", "web"))
    top, bottom, side = plate(b, f, y=h - f), plate(b, f), plate(w, h, (w - b) / 2)
    if kind == "box":
        return plate(b, h) - plate(b - 2 * w, h - 2 * f, y=f)
    if kind == "tee":
        return plate(w, h) | (bottom if own.get("inverted") else top)
    if kind == "I":
        return plate(w, h) | top | (plate(*map(si, own["bottom"])) if "bottom" in own else bottom)
    if kind == "angle":
        return side | bottom
    if own.get("open", "right") == "right":
        return side | top | bottom
    return plate(b, h) - plate(b - 2 * f, h - w, y=w if own["open"] == "up" else 0)


def regions_of(typed):
    """Each solid part, less the holes that follow it, with its modulus."""
    if "tube" in typed:
        D, d = map(si, typed["tube"])
        return [(disc(D) - disc(d, y=(D - d) / 2), 1)]
    for kind in typed.keys() & {"tee", "I", "channel", "box", "angle"}:
        return [(short_form(kind, typed[kind]), 1)]
    found = []
    for part in typed.get("parts") or [typed]:
        pair = part.get("rectangle") or part.get("triangle")
        sizes = [si(size) for size in pair or [part["circle"]]]
        draw = plate if "rectangle" in part else wedge if "triangle" in part else disc
        _, foot, _, top = found[-1][0].bounds if found else (0, 0, 0, 0)
        y = (foot + top - sizes[-1]) / 2 if part.get("hole") else top
        outline = draw(*sizes, si(part.get("x", 0)), si(part.get("y", y)))
        if part.get("hole"):
            found = [(region - outline, E) for region, E in found]
        else:
            found.append((outline, si(part.get("E", 1))))
    return found


def second_moments(region, x0, y0):
    """About a point, by Green's theorem."""
    total = np.zeros(3)
    for polygon in shapely.get_parts(region):
        for ring in shapely.get_rings(shapely.geometry.polygon.orient(polygon)):
            points = shapely.get_coordinates(ring) - (x0, y0)
            (x, y), (u, v) = points[:-1].T, points[1:].T
            terms = [
                y * y + y * v + v * v,
                x * x + x * u + u * u,
                x * y + u * v + (x * v + u * y) / 2,
            ]
            total += np.array(terms) @ (x * v - u * y) / 12
    return total


class Outline:
    def __init__(self, typed):
        regions = regions_of(typed)
        self.E = min(E for _, E in regions)
        self.regions = [(region, E / self.E) for region, E in regions]
        self.whole = shapely.union_all([region for region, _ in regions])
        self.left, _, _, self.depth = self.whole.bounds
        self.A = sum(n * r.area for r, n in self.regions)
        self.x = sum(n * r.area * r.centroid.x for r, n in self.regions) / self.A
        self.y = sum(n * r.area * r.centroid.y for r, n in self.regions) / self.A
        self.I, self.I_y, self.I_xy = sum(
            n * second_moments(r, self.x, self.y) for r, n in self.regions
        )

    def above(self, y, axis):
        cut = [(shapely.clip_by_rect(r, -FAR, y, FAR, FAR), n) for r, n in self.regions]
        areas = [(n * r.area, r.centroid.y) for r, n in cut if r.area]
        return sum(a for a, _ in areas), sum(a * (at - axis) for a, at in areas)

    def width(self, y):
        thin = 1e-9 * self.depth
        strips = (
            shapely.clip_by_rect(self.whole, -FAR, y + k * thin, FAR, y + (k + 1) * thin)
            for k in (-2, 1)
        )
        return min(strip.area for strip in strips) / thin

    def q_over_t(self, y):
        width = self.width(y)
        return self.above(y, self.y)[1] / width if width > 1e-5 * self.depth else 0

    def greatest_q_over_t(self):
        heights = shapely.get_coordinates(self.whole)[:, 1]
        edges = [bound for region, _ in self.regions for bound in region.bounds[1::2]]
        tried = [self.y, *(set(heights) if len(heights) < 100 else edges)]
        # A small hole may lie between the heights tried over the whole depth.
        rings = shapely.get_rings(shapely.get_parts(self.whole))
        for low, high in {(0, self.depth), *(ring.bounds[1::2] for ring in rings)}:
            for count in (21, 9, 9, 9):
                best = max(np.linspace(low, high, count), key=self.q_over_t)
                low, high = best - (high - low) / (count - 1), best + (high - low) / (count - 1)
            tried.append(best)
        return max(map(self.q_over_t, tried))

    def plastic(self):
        low, high = 0, self.depth
        for _ in range(28):
            y = (low + high) / 2
            low, high = (y, high) if self.above(y, y)[0] > self.A / 2 else (low, y)
        return y, 2 * self.above(y, y)[1] - self.above(-FAR, y)[1]


def at_level(s, level, V, stress):
    level = level if isinstance(level, dict) else {"height": level}
    if "holds" in level:
        held = [s.regions[int(number) - 1] for number in level["holds"]]
        Q = abs(sum(n * r.area * (r.centroid.y - s.y) for r, n in held))
        inside = shapely.union_all([r for r, _ in held])
        t, found = (inside.length + (s.whole - inside).length - s.whole.length) / 2, {}
    else:
        y = si(level["height"]) if "height" in level else s.depth - si(level["depth"])
        Q, t = s.above(y, s.y)[1], s.width(y)
        there = [n for r, n in s.regions if r.bounds[1] - 1e-10 <= y <= r.bounds[3] + 1e-10]
        found = {"sigma": stress(y, max(there))}
    q = V * Q / s.I
    found |= {"Q": Q, "q": q, "tau": q / t}
    if "glue" in level:
        found["V"] = si(level["glue"]) * t * s.I / Q
    if rows := level.get("fasteners"):
        row, spacing, count = si(rows["strength"]), si(rows["spacing"]), int(rows["count"])
        found |= {
            "s": count * row / q,
            "F": q * spacing / count,
            "V": count * row / spacing * s.I / Q,
        }
    return found


def expected(typed, parts):
    """In SI, with the size against which to judge a zero."""
    s = Outline(typed)
    M, V, N = (si(typed.get(key, 0)) for key in "MVN")
    M -= N * (si(typed["N_at"]) - s.y if "N_at" in typed else si(typed.get("eccentricity", 0)))

    def stress(y, n):
        return n * (N / s.A + M * (s.y - y) / s.I)

    fibres = [(y, n) for region, n in s.regions for y in region.bounds[1::2]]
    stresses = [stress(*fibre) for fibre in fibres]
    S = s.I / max(s.y, s.depth - s.y)
    found = {"A": s.A, "y_bar": s.y, "x_bar": s.x - s.left, "I": s.I, "I_x": s.I, "I_y": s.I_y}
    found |= {"I_xy": s.I_xy, "I_min": np.linalg.eigvalsh([[s.I, s.I_xy], [s.I_xy, s.I_y]])[0]}
    found |= {"r_x": math.sqrt(s.I / s.A), "r_y": math.sqrt(s.I_y / s.A), "S": S}
    found |= {"S_top": s.I / (s.depth - s.y), "S_bottom": s.I / s.y}
    found |= {"sigma_t": max(0, *stresses), "sigma_c": min(0, *stresses)}
    found |= {"sigma_max": max(map(abs, stresses)), "y_0": s.y + N * s.I / (s.A * M)}
    found["R"] = si(typed.get("E", s.E)) * s.I / abs(M)
    for face, y in (("top", s.depth), ("bottom", 0)):
        found[f"sigma_{face}"] = stress(y, max(n for at, n in fibres if abs(at - y) < 1e-10))
    for number, ratio in enumerate(dict.fromkeys(n for _, n in fibres), 1):
        found[f"sigma_{number}"] = max(abs(stress(y, n)) for y, n in fibres if n == ratio)
    if "tau_max" in parts:
        found["tau_max"] = abs(V) * s.greatest_q_over_t() / s.I
    if "yield_stress" in typed and set(parts) & set(PLASTIC):
        (y, Z), limit = s.plastic(), si(typed["yield_stress"])
        found |= {"y_p": y, "Z_p": Z, "M_p": limit * Z, "M_y": limit * S, "shape_factor": Z / S}
    for name, level in typed.get("levels", {}).items():
        found |= {f"{k}_{name}": v for k, v in at_level(s, level, abs(V), stress).items()}
    return found, {"sigma": found["sigma_max"], "I": min(s.I, s.I_y), "y": s.depth}


PLASTIC = ["y_p", "Z_p", "M_p", "M_y", "shape_factor"]
ALWAYS = [
    *("A", "y_bar", "x_bar", "I", "I_x", "I_y", "I_xy", "I_min", "r_x", "r_y", "S", "S_top"),
    *("S_bottom", "sigma_top", "sigma_bottom", "sigma_t", "sigma_c", "sigma_max", "y_0", "R"),
    "sigma_diagram",
]


class Maker:
    """Sizes are counted in steps of 2 mm or an eighth of an inch."""

    def __init__(self, seed):
        self.r = random.Random(seed)
        self.us = self.r.random() < 0.3

    def length(self, steps):
        return f"{steps / 8:g} in" if self.us else f"{2 * steps:g} mm"

    def part(self, kind, *sizes, **keys):
        lengths = [self.length(size) for size in sizes]
        placed = {key: self.length(v) if key in "xy" else v for key, v in keys.items()}
        return {kind: lengths if lengths[1:] else lengths[0], **placed}

    def short(self, b, h):
        r, kind = self.r, self.r.choice(["tee", "I", "channel", "box", "angle"])
        f, w = (r.randint(1, min(b, h) // 4) for _ in "fw")
        sizes = {"thickness": f} if r.random() < 0.3 else {"flange": f, "web": w}
        own = {key: self.length(v) for key, v in {"width": b, "depth": h, **sizes}.items()}
        if kind == "I" and r.random() < 0.6:
            own["bottom"] = [
                self.length(r.randint(b // 3, 2 * b)),
                self.length(r.randint(1, h // 3)),
            ]
        own |= {"inverted": True} if kind == "tee" and r.random() < 0.5 else {}
        own |= {"open": r.choice(["right", "up", "down"])} if kind == "channel" else {}
        return {kind: own}

    def boards(self, b, h):
        """Solid rectangles, the depth that they come to, and parts that a joint might hold."""
        r, p = self.r, self.part
        t, u = (r.randint(2, min(b, h) // 4) for _ in "tu")
        layers = [(r.randint(4, b), r.randint(2, h // 2)) for _ in range(r.randint(2, 4))]
        sides = [p("rectangle", t, h, x=k * (b + t) / 2, y=0) for k in (-1, 1)]
        options = [
            ([p("rectangle", *size) for size in layers], sum(d for _, d in layers), [1]),
            ([*sides, p("rectangle", b, u, y=0), p("rectangle", b, t, y=h - t)], h, [4]),
            ([p("rectangle", b, u, y=h - u), *sides], h, [1]),
            (
                [
                    p("rectangle", b, h),
                    *(p("rectangle", t, u, x=k * (b + t) / 2, y=0) for k in (-1, 1)),
                ],
                h,
                [2, 3],
            ),
            (
                [
                    p("rectangle", b, u, x=(t - b) / 2),
                    p("rectangle", t, h),
                    p("rectangle", b, u, x=(b - t) / 2),
                ],
                h + 2 * u,
                [3],
            ),
        ]
        return r.choice(options)

    def pierced(self, b, h):
        r, p, d = self.r, self.part, self.r.randint(3, min(b, h) // 2)
        y, x = r.randint(1, h - d - 1), r.choice([0, r.randint(0, (b - d) // 2 - 1)])
        options = [
            [p("rectangle", b, h), p("circle", d, x=x, y=y, hole=True)],
            [p("rectangle", b, h), p("circle", d, hole=True)],
            [p("rectangle", b, h), p("rectangle", d, h - y, x=x, y=y, hole=True)],
            [p("rectangle", b, h), p("triangle", d, d, y=y, hole=True)],
            [p("circle", h), p("circle", h / 2, y=r.randint(2, h // 2 - 2), hole=True)],
            [p("rectangle", b, h // 2), p("triangle", r.randint(b // 2, b), h - h // 2)],
        ]
        return r.choice(options)

    def shape(self):
        r, b, h = self.r, self.r.randint(12, 120), self.r.randint(16, 150)
        pick = r.random()
        if pick < 0.35:
            return self.short(b, h), h, None
        if pick < 0.5:
            options = [
                ("rectangle", b, h),
                ("triangle", b, h),
                ("circle", h),
                ("tube", h, r.randint(4, h - 2)),
            ]
            return self.part(*r.choice(options)), h, None
        if pick < 0.7:
            return {"parts": self.pierced(b, h)}, h, None
        parts, depth, held = self.boards(b, h)
        if r.random() < 0.4:
            moduli = r.sample(["10 GPa", "70 GPa", "200 GPa"], 2)
            parts = [part | {"E": moduli[k > 0]} for k, part in enumerate(parts)]
        return {"parts": parts}, depth, held

    def level(self, depth, held):
        r = self.r
        level = {r.choice(["height", "depth"]): self.length(r.randint(1, depth - 1))}
        level = {"holds": held} if held and r.random() < 0.6 else level
        rows = {"strength": "2 kN", "spacing": self.length(40), "count": r.randint(1, 3)}
        joint, stems = r.choice(
            [({}, []), ({"glue": "1.2 MPa"}, ["V"]), ({"fasteners": rows}, [*"sFV"])]
        )
        stems += ["Q", "q", "tau", *["sigma"] * ("holds" not in level)]
        return level.get("height", level) if not joint else level | joint, stems

    def description(self):
        r, (typed, depth, held) = self.r, self.shape()
        force, moment = ("kip", "kip*in") if self.us else ("kN", "kN*m")
        M, V, N = (r.choice([-1, 1]) * r.randint(2, 60) for _ in "MVN")
        typed |= {"M": f"{M} {moment}", "V": f"{V} {force}"}
        if r.random() < 0.4:
            line = r.choice([None, "N_at", "eccentricity"])
            typed |= {"N": f"{N} {force}"}
            typed |= {line: self.length(r.randint(-2 * depth, 2 * depth))} if line else {}
        level, stems = self.level(depth, held)
        typed["levels"] = {"J": level}
        able = ALWAYS + 2 * [f"{stem}_J" for stem in stems]
        if any("E" in part for part in typed.get("parts", ())):
            able = [name for name in able if name not in ("tau_J", "V_J")] + 3 * [
                "sigma_1",
                "sigma_2",
            ]
        else:
            typed |= {"yield_stress": "250 MPa", "E": "200 GPa"}
            able += [*PLASTIC, *4 * ["tau_max"], "tau_diagram"]
        parts = list(dict.fromkeys(r.sample(able, 6)))
        return {"section": typed, "parts": parts, "spread": r.choice(["0%", "20%"])}


def solved(description, seed=1):
    text = description if isinstance(description, str) else json.dumps(description)
    return solve_problem(load(Source("section", Path("section.yaml"), text)), str(seed), {}, "SI")


def compare(variant):
    typed = variant["structure"]["section"]
    right, scales = expected(typed, list(variant["answers"]))
    curved = any(word in json.dumps(typed) for word in ("circle", "tube", "triangle"))
    for name, answer in variant["answers"].items():
        scale = max(abs(right[name]), scales.get(name.partition("_")[0], 0))
        tolerance = 1e-3 if curved else 1e-6
        assert abs(answer["si"] - right[name]) <= tolerance * scale, (
            f"{name}: {answer['si']} is not {right[name]}"
        )
    for step in variant["steps"]:
        assert "arithmetic" not in step or agrees(step), step["arithmetic"]
    for holder in (variant, *variant["steps"]):
        assert not (holder.get("figure") or {}).get("faults"), holder["figure"]["faults"]


def trial(seed: int) -> None:
    description = Maker(seed).description()
    try:
        compare(solved(description, seed))
    except Exception as error:
        raise AssertionError(f"{error!r} for {json.dumps(description)}") from error
