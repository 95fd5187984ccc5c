"""The slips that students make with a bar or a shaft. The procedure makes each by its name."""

from collections.abc import Sequence
from typing import Any

from problemgen.mechanics.chains.model import Chain

_MOST = 6


def known_mistakes(chain: Chain, parts: Sequence[str]) -> list[dict[str, Any]]:
    """Those that this structure invites, the most telling first."""
    t, members = chain.terms, [piece.member for piece in chain.every_piece]
    is_bar, kinds = chain.kind == "bar", {part.partition("_")[0] for part in parts}
    shared = len(members) > len(chain.segments)
    far_points = [p for p in chain.points if len(chain.leading_to(p)) > 1 and p not in chain.held]
    inner_loads = chain.loads.keys() - {chain.anchor}
    slips = {
        "gap": (chain.gap, f"The {t.gap} was ignored, as if both ends were fixed."),
        "released": (
            chain.is_redundant and inner_loads - {chain.far},
            f"The reaction at ${chain.far}$ was left out, as if that end were free.",
        ),
        "heat": (
            inner_loads and any(member.heat for member in members),
            "The thermal change of length was left out.",
        ),
        "misfit": (
            any(member.misfit for member in members),
            "The misfit was taken in the wrong sense.",
        ),
        "speed": (chain.speed, "The speed was not turned into radians per second."),
        "equal": (shared and inner_loads, f"The {t.force} was shared equally among the members."),
        "nearest": (
            len(inner_loads) > 1 and not chain.is_redundant,
            f"Each segment was given only the {t.load} at its own end, not all those beyond it.",
        ),
        "radius": (
            not is_bar and "tau" in kinds,
            "The diameter was used for the radius in $T r/J$.",
        ),
        "sign": (
            kinds - {"tau"},
            "Tension and compression, or the senses of the forces, were confused."
            if is_bar
            else "The torques were given the wrong sense.",
        ),
        "section": (
            any(member.diameter for member in members) and (is_bar or "phi" in kinds),
            r"The area was found as $\pi d^2$, with the diameter for the radius."
            if is_bar
            else r"The second moment $\pi d^4/64$ was used for the polar one.",
        ),
        "modulus": (
            len({member.modulus for member in members}) > 1 and chain.is_stiff,
            f"One modulus was used for the whole {chain.kind}.",
        ),
        "last": (
            any(f"{t.u}_{point}" in parts for point in far_points),
            f"The {t.change} of one segment was taken for the {t.movement} of its end.",
        ),
        "sizes": (
            any(f"{t.delta}_{span}" in parts for span in chain.spans),
            "The segments were added without their signs.",
        ),
        "bore": (any(member.bore for member in members), "A tube was taken to be solid."),
    }
    found = [{"slip": name, "why": why} for name, (applies, why) in slips.items() if applies]
    return found[:_MOST]
