"""Rebuilds the shipped models and tables. Needs the extra `train`."""
