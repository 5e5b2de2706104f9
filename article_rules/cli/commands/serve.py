"""`articles serve`."""

from typing import Annotated

import typer

from article_rules.cli.options import Explaining, grouped
from article_rules.cli.views.terminal import write
from article_rules.errors import needs_extra


@grouped
def serve(
    settings: Explaining,
    port: Annotated[
        int, typer.Option(metavar="N", min=0, max=65535, help="0 picks a free one.")
    ] = 8081,
    host: Annotated[
        str,
        typer.Option(metavar="ADDRESS", help="Where to listen. 0.0.0.0 lets other machines in."),
    ] = "127.0.0.1",
    allow_host: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="A name that the server is reached by. May be repeated."),
    ] = None,
    allow_origin: Annotated[
        list[str] | None,
        typer.Option(
            metavar="ORIGIN", help="A site or browser add-on that may call it. May be repeated."
        ),
    ] = None,
) -> None:
    """Serve a web page for learners, and an API for editors' LanguageTool plug-ins."""
    with needs_extra("server", "articles serve"):
        from article_rules.server import running
        from article_rules.server.app import create_app

    with running.listen(host, port) as listener:
        checker = settings.checker()
        hosts = [*(allow_host or ()), *([host] if host and ":" not in host else ())]
        app = create_app(checker, hosts=hosts, origins=allow_origin or ())
        running.warm(checker)
        url = running.url(listener)
        write(f"{url}\n")
        typer.echo(f"Open that address in a browser. Editors: {url}/v2. Ctrl-C stops.", err=True)
        if not running.is_private(listener):
            typer.echo(
                "Anyone on this network can use the server, and texts travel unencrypted.", err=True
            )
        running.run(app, listener)
