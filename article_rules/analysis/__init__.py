"""Prose to noun phrases and their features."""
