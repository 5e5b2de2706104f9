"""Corrects English articles (a, an, the, none) and teaches why."""

from typing import TYPE_CHECKING

from article_rules.errors import ArticlesError

if TYPE_CHECKING:
    from article_rules.checker import Checker
    from article_rules.documents.document import Document
    from article_rules.explain.suggestion import Suggestion
    from article_rules.report import Report

__all__ = ["ArticlesError", "Checker", "Document", "Report", "Suggestion"]


def __getattr__(name: str) -> object:
    # The checker loads NumPy, which `articles --help` should not wait for.
    if name in __all__:
        from article_rules import checker

        return getattr(checker, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
