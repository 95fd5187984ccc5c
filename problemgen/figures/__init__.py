"""Figures as scenes of lines, fills and labels. They know no output format."""
