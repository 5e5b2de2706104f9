"""`articles practice`."""

import json
import random
import sys
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from article_rules.cli.file_options import FileOptions
from article_rules.cli.options import Configured, Json, grouped
from article_rules.cli.views.terminal import BAD_INPUT, harmless, one_line, write
from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing, require_replaceable

if TYPE_CHECKING:
    from article_rules.classroom.item import Item

_SEEDS = 100_000  # few enough digits to copy from a worksheet


@grouped
def practice(
    files: FileOptions,
    settings: Configured,
    paths: Annotated[
        list[str] | None,
        typer.Argument(metavar="[PATH]...", help="Essays, or folders of them, to drill."),
    ] = None,
    reasons: Annotated[
        list[str] | None,
        typer.Option("--reason", metavar="ID", help="A point to drill. May be repeated."),
    ] = None,
    count: Annotated[int, typer.Option(metavar="N", min=1, help="How many exercises.")] = 20,
    seed: Annotated[
        int | None, typer.Option(metavar="N", help="The same number gives the same set.")
    ] = None,
    as_json: Json = False,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="OUT.html", help="Write a worksheet, with its key."),
    ] = None,
) -> None:
    """Gap-fill exercises on the mistakes in essays, on chosen points, or on the whole syllabus."""
    from article_rules.classroom.practice import practice_items, require_known
    from article_rules.classroom.summary import Class
    from article_rules.cli.essays import checked_class

    require_known(reasons or ())
    if output and output.suffix.lower() not in (".html", ".htm"):
        raise ArticlesError(f"Cannot write {output}: a worksheet's name must end in .html.")
    if output:
        require_replaceable(output)
    lang = settings.lang or settings.configuration.lang
    seed = random.randrange(_SEEDS) if seed is None else seed
    group = checked_class(paths, files, settings, output) if paths else Class([])
    if paths and not reasons and not any(essay.changes for essay in group.essays):
        _tell("The checker has no change to suggest, so these exercises cover the syllabus.")
    items = practice_items(group.essays, reasons=reasons or (), count=count, seed=seed, lang=lang)
    if len(items) < count:
        _tell(f"There are only {len(items)} exercises.")
    if output:
        _save(items, output, seed, lang)
    if as_json:
        write(json.dumps({"items": [asdict(item) for item in items]}) + "\n")
    elif not output:
        _show(items, lang, asking="-" not in (paths or ()))
    raise typer.Exit(BAD_INPUT if group.unread else 0)


def _save(items: Sequence["Item"], output: Path, seed: int, lang: str) -> None:
    from article_rules.classroom.worksheet import worksheet_html

    with replacing(output) as temporary:
        temporary.write_bytes(worksheet_html(items, seed, lang))
    _tell(f"Wrote {output} (exercises: {len(items)}; --seed {seed} repeats them).")


def _show(items: Sequence["Item"], lang: str, asking: bool) -> None:
    from article_rules.classroom.worksheet import worksheet_text
    from article_rules.cli.views.quiz import quiz

    if asking and _on_terminal():
        quiz(items, lang)
    else:
        write(harmless(worksheet_text(items, lang)))


def _on_terminal() -> bool:
    return sys.stdin.isatty() and sys.stdout.isatty()


def _tell(message: str) -> None:
    typer.echo(one_line(message), err=True)
