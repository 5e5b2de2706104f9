"""LanguageTool's HTTP API."""
