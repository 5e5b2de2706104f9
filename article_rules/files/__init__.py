"""Bytes on disk: finding, decoding, limits and atomic writes."""
