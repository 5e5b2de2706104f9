"""`articles suggest`."""

import json
from dataclasses import asdict
from typing import Annotated

import typer

from article_rules.cli import options
from article_rules.cli.terminal import write
from article_rules.documents.edits import apply
from article_rules.documents.inputs import STANDARD_INPUT


def suggest(
    text: Annotated[
        str, typer.Argument(metavar="TEXT", help="The text, in quotes, or - for standard input.")
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object.")] = False,
    everything: Annotated[
        bool, typer.Option("--all", help="Also explain the phrases that are right.")
    ] = False,
    rules: options.Rules = None,
    method: options.Method = "ranked",
    threshold: options.Threshold = None,
    parser: options.Parser = "embedded",
) -> None:
    """Suggest articles for a text, with reasons, rules and examples."""
    from article_rules.checker import Checker

    checker = Checker(rules or None, method=method, threshold=threshold, parser=parser)
    if text == "-":
        text = STANDARD_INPUT.read().text
    elif text.endswith((".txt", ".jsonl")) and len(text.split()) == 1:
        typer.echo("articles: to check a file, use: articles suggest - < FILE", err=True)
    explained = checker._explained(text, everything=everything)
    corrected = apply(text, (finding.choice.edit for finding, _ in explained))
    if as_json:
        suggestions = [asdict(suggestion) for _, suggestion in explained]
        write(json.dumps({"text": text, "corrected": corrected, "suggestions": suggestions}) + "\n")
    else:
        from article_rules.cli.lesson import print_lesson

        print_lesson(text, corrected, explained, weighed=method == "ranked")
