"""Matching rules to ranked candidates."""
