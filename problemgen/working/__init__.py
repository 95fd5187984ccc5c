"""Expressions, units, number formatting and the steps of a solution."""
