"""`articles report`."""

from pathlib import Path
from typing import Annotated

import typer

from article_rules.cli.file_options import FileOptions, Paths
from article_rules.cli.options import Configured, grouped
from article_rules.cli.views.terminal import BAD_INPUT, one_line
from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing, require_replaceable


@grouped
def report(
    paths: Paths,
    output: Annotated[
        Path,
        typer.Option(
            "--output", "-o", metavar="OUT.html|OUT.csv", help="A page to read, or a table."
        ),
    ],
    files: FileOptions,
    settings: Configured,
    anonymous: Annotated[
        bool, typer.Option("--anonymous", help="Leave out the file names, for showing in class.")
    ] = False,
) -> None:
    """Report on a class's essays: the commonest mistakes, and each essay marked."""
    from article_rules.classroom.report_csv import report_csv
    from article_rules.classroom.report_html import caution, report_html
    from article_rules.cli.essays import checked_class

    suffix = output.suffix.lower()
    if suffix not in (".html", ".htm", ".csv"):
        raise ArticlesError(f"Cannot write {output}: a report's name must end in .html or .csv.")
    require_replaceable(output)
    lang = settings.lang or settings.configuration.lang
    group = checked_class(paths, files, settings, output)
    if anonymous:
        group = group.anonymous(lang)
    with replacing(output) as temporary:
        temporary.write_bytes(report_csv(group) if suffix == ".csv" else report_html(group, lang))
    unread = f", not read: {len(group.unread)}" if group.unread else ""
    typer.echo(one_line(f"Wrote {output} (essays: {len(group.essays)}{unread})."), err=True)
    if suffix == ".csv":
        typer.echo(caution(lang), err=True)
    raise typer.Exit(BAD_INPUT if group.unread else 0)
