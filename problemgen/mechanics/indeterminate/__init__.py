"""Statically indeterminate beams: redundants by compatibility, and the three-moment equation."""
