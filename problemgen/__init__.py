"""Strength of Materials exams with different numbers, and a worked key, for every student."""

__version__ = "1.0.0"
