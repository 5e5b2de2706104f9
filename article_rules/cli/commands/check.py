"""`articles check`."""

import json
import sys
from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated

import typer

from article_rules.cli.file_options import FileOptions, Paths
from article_rules.cli.options import Explaining, grouped
from article_rules.cli.review import File, Review
from article_rules.cli.views.terminal import BAD_INPUT, one_line
from article_rules.documents.prose import OPAQUE

if TYPE_CHECKING:
    from article_rules.explain.suggestion import Suggestion
    from article_rules.report import Report

FINDINGS = 1
"""The exit status when every file was read and an article is wrong."""


@grouped
def check(
    paths: Paths,
    files: FileOptions,
    settings: Explaining,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print one JSON object for each finding.")
    ] = False,
) -> None:
    """List the wrong articles in files. Exits with 0 if clean, 1 on findings, 2 on an error."""
    review = Review(paths, files, settings)
    counts: list[int] = []

    def print_findings(file: File, report: "Report") -> None:
        name, suggestions = file.input.name if file.input.path else "-", report.suggestions
        counts.append(len(suggestions))
        review.print("".join(_line(name, each, as_json) + "\n" for each in suggestions))

    review.run(print_findings)
    if sys.stderr.isatty():
        review.tell(_summary(counts, review.failures))
    raise typer.Exit(BAD_INPUT if review.failures else FINDINGS if any(counts) else 0)


def _line(name: str, suggestion: "Suggestion", as_json: bool) -> str:
    line, column = suggestion.line, suggestion.column
    if as_json:
        return json.dumps({"file": name, "line": line, "column": column} | asdict(suggestion))
    landmark = f"{suggestion.landmark}: " if suggestion.landmark else ""
    advice = f"{landmark}{_mark(suggestion)} {suggestion.phrase}: {suggestion.reason.message}"
    advice = " ".join(advice.replace(OPAQUE, "…").split())
    return one_line(f"{name}:{line}:{column}: {advice} ({suggestion.reason.id})")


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
