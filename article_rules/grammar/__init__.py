"""Which point of grammar holds of a phrase. No wording."""
