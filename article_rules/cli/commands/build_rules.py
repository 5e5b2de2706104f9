"""`articles build-rules`."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from time import monotonic
from typing import TYPE_CHECKING, Annotated

import typer

from article_rules.cli.views.summary import counted
from article_rules.cli.views.terminal import one_line
from article_rules.files.shell import quoted

if TYPE_CHECKING:
    from article_rules.rules.settings import Settings


class SynsetChoice(StrEnum):
    NONE = "none"
    FIRST = "first"
    TOPIC = "topic"


class ShapeChoice(StrEnum):
    DEFAULT = "default"
    PAPER = "paper"


def build_rules(
    corpus: Annotated[
        list[Path],
        typer.Argument(
            metavar="CORPUS...",
            help="Files and folders in any format that check reads, or .conllu; also .gz or .xz.",
        ),
    ],
    output: Annotated[Path, typer.Option("--output", "-o", help="The rule base to write.")] = Path(
        "articles.db"
    ),
    score_corpus: Annotated[
        list[Path] | None,
        typer.Option(help="Start each rule at 1/1 and score it on this text. Repeatable."),
    ] = None,
    min_count: Annotated[
        int, typer.Option(metavar="N", help="Drop rules with fewer applications. At least 2.")
    ] = 2,
    synsets: Annotated[
        SynsetChoice, typer.Option(help="Which of a word's WordNet senses gives its synset.")
    ] = SynsetChoice.FIRST,
    parser: Annotated[
        str, typer.Option(metavar="embedded|stanza", help="The analyser; also stanza:FOLDER.")
    ] = "embedded",
    shapes: Annotated[
        ShapeChoice, typer.Option(help="Which features a rule may combine.")
    ] = ShapeChoice.DEFAULT,
    examples: Annotated[
        int, typer.Option(metavar="N", help="Sentences to keep for each rule; 0 stores none.")
    ] = 3,
    jobs: Annotated[
        int | None, typer.Option(metavar="N", help="Worker processes.", show_default="all cores")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="URL", help="Build on this Dask scheduler's workers.")
    ] = None,
    work: Annotated[
        Path | None,
        typer.Option(
            metavar="FOLDER",
            help="Where partial counts are kept. A cluster's machines must share it.",
            show_default="beside the output",
        ),
    ] = None,
) -> None:
    """Build a rule base from well-written English."""
    from article_rules.analysis.senses import Synsets
    from article_rules.rules.build.builder import build
    from article_rules.rules.build.recipe import Recipe
    from article_rules.rules.shapes import SHAPE_SETS

    started = monotonic()
    recipe = Recipe(SHAPE_SETS[shapes], Synsets(synsets.value), parser, min_count, examples)
    with _progress() as report:
        settings = build(
            corpus,
            output,
            recipe,
            score_corpus=score_corpus or (),
            jobs=jobs,
            scheduler=scheduler,
            work=work,
            report=report,
            tell=_tell,
        )
    typer.echo(_summary(output, settings, monotonic() - started))


def _tell(message: str) -> None:
    print(one_line(message), file=sys.stderr)


@contextmanager
def _progress() -> Iterator[Callable[[str, int, int], None]]:
    from rich.console import Console
    from rich.progress import Progress, TaskID, TimeElapsedColumn

    console = Console(stderr=True)
    columns = *Progress.get_default_columns(), TimeElapsedColumn()
    progress = Progress(*columns, console=console, transient=True, speed_estimate_period=600)
    tasks: dict[str, TaskID] = {}

    def report(stage: str, done: int, total: int) -> None:
        if stage not in tasks:
            tasks[stage] = progress.add_task(stage, total=total)
        progress.update(tasks[stage], completed=done)

    if console.is_terminal:
        with progress:
            yield report
    else:
        yield report


def _summary(output: Path, settings: "Settings", seconds: float) -> str:
    from rich.filesize import decimal

    name = typer.format_filename(output)
    option = "" if output == Path("articles.db") else f" --rules {quoted(name)} --rules bundled"
    lines = [
        f"Built {name} ({decimal(output.stat().st_size)}) in {seconds:.1f} s.",
        f"  Read      {counted(settings.documents, 'document')}, {counted(settings.words, 'word')},"
        f" {counted(settings.phrases, 'noun phrase')}",
    ]
    if settings.scoring_words:
        lines.append(
            f"  Scored on {counted(settings.scoring_words, 'word')},"
            f" {counted(settings.scoring_phrases, 'noun phrase')}"
        )
    lines += [
        f"  Kept      {counted(settings.rules, 'rule')} in {counted(settings.contexts, 'context')},"
        f" {counted(settings.sentences, 'example sentence')}",
        f"  Settings  --min-count {settings.min_count} --synsets {settings.synsets}"
        f" --parser {settings.parser}",
        f'Try it: articles suggest{option} "I bought car"',
    ]
    return "\n".join(lines)
