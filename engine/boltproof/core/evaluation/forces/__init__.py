"""Judges every row of a table of forces."""
