"""Straight beams: one solver for the numbers, and procedures that show each method."""

from problemgen.mechanics.beams.loads import Couple, DistributedLoad, PointLoad
from problemgen.mechanics.beams.solver import Beam, Support, UnstableBeam

__all__ = ["Beam", "Couple", "DistributedLoad", "PointLoad", "Support", "UnstableBeam"]
