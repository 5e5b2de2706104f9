"""The `articles` command."""

import atexit
import gc
import os
import sys
from collections.abc import Iterable
from importlib import import_module
from typing import Annotated

import typer

from article_rules.cli.streams import OutputError, guarded_streams
from article_rules.cli.views.terminal import BAD_INPUT, report
from article_rules.errors import ArticlesError

# Each has a module of its name, with a function of its name or, for a group, an `app`.
COMMANDS = (
    "suggest",
    "check",
    "correct",
    "practice",
    "report",
    "build-rules",
    "serve",
    "lsp",
    "rules",
    "evaluate",
    "score",
    "train",
)


def application(commands: Iterable[str] = COMMANDS) -> typer.Typer:
    app = typer.Typer(
        help="Correct English articles (a, an, the, none) and learn why.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_options)
    for command in commands:
        name = command.replace("-", "_")
        module = import_module(f"article_rules.cli.commands.{name}")
        if hasattr(module, "app"):
            app.add_typer(module.app, name=command)
        else:
            app.command()(getattr(module, name))
    return app


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"articles {version('article-rules')}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    pass


def main() -> None:
    """Run the command. Typer itself ends quietly on Ctrl-C and on a closed pipe."""
    # The matrices are too small to gain from threads, and the many small objects hold no cycles.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)  # A last search for cycles would take a tenth of a short run.
    # Setting up only the command that was named shortens the start.
    named = [command for command in COMMANDS if [command] == sys.argv[1:2]]
    with guarded_streams():
        try:
            # On Windows Typer expands *, ~ and %NAME% in the shell's place: not in a sentence.
            application(named or COMMANDS)(
                prog_name="articles", windows_expand_args=named != ["suggest"]
            )
        except (ArticlesError, OutputError) as error:
            report(error)
            sys.exit(BAD_INPUT)
