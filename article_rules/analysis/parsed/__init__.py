"""Phrases from dependency parses, Stanza's or a treebank's."""
