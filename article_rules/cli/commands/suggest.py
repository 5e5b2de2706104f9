"""`articles suggest`."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated, Any

import typer

from article_rules.cli.options import Explaining, Json, grouped
from article_rules.cli.views.terminal import write
from article_rules.documents.document import Document
from article_rules.documents.formats import format_of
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
    everything: Annotated[
        bool, typer.Option("--all", help="Also explain the phrases that are right.")
    ] = False,
    top: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, max=100, help="Show each sentence's N best versions."),
    ] = None,
) -> None:
    """Suggest articles for a text, with reasons, rules and examples."""
    from article_rules.report import Answer

    checker = settings.checker()
    if text == "-":
        text = STANDARD_INPUT.read().text
    elif len(text.split()) == 1 and format_of(text):
        typer.echo("articles: to check a file, use: articles check FILE", err=True)
    report = checker.check(Document.from_text(text), all=everything, top=top or 0)
    if as_json:
        record = asdict(Answer.of(report))
        if top:
            record["top"] = [_sentence_record(text, versions) for versions in report.top]
        write(json.dumps(record) + "\n")
    else:
        from article_rules.cli.views.lesson import print_lesson

        print_lesson(report, weighed=settings.method == "ranked", lang=checker.lang)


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
