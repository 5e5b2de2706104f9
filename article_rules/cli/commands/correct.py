"""`articles correct`."""

import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from article_rules.cli import file_options, options
from article_rules.cli.configured import configured_checker
from article_rules.cli.finder import Finder
from article_rules.cli.review import File, Notes, Reading, Review
from article_rules.cli.views.terminal import BAD_INPUT, harmless
from article_rules.documents.formats import SUFFIXES
from article_rules.documents.prose import Change
from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing
from article_rules.files.decoding import decode
from article_rules.files.inputs import Input, find_inputs
from article_rules.files.patch import patch

_ZIP_SIGNATURE = b"PK\x03\x04"


def correct(
    paths: file_options.Paths,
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
    track: Annotated[
        bool,
        typer.Option("--track", help="In .docx, track the changes, with the reasons as comments."),
    ] = False,
    format: file_options.Format = None,
    encoding: file_options.Encoding = None,
    jobs: file_options.Jobs = None,
    config: options.Config = None,
    lang: options.ConfiguredLang = None,
    rules: options.Rules = None,
    method: options.Method = "ranked",
    threshold: options.Threshold = None,
    parser: options.Parser = "embedded",
    ranker: options.ConfiguredRanker = None,
    lm: options.Lm = False,
) -> None:
    """Correct the articles in files, and print the result."""
    from article_rules.configuration import load_configuration

    if in_place + diff + (output is not None) > 1:
        raise ArticlesError("--in-place, --diff and -o exclude one another. Give one of them.")
    if in_place and "-" in paths:
        raise ArticlesError("--in-place cannot change standard input. Name a file instead of -.")
    configuration = load_configuration(config)
    found = find_inputs(paths, SUFFIXES, configuration.excludes)
    checker = partial(
        configured_checker, configuration, rules, method, threshold, parser, ranker, lm, lang
    )
    finder = Finder(checker, configuration, explained=track, restore=restore)
    reading = Reading(format, encoding, track)
    review = Review(found, reading, finder, file_options.processes(jobs, parser, lm))
    targets = {} if output in (None, "-") else _targets(found.inputs, paths, str(output))

    def deliver(file: File, notes: Notes) -> None:
        if track and not _is_word(file):
            raise ArticlesError(
                f"{file.input.name}: only a .docx file can hold tracked changes. "
                "Leave out --track; --diff shows the changes to other files."
            )
        if targets:
            # Opened first, so that an unwritable output is reported before the work.
            with replacing(targets[file.input]) as temporary:
                temporary.write_bytes(_corrected(file, notes))
        elif in_place:
            if _replace(file, _corrected(file, notes)):
                review.tell(f"Corrected {file.input.name}")
        elif diff:
            review.print(_patch(file, notes, encoding))
        else:
            review.print(_printable(file, notes, encoding, alone=len(found.inputs) == 1))

    review.run(deliver)
    if review.failures:
        raise typer.Exit(BAD_INPUT)


def _targets(inputs: Sequence[Input], paths: Sequence[str], output: str) -> dict[Input, Path]:
    """Where -o puts each input. The folders that this needs are made."""
    place = Path(output)
    try:
        several = len(set(paths)) > 1 or any(Path(path).is_dir() for path in paths)
        if not (several or place.is_dir() or output.endswith("/")):
            return dict.fromkeys(inputs, place)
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


def _is_word(file: File) -> bool:
    return file.data.startswith(_ZIP_SIGNATURE)


def _corrected(file: File, notes: Notes) -> bytes:
    changes: list[list[Change]] = [[] for _ in file.document.prose]
    for part, note in notes:
        reason = note.suggestion.reason.message if note.suggestion else ""
        changes[part].append(Change(note.edit, reason))
    return file.document.rewritten(changes, track=file.track) if any(changes) else file.data


def _replace(file: File, corrected: bytes) -> bool:
    if corrected == file.data:
        return False
    with replacing(Path(file.input.name)) as temporary:
        if file.input.data() != file.data:
            raise ArticlesError(
                f"{file.input.name} changed while it was being checked, and is left as it is. "
                "Run the command again."
            )
        temporary.write_bytes(corrected)
    return True


def _patch(file: File, notes: Notes, encoding: str | None) -> str | bytes:
    name, path = file.input.name, file.input.path or file.input.relative
    if _is_word(file):
        raise ArticlesError(
            f"{name}: a patch cannot change a .docx file. "
            "To see the changes, use: articles check, or --track -o OUT.docx."
        )
    sides = file.data, _corrected(file, notes)
    if not sys.stdout.isatty():
        return patch(*sides, path)
    before, after = (decode(side, name, encoding).text.encode() for side in sides)
    return harmless(patch(before, after, path).decode(errors="replace"))


def _printable(file: File, notes: Notes, encoding: str | None, *, alone: bool) -> str | bytes:
    if alone and not sys.stdout.isatty():
        return _corrected(file, notes)
    if _is_word(file):
        raise ArticlesError(
            f"{file.input.name}: a .docx file cannot be printed. Use -o OUT or --in-place."
        )
    # Files that share one stream must share an encoding, and must not run together.
    text = decode(_corrected(file, notes), file.input.name, encoding).text
    ended = text if text.endswith("\n") or not text else text + "\n"
    return harmless(ended) if sys.stdout.isatty() else ended.encode()
