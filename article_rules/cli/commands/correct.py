"""`articles correct`."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from article_rules.cli.file_options import FileOptions, Paths
from article_rules.cli.options import Configured, grouped
from article_rules.cli.review import File, Review
from article_rules.cli.views.finding_line import finding_line
from article_rules.cli.views.terminal import BAD_INPUT, harmless
from article_rules.documents.formats import format_of
from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing, require_replaceable
from article_rules.files.inputs import Input
from article_rules.files.patch import patch

if TYPE_CHECKING:
    from article_rules.report import Report


@grouped
def correct(
    paths: Paths,
    files: FileOptions,
    settings: Configured,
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
        typer.Option(
            "--track",
            help="Track the changes, with the reasons as comments, in a .docx or .odt file. "
            "With -o NAME.docx, plain text becomes one.",
        ),
    ] = False,
    doubts: Annotated[
        bool,
        typer.Option(
            "--doubts", help="List the doubts on standard error, or with --track as comments."
        ),
    ] = False,
) -> None:
    """Correct the articles in files, and print the result."""
    if in_place + diff + (output is not None) > 1:
        raise ArticlesError("--in-place, --diff and -o exclude one another. Give one of them.")
    if in_place and "-" in paths:
        raise ArticlesError("--in-place cannot change standard input. Name a file instead of -.")
    review = Review(paths, files, settings, writing=True)
    targets = {} if output in (None, "-") else _targets(review.inputs, paths, str(output), track)
    piped = len(review.inputs) == 1 and not sys.stdout.isatty()

    def admit(file: File) -> None:
        target = str(targets[file.input]) if targets else None
        file.document.require_writable(target, track=track)
        if targets:
            require_replaceable(targets[file.input])
        elif file.document.format.binary and (diff or not (in_place or piped)):
            raise _not_text(file, diff)

    def deliver(file: File, report: "Report") -> None:
        for each in report.suggestions if doubts and not track else ():
            if each.status == "doubt":
                review.tell(finding_line(file.input.name, each))
        if targets:
            report.write(targets[file.input], track=track)
        elif in_place:
            if _replace(file, report.to_bytes(track=track)):
                review.tell(f"Corrected {file.input.name}")
        elif diff:
            review.print(_patch(file, report))
        else:
            review.print(report.to_bytes(track=track) if piped else _printable(report.corrected))

    review.run(deliver, admit=admit, restore=restore, doubts=doubts, explain=track or doubts)
    if review.failures:
        raise typer.Exit(BAD_INPUT)


def _targets(
    inputs: Sequence[Input], paths: Sequence[str], output: str, track: bool
) -> dict[Input, Path]:
    """Where -o puts each input. The folders that this needs are made."""
    place = Path(output)
    try:
        several = len(set(paths)) > 1 or any(Path(path).is_dir() for path in paths)
        if not (several or place.is_dir() or output.endswith(("/", os.sep))):
            return dict.fromkeys(inputs, place)
        sources: dict[str, Input] = {}
        targets = {}
        for item in inputs:
            target = place / item.relative
            if track and format_of(target.name) == "text":
                target = target.with_suffix(".docx")
            if (other := sources.setdefault(_as_filed(target), item)) is not item:
                raise ArticlesError(
                    f"{other.name} and {item.name} would both be written to {target}. "
                    "Name the folder that holds them both, or rename one."
                )
            targets[item] = target
        for target in targets.values():
            target.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise ArticlesError(
            f"Cannot write to {output}: {error.strerror}. Choose a place you can write to; "
            "for several files, -o names a folder."
        ) from error
    return targets


def _as_filed(path: Path) -> str:
    """To the usual disks of Windows and macOS, Essay.txt and essay.txt are one file."""
    return str(path).lower() if sys.platform in ("win32", "darwin") else str(path)


def _not_text(file: File, diff: bool) -> ArticlesError:
    name, suffix = file.input.name, file.document.format.suffixes[0]
    if diff:
        return ArticlesError(
            f"{name}: a patch cannot change a {suffix} file. "
            f"To see the changes, use: articles check, or --track -o OUT{suffix}."
        )
    return ArticlesError(f"{name}: a {suffix} file cannot be printed. Use -o OUT or --in-place.")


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


def _patch(file: File, report: "Report") -> str | bytes:
    path = file.input.path or file.input.relative
    if not sys.stdout.isatty():
        return patch(file.data, report.to_bytes(), path)
    before, after = (file.document.source or "").encode(), report.corrected.encode()
    return harmless(patch(before, after, path).decode(errors="replace"))


def _printable(text: str) -> str | bytes:
    """Files that share one stream must share an encoding, and must not run together."""
    ended = text if text.endswith("\n") or not text else text + "\n"
    return harmless(ended) if sys.stdout.isatty() else ended.encode()
