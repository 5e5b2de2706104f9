"""Candidates to findings and edits."""
