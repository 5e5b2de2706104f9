"""`articles suggest`."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated, Any

import typer

from article_rules.cli import options
from article_rules.cli.configured import configured_checker
from article_rules.cli.views.terminal import write
from article_rules.documents.formats import format_of
from article_rules.files.inputs import STANDARD_INPUT

if TYPE_CHECKING:
    from article_rules.correcting.wordings import Wording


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
    config: options.Config = None,
    lang: options.ConfiguredLang = None,
    examples: options.Examples = None,
    rules: options.Rules = None,
    method: options.Method = "ranked",
    threshold: options.Threshold = None,
    parser: options.Parser = "embedded",
    ranker: options.ConfiguredRanker = None,
    lm: options.Lm = False,
) -> None:
    """Suggest articles for a text, with reasons, rules and examples."""
    from article_rules.answer import answer, explain
    from article_rules.configuration import load_configuration

    configuration = load_configuration(config)
    lang = configuration.lang if lang is None else lang
    checker = configured_checker(
        configuration, rules, method, threshold, parser, ranker, lm, lang, examples
    )
    if text == "-":
        text = STANDARD_INPUT.read().text
    elif len(text.split()) == 1 and format_of(text):
        typer.echo("articles: to check a file, use: articles check FILE", err=True)
    explained = explain(checker, configuration, text, everything=everything)
    result = answer(text, explained)
    sentences = checker._top(text, top) if top else []
    if as_json:
        record = asdict(result)
        if top:
            record["top"] = [_sentence_record(versions) for versions in sentences]
        write(json.dumps(record) + "\n")
    else:
        from article_rules.cli.views.lesson import print_lesson

        print_lesson(
            text, result.corrected, explained, sentences, weighed=method == "ranked", lang=lang
        )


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
