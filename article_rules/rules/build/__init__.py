"""Counting a corpus into a rule base."""
