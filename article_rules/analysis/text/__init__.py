"""Prose to sentences of tokens."""
