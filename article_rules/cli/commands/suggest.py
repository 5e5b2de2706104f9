"""`articles suggest`."""

import json
import os
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import PurePath
from typing import TYPE_CHECKING, Annotated, Any

import typer

from article_rules.cli.file_options import Encoding, offering_encoding
from article_rules.cli.options import Doubts, Explaining, Json, grouped
from article_rules.cli.views.terminal import write
from article_rules.documents.document import Document
from article_rules.documents.formats import SUFFIXES, UNREAD
from article_rules.files.inputs import STANDARD_INPUT

if TYPE_CHECKING:
    from article_rules.correcting.wordings import Wording


@grouped
def suggest(
    text: Annotated[
        str, typer.Argument(metavar="TEXT", help="The text, in quotes, or - for standard input.")
    ],
    settings: Explaining,
    as_json: Json = False,
    doubts: Doubts = False,
    everything: Annotated[
        bool, typer.Option("--all", help="List every phrase: changes, doubts, unsure and right.")
    ] = False,
    top: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, max=100, help="Show each sentence's N best versions."),
    ] = None,
    encoding: Encoding = None,
) -> None:
    """Suggest articles for a text, with reasons, rules and examples."""
    from article_rules.report import Answer

    checker = settings.checker()
    names_file = _names_file(text)
    if text == "-":
        with offering_encoding():
            text = STANDARD_INPUT.read(encoding).text
    elif names_file:
        typer.echo("articles: to check a file, use: articles check FILE", err=True)
    report = checker.check(Document.from_text(text), all=everything, doubts=doubts, top=top or 0)
    if as_json:
        record = asdict(Answer.of(report))
        if top:
            record["top"] = [_sentence_record(text, versions) for versions in report.top]
        write(json.dumps(record) + "\n")
    elif report.suggestions or not names_file:
        from article_rules.cli.views.lesson import print_lesson

        print_lesson(report, weighed=settings.method == "ranked", lang=checker.lang)


def _names_file(text: str) -> bool:
    """Whether or not the file is there."""
    known = len(text.split()) == 1 and PurePath(text).suffix.lower() in (*SUFFIXES, *UNREAD)
    return known or (text != "-" and os.path.isfile(text))  # noqa: PTH113 (Path raises if too long)


def _sentence_record(text: str, versions: Sequence["Wording"]) -> dict[str, Any]:
    fields = ("score", "advised", "unlikely")
    return {
        "start": versions[0].start,
        "end": versions[0].end,
        "versions": [
            {"text": version.written_in(text)}
            | {name: getattr(version, name) for name in fields}
            | {"edits": [asdict(finding.choice.edit) for finding in version.changes]}
            for version in versions
        ],
    }
