"""Alembic revisions of the rule base's schema."""
