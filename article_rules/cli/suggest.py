"""`articles suggest`."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated, Any

import typer

from article_rules.cli import options
from article_rules.cli.terminal import write
from article_rules.documents.edits import apply
from article_rules.documents.inputs import STANDARD_INPUT

if TYPE_CHECKING:
    from article_rules.explain.wordings import Wording


def suggest(
    text: Annotated[
        str, typer.Argument(metavar="TEXT", help="The text, in quotes, or - for standard input.")
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object.")] = False,
    everything: Annotated[
        bool, typer.Option("--all", help="Also explain the phrases that are right.")
    ] = False,
    top: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, max=100, help="Show each sentence's N best versions."),
    ] = None,
    lang: options.Lang = "en",
    examples: options.Examples = None,
    rules: options.Rules = None,
    method: options.Method = "ranked",
    threshold: options.Threshold = None,
    parser: options.Parser = "embedded",
    ranker: options.Ranker = "learner",
    lm: options.Lm = False,
) -> None:
    """Suggest articles for a text, with reasons, rules and examples."""
    from article_rules.checker import Checker

    checker = Checker(
        rules or None,
        method=method,
        threshold=threshold,
        parser=parser,
        ranker=ranker,
        lm=lm,
        lang=lang,
        examples=examples,
    )
    if text == "-":
        text = STANDARD_INPUT.read().text
    elif text.endswith((".txt", ".jsonl")) and len(text.split()) == 1:
        typer.echo("articles: to check a file, use: articles suggest - < FILE", err=True)
    explained = checker._explained(text, everything=everything)
    corrected = apply(text, (finding.choice.edit for finding, _ in explained))
    sentences = checker._top(text, top) if top else []
    if as_json:
        suggestions = [asdict(suggestion) for _, suggestion in explained]
        answer = {"text": text, "corrected": corrected, "suggestions": suggestions}
        if top:
            answer["top"] = [_sentence_record(versions) for versions in sentences]
        write(json.dumps(answer) + "\n")
    else:
        from article_rules.cli.lesson import print_lesson

        print_lesson(text, corrected, explained, sentences, weighed=method == "ranked", lang=lang)


def _sentence_record(versions: Sequence["Wording"]) -> dict[str, Any]:
    fields = ("text", "score", "advised", "unlikely")
    return {
        "start": versions[0].start,
        "end": versions[0].end,
        "versions": [
            {name: getattr(version, name) for name in fields}
            | {"edits": [asdict(finding.choice.edit) for finding in version.changes]}
            for version in versions
        ],
    }
