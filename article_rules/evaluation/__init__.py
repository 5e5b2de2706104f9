"""Experiments that run the checker against references."""
