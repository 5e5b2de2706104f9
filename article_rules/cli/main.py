"""The `articles` command."""

import sys
from typing import Annotated

import typer

from article_rules.cli import evaluate, rules, score, train
from article_rules.cli.build_rules import build_rules
from article_rules.cli.check import check
from article_rules.cli.correct import correct
from article_rules.cli.serve import serve
from article_rules.cli.suggest import suggest
from article_rules.cli.terminal import BAD_INPUT, report
from article_rules.errors import ArticlesError

app = typer.Typer(
    help="Correct English articles (a, an, the, none) and learn why.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(suggest)
app.command()(check)
app.command()(correct)
app.command()(build_rules)
app.command()(serve)
app.add_typer(rules.app, name="rules")
app.add_typer(evaluate.app, name="evaluate")
app.add_typer(score.app, name="score")
app.add_typer(train.app, name="train")


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"articles {version('article-rules')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    pass


def main() -> None:
    """Run the command. Typer itself ends quietly on Ctrl-C and on a closed pipe."""
    try:
        app(prog_name="articles")
    except ArticlesError as error:
        report(error)
        sys.exit(BAD_INPUT)
