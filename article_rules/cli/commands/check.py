"""`articles check`."""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from article_rules.cli.file_options import FileOptions, Paths
from article_rules.cli.options import Doubts, Explaining, grouped
from article_rules.cli.review import File, Review
from article_rules.cli.views.finding_line import finding_line
from article_rules.cli.views.summary import FileCounts, file_summary, run_summary
from article_rules.cli.views.terminal import BAD_INPUT

if TYPE_CHECKING:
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
    doubts: Doubts = False,
    verbose: Annotated[
        bool, typer.Option("--verbose", help="Say how many words were checked in each file.")
    ] = False,
) -> None:
    """List the wrong articles in files. Exits with 0 if clean, 1 on findings, 2 on an error."""
    review = Review(paths, files, settings)
    counts: list[FileCounts] = []

    def print_findings(file: File, report: "Report") -> None:
        name, suggestions = file.input.name if file.input.path else "-", report.suggestions
        changes = sum(each.status == "change" for each in suggestions)
        counts.append(FileCounts(report.words, changes, report.doubts))
        review.print("".join(finding_line(name, each, as_json) + "\n" for each in suggestions))
        if verbose and report.words:
            review.tell(f"{file.input.name}: {file_summary(counts[-1])}")

    review.run(print_findings, doubts=doubts)
    if verbose or sys.stderr.isatty():
        review.tell(run_summary(counts, review.failures, doubts_listed=doubts))
    found = any(each.changes for each in counts)
    raise typer.Exit(BAD_INPUT if review.failures else FINDINGS if found else 0)
