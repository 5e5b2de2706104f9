"""`articles lsp`."""

import os
import sys
from typing import Annotated

import typer

from article_rules.cli.options import Explaining, grouped
from article_rules.errors import needs_extra


@grouped
def lsp(
    settings: Explaining,
    # Many editors add this flag unasked. There is no other channel.
    stdio: Annotated[bool, typer.Option("--stdio", hidden=True)] = True,
) -> None:
    """Advise in an editor, as a language server on standard input and output."""
    with needs_extra("lsp", "articles lsp"):
        from article_rules.server.lsp.projects import Projects
        from article_rules.server.lsp.protocol import private_output
        from article_rules.server.lsp.server import Server

    if sys.stdin.isatty():
        typer.echo("This is for an editor to run: see docs/editors.md. Ctrl-D stops.", err=True)
    arguments = settings.arguments()
    server = Server(Projects(arguments.pop("config", None), arguments))
    server.start_io(stdout=private_output())
    sys.stderr.flush()
    # Python would wait for a check that is under way, whose result nobody wants.
    os._exit(0 if server.protocol.was_shut_down else 1)
