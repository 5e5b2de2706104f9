"""Text formats with markup, read with the source offset of every character of prose."""
