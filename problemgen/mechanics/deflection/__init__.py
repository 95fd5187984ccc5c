"""Slopes and deflections of beams, a module for each method.

Deflections are positive downward and slopes clockwise, as in the beam solver, which confirms
every result. For a beam with no `EI`, each result is EI times the slope or deflection.
"""
