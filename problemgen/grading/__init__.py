"""Marking a sheet of final answers against a manifest."""
