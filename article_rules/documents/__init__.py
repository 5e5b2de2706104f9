"""Files to prose with offsets, and edits back into files."""
