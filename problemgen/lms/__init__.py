"""Quizzes for Moodle and Canvas, and the bank as web pages."""
