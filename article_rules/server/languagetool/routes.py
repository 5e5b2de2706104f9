"""The routes of LanguageTool's HTTP API, which plug-ins for editors speak."""

import asyncio
from datetime import date
from functools import partial
from pathlib import Path

from fastapi import APIRouter, Request, Response
from fastapi.responses import PlainTextResponse

from article_rules.checker import Checker
from article_rules.documents.document import Document
from article_rules.server.lanes import Lanes
from article_rules.server.languagetool.matches import matches, sentence_ranges
from article_rules.server.languagetool.parameters import VARIANTS, Parameters, parameters
from article_rules.server.limits import MOST_CHARACTERS, bounded_body, check_text
from article_rules.server.replies import json_reply


def languagetool_routes(checker: Checker, lanes: Lanes, version: str) -> APIRouter:
    router = APIRouter(prefix="/v2", include_in_schema=False)
    software = {
        "name": "articles",
        "version": version,
        "buildDate": date.fromtimestamp(Path(__file__).stat().st_mtime).isoformat(),
        "apiVersion": 1,
        "premium": False,
        "status": "",
    }

    def reply(asked: Parameters) -> Response:
        lang = asked.lang or checker.lang
        report = checker.check(Document.from_text(asked.text.prose), doubts=asked.doubts, lang=lang)
        notes = [n for n in report.notes if asked.selection.includes(n.suggestion.reason.id)]
        language = {"name": VARIANTS[asked.variant], "code": asked.variant}
        return json_reply(
            {
                "software": software,
                "warnings": {"incompleteResults": False},
                "language": {**language, "detectedLanguage": {**language, "confidence": 1.0}},
                "matches": list(matches(asked.text, notes, lang)),
                "sentenceRanges": sentence_ranges(asked.text),
            }
        )

    @router.api_route("/check", methods=["GET", "POST"])
    async def check(request: Request) -> Response:
        body, query = await bounded_body(request), request.scope["query_string"]
        asked = await asyncio.to_thread(parameters, body, query)
        check_text(asked.text.prose)
        return await lanes.for_length(len(asked.text.prose)).run(request, partial(reply, asked))

    @router.get("/languages")
    async def languages() -> Response:
        return json_reply(
            [{"name": name, "code": "en", "longCode": code} for code, name in VARIANTS.items()]
        )

    @router.get("/info")
    async def info() -> Response:
        return json_reply({"software": software})

    @router.get("/maxtextlength")
    async def most_characters() -> Response:
        return PlainTextResponse(str(MOST_CHARACTERS))

    @router.get("/healthcheck")
    async def health() -> Response:
        return PlainTextResponse("OK")

    return router
