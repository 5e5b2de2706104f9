"""The first schema."""

from alembic import op
from sqlalchemy import Column, Float, ForeignKey, Integer, Text

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.execute(f"PRAGMA application_id = {int.from_bytes(b'ARTL')}")
    op.create_table(
        "settings",
        Column("name", Text, primary_key=True),
        Column("value", Text, nullable=False),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "shapes",
        Column("id", Integer, primary_key=True),
        Column("features", Text, nullable=False),
    )
    op.create_table(
        "topics",
        Column("topic", Text, primary_key=True),
        Column("key", Text, primary_key=True),
        Column("weight", Float, nullable=False),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "contexts",
        Column("id", Integer, primary_key=True),
        Column("shape", Integer, ForeignKey("shapes.id"), nullable=False),
        Column("feature_values", Text, nullable=False),
        Column("applications", Integer, nullable=False),
        Column("correct_a", Integer, nullable=False),
        Column("correct_the", Integer, nullable=False),
        Column("correct_none", Integer, nullable=False),
    )
    op.create_table(
        "sentences",
        Column("id", Integer, primary_key=True),
        Column("source", Text, nullable=False),
        Column("text", Text, nullable=False),
    )
    op.create_table(
        "examples",
        Column("context", Integer, ForeignKey("contexts.id"), primary_key=True),
        Column("article", Integer, primary_key=True),
        Column("sentence", Integer, ForeignKey("sentences.id"), primary_key=True),
        Column("phrase_start", Integer, nullable=False),
        Column("phrase_end", Integer, nullable=False),
        sqlite_with_rowid=False,
    )
    selects = (
        f"""
        SELECT printf('%016x-{article}', contexts.id) AS id, contexts.id AS context,
            features, feature_values, '{article}' AS article, applications,
            correct_{article} AS correct_applications,
            1.0 * correct_{article} / applications AS score
        FROM contexts JOIN shapes ON shapes.id = contexts.shape
        WHERE correct_{article} > 0
        """
        for article in ("a", "the", "none")
    )
    op.execute("CREATE VIEW rules AS" + "UNION ALL".join(selects))
