"""The arguments and options of the commands that read documents."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Annotated

import typer

from article_rules.documents.formats import FORMATS
from article_rules.errors import ArticlesError, UndecodableError


def _known_format(name: str | None) -> str | None:
    if name is not None and name.lower() not in FORMATS:
        raise ArticlesError(f"There is no format {name!r}. Use one of: {', '.join(FORMATS)}.")
    return name and name.lower()


def _known_encoding(name: str | None) -> str | None:
    try:
        if name is not None:
            "a".encode(name)
    except (LookupError, ValueError) as error:
        raise ArticlesError(
            f"There is no encoding {name!r}. Use a name like utf-8, windows-1252 or shift-jis."
        ) from error
    return name


@contextmanager
def offering_encoding() -> Iterator[None]:
    """For the reading that --encoding applies to. Elsewhere it would be no cure."""
    try:
        yield
    except UndecodableError as error:
        raise ArticlesError(
            f"{error} Or name its encoding, as --encoding windows-1252 or --encoding shift-jis."
        ) from error


Paths = Annotated[
    list[str],
    typer.Argument(
        metavar="PATH...",
        help=f"Files ({', '.join(each.suffixes[0] for each in FORMATS.values())}), folders, "
        "or - for standard input.",
    ),
]
Format = Annotated[
    str | None,
    typer.Option(
        "--format",
        metavar="NAME",
        callback=_known_format,
        help=f"One of {', '.join(FORMATS)}. Default: by each file's extension.",
    ),
]
Encoding = Annotated[
    str | None,
    typer.Option(
        "--encoding",
        metavar="NAME",
        callback=_known_encoding,
        help="Such as windows-1252 or shift-jis. Default: detected from the bytes.",
    ),
]
Jobs = Annotated[
    int | None,
    typer.Option(
        "--jobs", metavar="N", min=1, help="Processes for many files. Default: all cores."
    ),
]


@dataclass(frozen=True)
class FileOptions:
    format: Format = None
    encoding: Encoding = None
    jobs: Jobs = None
