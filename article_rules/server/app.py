"""The page and both APIs, around one checker."""

import re
from collections.abc import Collection
from importlib.metadata import version

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.middleware.cors import CORSMiddleware
from starlette.exceptions import HTTPException

from article_rules.checker import Checker
from article_rules.errors import ArticlesError
from article_rules.server.guard import Guard, checked_host, checked_origin
from article_rules.server.lanes import Lanes
from article_rules.server.languagetool.routes import languagetool_routes
from article_rules.server.replies import error_reply
from article_rules.server.web.api import api_routes
from article_rules.server.web.page import page_routes
from article_rules.server.web.practice import practice_routes
from article_rules.server.web.uploads import upload_routes


def create_app(
    checker: Checker,
    *,
    hosts: Collection[str] = (),
    origins: Collection[str] = (),
) -> FastAPI:
    """`hosts` are the server's names besides localhost; `origins` the sites that may call it."""
    origins = [checked_origin(origin) for origin in origins]
    app = FastAPI(
        title="articles",
        version=version("article-rules"),
        # These two pages load their scripts from another site.
        docs_url=None,
        redoc_url=None,
        # The environment could otherwise switch on traces, which hold each request's query.
        telemetry={"tracing": False, "metrics": False, "logs": False, "auto_configure": False},
    )
    lanes = Lanes()
    app.include_router(api_routes(checker, lanes))
    app.include_router(languagetool_routes(checker, lanes, app.version))
    app.include_router(upload_routes(checker, lanes))
    app.include_router(practice_routes(checker, lanes))
    app.include_router(page_routes())
    for kind in (ArticlesError, HTTPException, RequestValidationError):
        app.add_exception_handler(kind, _refusal)
    if origins:
        app.add_middleware(
            CORSMiddleware,
            allow_origins=origins,
            # Safari writes its add-ons' origins in capitals.
            allow_origin_regex="(?i)" + "|".join(map(re.escape, origins)),
            allow_methods=["GET", "POST"],
            allow_headers=["*"],
        )
    app.add_middleware(Guard, hosts=[checked_host(host) for host in hosts], origins=origins)
    return app


async def _refusal(request: Request, error: Exception) -> Response:
    path = request.scope["path"]
    if isinstance(error, HTTPException):
        reply = error_reply(path, error.status_code, error.detail)
        reply.headers.update(error.headers or {})
        return reply
    if isinstance(error, RequestValidationError):
        first = error.errors()[0]
        return error_reply(path, 400, f'"{first["loc"][-1]}": {first["msg"]}.')
    return error_reply(path, 400, str(error))
