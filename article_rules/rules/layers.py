"""Which rule bases to use."""

import os
from collections.abc import Sequence
from pathlib import Path

from article_rules.errors import ArticlesError
from article_rules.rules.matcher import RuleBase
from article_rules.rules.store import Layer
from article_rules.shipped import shipped

__all__ = ["RuleBase", "open_rules"]

BUNDLED = "bundled"
FILE_NAME = "articles.db"
VARIABLE = "ARTICLES_RULES"


def open_rules(sources: Sequence[str | Path] | None = None) -> RuleBase:
    """Open `sources`; else what ARTICLES_RULES lists; else ./articles.db over the shipped base."""
    paths: dict[str, Path] = {}
    for source in sources or default_sources(Path()):
        path = _bundled() if str(source) == BUNDLED else Path(source)
        paths.setdefault(os.path.realpath(path), path)
    return RuleBase([Layer(path) for path in paths.values()])


def default_sources(folder: Path) -> list[str]:
    own = folder / FILE_NAME
    listed = [source for source in os.environ.get(VARIABLE, "").split(os.pathsep) if source]
    return listed or ([str(own), BUNDLED] if own.exists() else [BUNDLED])


def _bundled() -> Path:
    path = shipped(FILE_NAME)
    if not path.exists():
        raise ArticlesError(
            f"{path}: the shipped rule base is missing."
            " Install article-rules again, or name another with --rules."
        )
    return path
