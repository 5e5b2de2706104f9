"""The tables of a rule base, as the revisions in `migrations/` leave them. See docs/schema.md."""

from sqlalchemy import Column, Float, ForeignKey, Integer, MetaData, Table, Text

metadata = MetaData()

settings = Table(
    "settings",
    metadata,
    Column("name", Text, primary_key=True),
    Column("value", Text, nullable=False),
    sqlite_with_rowid=False,
)
shapes = Table(
    "shapes",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("features", Text, nullable=False),
)
topics = Table(
    "topics",
    metadata,
    Column("topic", Text, primary_key=True),
    Column("key", Text, primary_key=True),
    Column("weight", Float, nullable=False),
    sqlite_with_rowid=False,
)
contexts = Table(
    "contexts",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("shape", Integer, ForeignKey("shapes.id"), nullable=False),
    Column("feature_values", Text, nullable=False),
    Column("applications", Integer, nullable=False),
    Column("correct_a", Integer, nullable=False),
    Column("correct_the", Integer, nullable=False),
    Column("correct_none", Integer, nullable=False),
)
sentences = Table(
    "sentences",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("source", Text, nullable=False),
    Column("text", Text, nullable=False),
)
examples = Table(
    "examples",
    metadata,
    Column("context", Integer, ForeignKey("contexts.id"), primary_key=True),
    Column("article", Integer, primary_key=True),
    Column("sentence", Integer, ForeignKey("sentences.id"), primary_key=True),
    Column("phrase_start", Integer, nullable=False),
    Column("phrase_end", Integer, nullable=False),
    sqlite_with_rowid=False,
)
