"""`articles correct`."""

import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from article_rules.cli import options
from article_rules.cli.terminal import BAD_INPUT, harmless, report, write
from article_rules.documents.atomic import replacing
from article_rules.documents.formats import Corrector, rewrite
from article_rules.documents.inputs import STANDARD_INPUT, Input, find_inputs
from article_rules.documents.patch import patch
from article_rules.errors import ArticlesError


def correct(
    paths: Annotated[
        list[str],
        typer.Argument(
            metavar="PATH...", help="Files (.txt, .jsonl), folders, or - for standard input."
        ),
    ],
    in_place: Annotated[
        bool, typer.Option("--in-place", help="Change the files themselves.")
    ] = False,
    diff: Annotated[bool, typer.Option("--diff", help="Print the changes as a patch.")] = False,
    output: Annotated[
        str | None,
        typer.Option(
            "--output", "-o", metavar="OUT", help="Write to this file, or folder for several."
        ),
    ] = None,
    restore: Annotated[
        bool,
        typer.Option("--restore", help="The text has no articles: take the best for each phrase."),
    ] = False,
    rules: options.Rules = None,
    method: options.Method = "ranked",
    threshold: options.Threshold = None,
    parser: options.Parser = "embedded",
    ranker: options.Ranker = "learner",
    lm: options.Lm = False,
) -> None:
    """Correct the articles in files, and print the result."""
    if in_place + diff + (output is not None) > 1:
        raise ArticlesError("--in-place, --diff and -o exclude one another. Give one of them.")
    inputs = find_inputs(paths)
    if in_place and STANDARD_INPUT in inputs:
        raise ArticlesError("--in-place cannot change standard input. Name a file instead of -.")
    targets = {} if output in (None, "-") else _targets(inputs, paths, str(output))

    from article_rules.checker import Checker

    checker = Checker(
        rules or None, method=method, threshold=threshold, parser=parser, ranker=ranker, lm=lm
    )
    corrector = partial(checker._correct_all, restore=restore)
    failed = False
    for item in inputs:
        try:
            if targets:
                _save(item, corrector, targets[item])
            elif in_place:
                _change(item, corrector)
            elif diff:
                _print_patch(item, corrector)
            else:
                _print(item, corrector, alone=len(inputs) == 1)
        except ArticlesError as error:
            report(error)
            failed = True
    if failed:
        raise typer.Exit(BAD_INPUT)


def _targets(inputs: Sequence[Input], paths: Sequence[str], output: str) -> dict[Input, Path]:
    """Where -o puts each input. The folders that this needs are made."""
    place = Path(output)
    try:
        several = len(inputs) > 1 or any(Path(path).is_dir() for path in paths)
        if not (several or place.is_dir() or output.endswith("/")):
            return {inputs[0]: place}
        sources: dict[Path, Input] = {}
        for item in inputs:
            if (other := sources.setdefault(place / item.relative, item)) is not item:
                raise ArticlesError(
                    f"{other.name} and {item.name} would both be written to "
                    f"{place / item.relative}. Name the folder that holds them both."
                )
        for target in sources:
            target.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise ArticlesError(
            f"Cannot write to {output}: {error.strerror}. Choose a place you can write to; "
            "for several files, -o names a folder."
        ) from error
    return {item: target for target, item in sources.items()}


def _save(item: Input, corrector: Corrector, target: Path) -> None:
    document = item.read()
    # Opened first, so that an unwritable output is reported before the work, not after it.
    with replacing(target) as temporary:
        temporary.write_bytes(document.encode(rewrite(document.text, item.name, corrector)))


def _change(item: Input, corrector: Corrector) -> None:
    document = item.read()
    corrected = rewrite(document.text, item.name, corrector)
    if corrected != document.text:
        with replacing(Path(item.name)) as temporary:
            temporary.write_bytes(document.encode(corrected))
        print(f"Corrected {harmless(item.name)}", file=sys.stderr)


def _print_patch(item: Input, corrector: Corrector) -> None:
    document = item.read()
    corrected = rewrite(document.text, item.name, corrector)
    # To `patch`, a byte-order mark is part of the first line.
    mark = "\ufeff" if document.mark and not sys.stdout.isatty() else ""
    changes = patch(mark + document.text, mark + corrected, harmless(item.name))
    write(harmless(changes) if sys.stdout.isatty() else changes.encode())


def _print(item: Input, corrector: Corrector, *, alone: bool) -> None:
    document = item.read()
    corrected = rewrite(document.text, item.name, corrector)
    ended = corrected if corrected.endswith("\n") or not corrected else corrected + "\n"
    if sys.stdout.isatty():
        write(harmless(ended))
    else:
        # Files that share one stream must share an encoding, and must not run together.
        write(document.encode(corrected) if alone else ended.encode())
