"""Strain energy, impact, and Castigliano's and Maxwell's theorems."""
