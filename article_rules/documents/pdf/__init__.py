"""PDF, which can be read but not written: from glyphs on pages back to paragraphs."""
