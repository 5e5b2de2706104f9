"""Shapes, the builder, the SQLite store and the matcher."""
