"""Cross-sections built from parts."""

from problemgen.mechanics.sections.model import Part, Section

__all__ = ["Part", "Section"]
