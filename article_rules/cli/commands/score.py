"""`articles score`: measures any system's corrections against references."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from enum import StrEnum
from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from article_rules.cli.options import grouped
from article_rules.cli.score_options import Extras
from article_rules.corpora.scoring import read_lines, read_parallel, scoring_input
from article_rules.errors import ArticlesError

if TYPE_CHECKING:
    from article_rules.cli.views.score_report import System
    from article_rules.metrics import Result

app = typer.Typer(help="Score corrections with M², GREEN or GLEU.", no_args_is_help=True)


class Unit(StrEnum):
    WORD = "word"
    CHAR = "char"


class Formula(StrEnum):
    RELEASED = "released"
    PAPER = "paper"


Outputs = Annotated[
    list[str],
    typer.Argument(metavar="OUTPUT...", help="Files with one tokenised sentence a line, or -."),
]
Source = Annotated[str, typer.Option(metavar="FILE", help="The uncorrected sentences.")]
References = Annotated[
    list[str], typer.Option("--ref", metavar="FILE", help="A reference correction. Repeatable.")
]
Units = Annotated[Unit, typer.Option(help="What n-grams are made of.")]
Beta = Annotated[float, typer.Option(help="The weight of recall against precision.")]


@app.command()
@grouped
def m2(
    outputs: Outputs,
    extras: Extras,
    gold: Annotated[str, typer.Option(metavar="FILE", help="The gold edits, in M² format.")],
    beta: Beta = 0.5,
    max_unchanged: Annotated[
        int, typer.Option(min=0, help="The most unchanged words within one edit.")
    ] = 2,
    verbose: Annotated[bool, typer.Option("--verbose", help="Show each sentence's edits.")] = False,
) -> None:
    """MaxMatch: the F-score of edits, against gold edits."""
    from article_rules import metrics
    from article_rules.cli.views.score_report import show

    file = scoring_input(gold)
    with _bad_values():
        sentences = metrics.parse_m2(file.read().text, file.name)
    sources = [sentence.source for sentence in sentences]
    scorer = partial(metrics.score_m2, sentences, beta=beta, max_unchanged=max_unchanged)
    systems = _score(scorer, outputs, sources, file.name, extras)
    show(systems, sources, extras, verbose)


@app.command()
@grouped
def green(
    outputs: Outputs,
    extras: Extras,
    source: Source,
    references: References,
    unit: Units = Unit.WORD,
    order: Annotated[
        int | None,
        typer.Option("--order", "-n", min=1, help="The longest n-gram: 4 words or 6 characters."),
    ] = None,
    beta: Beta = 2.0,
    verbose: Annotated[bool, typer.Option("--verbose", help="Show the seven regions.")] = False,
) -> None:
    """GREEN: the F-score of n-grams deleted, inserted and kept."""
    from article_rules.metrics import score_green

    metric = partial(score_green, unit=unit.value, order=order, beta=beta)
    _score_ngrams(metric, source, references, outputs, extras, verbose)


@app.command()
@grouped
def gleu(
    outputs: Outputs,
    extras: Extras,
    source: Source,
    references: References,
    unit: Units = Unit.WORD,
    order: Annotated[int, typer.Option("--order", "-n", min=1, help="The longest n-gram.")] = 4,
    formula: Annotated[
        Formula, typer.Option(help="The released scorer's penalty, or the paper's.")
    ] = Formula.RELEASED,
) -> None:
    """GLEU: n-gram precision, less the n-grams that should have changed."""
    from article_rules.metrics import score_gleu

    metric = partial(score_gleu, unit=unit.value, order=order, formula=formula.value)
    _score_ngrams(metric, source, references, outputs, extras)


def _score_ngrams(
    metric: Callable[[list[str], list[list[str]], list[str]], "Result"],
    source: str,
    references: Sequence[str],
    outputs: Sequence[str],
    extras: Extras,
    verbose: bool = False,
) -> None:
    from article_rules.cli.views.score_report import show

    file = scoring_input(source)
    sources = read_lines(file)
    texts = [read_parallel(scoring_input(path), len(sources), file.name) for path in references]
    systems = _score(partial(metric, sources, texts), outputs, sources, file.name, extras)
    show(systems, sources, extras, verbose)


def _score(
    scorer: Callable[[list[str]], "Result"],
    outputs: Sequence[str],
    sources: Sequence[str],
    source_name: str,
    extras: Extras,
) -> list["System"]:
    from article_rules.cli.views.score_report import System

    if not sources:
        raise ArticlesError(f"{source_name} is empty. Give a file with at least one sentence.")
    if extras.significance and len(outputs) < 2:
        raise ArticlesError("--significance compares outputs. Give a baseline, then the others.")
    if extras.human_column is not None and extras.human is None:
        raise ArticlesError("--human-column names a column of a table. Give the table as --human.")
    files = [scoring_input(path) for path in outputs]
    texts = [read_parallel(file, len(sources), source_name) for file in files]
    systems = []
    for file, text in zip(files, texts, strict=True):
        with _bad_values(f"Cannot score {file.name}. "):
            systems.append(System(file, text, scorer(text)))
    return systems


@contextmanager
def _bad_values(context: str = "") -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise ArticlesError(f"{context}{error}") from error
