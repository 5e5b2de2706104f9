"""What `articles suggest` and the server say about one text."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from article_rules.correcting.findings import Finding
from article_rules.documents.edits import apply
from article_rules.explain.suggestion import Suggestion

if TYPE_CHECKING:
    from article_rules.checker import Checker
    from article_rules.configuration import Configuration

Explained = Sequence[tuple[Finding, Suggestion]]


@dataclass(frozen=True, slots=True)
class Answer:
    """A text, its correction and the suggestions. Offsets count code points."""

    text: str
    corrected: str
    suggestions: tuple[Suggestion, ...]


def explain(
    checker: "Checker",
    configuration: "Configuration",
    text: str,
    *,
    everything: bool = False,
    lang: str | None = None,
) -> Explained:
    """The checker's findings with their suggestions, less those that the configuration ignores."""
    return [
        (finding, suggestion)
        for finding, suggestion in checker._explained(text, everything=everything, lang=lang)
        if suggestion.reason.id not in configuration.ignore_reasons
        and not configuration.ignores_phrase(text, finding.phrase)
    ]


def answer(text: str, explained: Explained) -> Answer:
    corrected = apply(text, (finding.choice.edit for finding, _ in explained))
    return Answer(text, corrected, tuple(suggestion for _, suggestion in explained))
