"""Shapes, the SQLite store, the matcher and the builder."""
