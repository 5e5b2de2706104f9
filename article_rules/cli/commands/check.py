"""`articles check`."""

import json
import sys
from dataclasses import asdict
from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from article_rules.cli import file_options, options
from article_rules.cli.configured import configured_checker
from article_rules.cli.finder import Finder, Note
from article_rules.cli.review import File, Notes, Reading, Review
from article_rules.cli.views.terminal import BAD_INPUT, one_line
from article_rules.documents.formats import SUFFIXES
from article_rules.documents.prose import OPAQUE, Position
from article_rules.files.inputs import find_inputs

if TYPE_CHECKING:
    from article_rules.checker import Suggestion

FINDINGS = 1
"""The exit status when every file was read and an article is wrong."""


def check(
    paths: file_options.Paths,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print one JSON object for each finding.")
    ] = False,
    format: file_options.Format = None,
    encoding: file_options.Encoding = None,
    jobs: file_options.Jobs = None,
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
    """List the wrong articles in files. Exits with 0 if clean, 1 on findings, 2 on an error."""
    from article_rules.configuration import load_configuration

    configuration = load_configuration(config)
    found = find_inputs(paths, SUFFIXES, configuration.excludes)
    checker = partial(
        configured_checker,
        configuration,
        rules,
        method,
        threshold,
        parser,
        ranker,
        lm,
        lang,
        examples,
    )
    finder = Finder(checker, configuration, explained=True)
    review = Review(
        found, Reading(format, encoding), finder, file_options.processes(jobs, parser, lm)
    )
    counts: list[int] = []

    def print_findings(file: File, notes: Notes) -> None:
        # A footnote's prose comes after its paragraph's, though it stands inside it.
        placed = [(file.document.position(part, note.offset), note) for part, note in notes]
        placed.sort(key=lambda pair: (pair[0].line, pair[0].column))
        counts.append(len(placed))
        review.print("".join(_line(file, place, note, as_json) + "\n" for place, note in placed))

    review.run(print_findings)
    if sys.stderr.isatty():
        review.tell(_summary(counts, review.failures))
    raise typer.Exit(BAD_INPUT if review.failures else FINDINGS if any(counts) else 0)


def _line(file: File, place: Position, note: Note, as_json: bool) -> str:
    suggestion = note.suggestion
    assert suggestion is not None
    name = "-" if file.input.path is None else file.input.name
    if as_json:
        return json.dumps({"file": name} | asdict(place) | asdict(suggestion))
    advice = f"{_mark(suggestion)} {suggestion.phrase}: {suggestion.reason.message}"
    advice = " ".join(advice.replace(OPAQUE, "…").split())
    return one_line(f"{name}:{place.line}:{place.column}: {advice} ({suggestion.reason.id})")


def _mark(suggestion: "Suggestion") -> str:
    written, article = suggestion.written, suggestion.article
    if written and article:
        return f"[{written} -> {article}]"
    return f"[{article}]" if article else f"[-{written}-]"


def _summary(counts: list[int], failures: int) -> str:
    files = _counted(len(counts), "file")
    if not any(counts):
        summary = f"No article errors found in {files}." if counts else "No file was checked."
    else:
        among = f"{sum(map(bool, counts))} of {files}" if len(counts) > 1 else files
        summary = f"{_counted(sum(counts), 'finding')} in {among}."
    return summary + (f" {_counted(failures, 'path')} could not be checked." if failures else "")


def _counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
