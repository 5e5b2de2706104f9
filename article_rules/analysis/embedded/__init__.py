"""The tagger that is installed with the package, and the phrases that it finds."""
