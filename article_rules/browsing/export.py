"""Rules as CSV or JSON Lines, a line at a time."""

import csv
import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from article_rules.analysis.phrase import Article
from article_rules.analysis.text.tokens import form
from article_rules.browsing.browse import noun_of, query_words, scan
from article_rules.grammar.inflection import singular
from article_rules.rules.keys import rule_id
from article_rules.rules.matcher import RuleBase
from article_rules.rules.rule import Context

COLUMNS = ("id", "word", "conditions", "article", "applications", "correct_applications", "score")
_DIGITS = 4
# A spreadsheet leaves a cell alone if it opens with a letter, unless it is "true" or like "may 5".
_CONVERTED = re.compile(r"[\W\d_]|.*\d|(?:true|false)\Z", re.IGNORECASE)
# Where the list separator is a semicolon, a spreadsheet starts a new cell after each.
_SPLIT_FORMULA = re.compile(r';(?=[\s"]*[-=+@])')


@dataclass(frozen=True, slots=True)
class Selection:
    word: str | None = None
    articles: tuple[Article, ...] = tuple(Article)
    min_count: int = 1
    min_score: float = 0.0


Selected = tuple[Context, list[Article]]
"""A context, and the articles of those of its rules that were asked for."""


def select(rules: RuleBase, selection: Selection) -> Iterator[Selected]:
    """A bad word is refused at once, before any output."""
    nouns = []
    if selection.word is not None:
        noun = " ".join(map(form, query_words(selection.word)))
        nouns = sorted({noun, singular(noun)})
    return _passing(scan(rules, rules.shapes, nouns), selection)


def _passing(contexts: Iterable[Context], selection: Selection) -> Iterator[Selected]:
    for context in contexts:
        if context.applications >= selection.min_count:
            articles = [
                article
                for article in selection.articles
                if (correct := context.correct[article])
                and correct / context.applications >= selection.min_score
            ]
            if articles:
                yield context, articles


def json_lines(selected: Iterable[Selected]) -> Iterator[str]:
    for context, articles in selected:
        for row in _rows(context, articles, noun_of(context), context.conditions):
            yield json.dumps(dict(zip(COLUMNS, row, strict=True))) + "\n"


def csv_lines(selected: Iterable[Selected]) -> Iterator[str]:
    writer = csv.writer(_Echo())
    yield writer.writerow(COLUMNS)
    for context, articles in selected:
        word = noun_of(context)
        word = _inert("'" + word if _CONVERTED.match(word) else word)
        # This cell opens with a feature's name, and an id ends in an article: both stay text.
        conditions = _inert(" & ".join(map("=".join, context.conditions.items())))
        yield from map(writer.writerow, _rows(context, articles, word, conditions))


def _rows(
    context: Context, articles: Iterable[Article], word: str, conditions: object
) -> Iterator[tuple[object, ...]]:
    for article in articles:
        identifier, correct = rule_id(context.key, article), context.correct[article]
        counts = context.applications, correct, round(correct / context.applications, _DIGITS)
        yield identifier, word, conditions, article.name.lower(), *counts


def _inert(cell: str) -> str:
    if not cell.isprintable():
        cell = "".join(letter if letter.isprintable() else "\ufffd" for letter in cell)
    return _SPLIT_FORMULA.sub(";'", cell)


class _Echo:
    """A file that makes a CSV writer return each line."""

    def write(self, line: str) -> str:
        return line
