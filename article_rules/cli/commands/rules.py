"""`articles rules`."""

import json
from collections.abc import Iterator
from dataclasses import asdict
from enum import StrEnum
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from article_rules.cli import options
from article_rules.cli.views.terminal import write
from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

    from article_rules.cli.views.lines import Line

app = typer.Typer(help="Look up how a noun is used, and browse the rules.", no_args_is_help=True)

_LINES_AT_ONCE = 2000
_BYTE_ORDER_MARK = "\ufeff"


class Export(StrEnum):
    CSV = "csv"
    JSONL = "jsonl"


class ArticleName(StrEnum):
    A = "a"
    THE = "the"
    NONE = "none"


@app.command()
def search(
    words: Annotated[
        list[str], typer.Argument(metavar="WORD", help="A noun or a name: school, United States.")
    ],
    as_json: options.Json = False,
    lang: options.Lang = "en",
    rules: options.Rules = None,
) -> None:
    """Show how often a noun takes a, the or no article, and the contexts that change it."""
    from article_rules.browsing.usage import usage
    from article_rules.cli.views.rule_views import Views
    from article_rules.rules.layers import open_rules

    views = Views(lang)
    found = usage(open_rules(rules), " ".join(words))
    _answer(found, views.usage(found), as_json)


@app.command()
def show(
    identifier: Annotated[
        str, typer.Argument(metavar="ID", help="A rule's id, as in `suggest --json`.")
    ],
    as_json: options.Json = False,
    lang: options.Lang = "en",
    rules: options.Rules = None,
) -> None:
    """Show a rule in words, with its counts, its sibling rules and examples."""
    from article_rules.browsing.rule_page import rule_page
    from article_rules.cli.views.rule_views import Views
    from article_rules.rules.layers import open_rules

    views = Views(lang)
    page = rule_page(open_rules(rules), identifier, lang)
    _answer(page, views.rule(page), as_json)


@app.command()
def stats(
    as_json: options.Json = False, lang: options.Lang = "en", rules: options.Rules = None
) -> None:
    """Show what each rule base in use holds, and how it was built."""
    from article_rules.browsing import stats as counting
    from article_rules.cli.views.rule_views import Views
    from article_rules.rules.layers import open_rules

    views = Views(lang)
    found = counting.stats(open_rules(rules))
    _answer(found, views.stats(found), as_json)


@app.command()
def export(
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Default: standard output."),
    ] = None,
    kind: Annotated[
        Export | None, typer.Option("--format", help="Default: by the file's extension, else csv.")
    ] = None,
    word: Annotated[
        str | None, typer.Option(metavar="NOUN", help="Only the rules for this noun or phrase.")
    ] = None,
    article: Annotated[ArticleName | None, typer.Option(help="Only this article's rules.")] = None,
    min_count: Annotated[
        int, typer.Option(metavar="N", min=1, help="Only rules with at least N applications.")
    ] = 1,
    min_score: Annotated[
        float, typer.Option(metavar="0..1", help="Only rules with at least this score.")
    ] = 0.0,
    rules: options.Rules = None,
) -> None:
    """Write the rules as CSV or JSON Lines."""
    from article_rules.analysis.phrase import Article
    from article_rules.browsing.export import Selection, csv_lines, json_lines, select
    from article_rules.rules.layers import open_rules

    if not 0 <= min_score <= 1:
        raise ArticlesError(f"--min-score is {min_score}. Give a number from 0 to 1.")
    path = None if output == Path("-") else output
    kind = kind or _format_of(path)
    articles = (Article[article.name],) if article else tuple(Article)
    selected = select(open_rules(rules), Selection(word, articles, min_count, min_score))
    first = list(islice(selected, 1))
    if not first:
        typer.echo("articles: no rule passes these filters.", err=True)
    lines = (csv_lines if kind is Export.CSV else json_lines)(chain(first, selected))
    if path:
        _save(path, lines, _BYTE_ORDER_MARK if kind is Export.CSV else "")
    else:
        while chunk := "".join(islice(lines, _LINES_AT_ONCE)):
            write(chunk.encode())


def _answer(result: "DataclassInstance", lines: "list[Line]", as_json: bool) -> None:
    from article_rules.cli.views.lines import print_lines

    if as_json:
        write(json.dumps(asdict(result)) + "\n")
    else:
        print_lines(lines)


def _format_of(path: Path | None) -> Export:
    try:
        return Export(path.suffix[1:].lower()) if path else Export.CSV
    except ValueError:
        raise ArticlesError(
            f"{path}: the name does not say which format to write."
            " End it in .csv or .jsonl, or give --format."
        ) from None


def _save(path: Path, lines: Iterator[str], opening: str) -> None:
    from article_rules.rules.store import is_rule_base

    with replacing(path) as temporary, temporary.open("w", encoding="utf-8", newline="") as file:
        if is_rule_base(path):
            raise ArticlesError(f"Cannot write {path}: it is a rule base. Choose another path.")
        file.write(opening)
        file.writelines(lines)
