"""Judges many bolts, each as a joint with its own loads, and keeps the worst of every check."""
