"""The server's own routes, which the page uses."""

from dataclasses import asdict, dataclass

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, ConfigDict, Field

from article_rules.browsing.usage import Usage, usage
from article_rules.checker import Checker
from article_rules.documents.document import Document
from article_rules.documents.formats import SUFFIXES
from article_rules.explain.catalogue import checked_language, languages, messages
from article_rules.report import Answer
from article_rules.server.lanes import Lanes
from article_rules.server.limits import MOST_CHARACTERS, MOST_FILE_BYTES, bounded_body, check_text
from article_rules.server.replies import json_reply
from article_rules.server.web.questions import described, question


class Question(BaseModel):
    model_config = ConfigDict(strict=True)

    text: str = Field(examples=["I bought car"], json_schema_extra={"maxLength": MOST_CHARACTERS})
    all: bool = Field(False, description="List every phrase, whatever its status.")
    doubts: bool = Field(False, description="Also list the doubts.")
    lang: str | None = Field(None, description="Of the explanations. Default: the server's.")


@dataclass(frozen=True, slots=True)
class Messages:
    languages: dict[str, str]  # each one's own name, by its code
    page: dict[str, str]
    titles: dict[str, str]  # of the grammar points, by reason id
    most_characters: int
    most_file_bytes: int
    extensions: tuple[str, ...]  # of the files that can be opened


@dataclass(frozen=True, slots=True)
class Failure:
    error: str


def api_routes(checker: Checker, lanes: Lanes) -> APIRouter:
    router = APIRouter(prefix="/api", responses={"4XX": {"model": Failure}})

    @router.post("/suggest", response_model=Answer, openapi_extra=described(Question))
    async def suggest(request: Request) -> Response:
        """What `articles suggest --json` prints."""
        asked = question(Question, await bounded_body(request), '{"text": "I bought car"}')
        check_text(asked.text)

        def reply() -> Response:
            document = Document.from_text(asked.text)
            report = checker.check(document, all=asked.all, doubts=asked.doubts, lang=asked.lang)
            return json_reply(asdict(Answer.of(report)))

        return await lanes.for_length(len(asked.text)).run(request, reply)

    @router.get("/usage", response_model=Usage)
    async def look_up(request: Request, word: str, lang: str = "en") -> Response:
        """What `articles rules search WORD --json` prints."""
        checked_language(lang)
        found = await lanes.lookups.run(request, lambda: usage(checker.rules, word))
        return json_reply(asdict(found))

    @router.get("/messages")
    async def page_messages(lang: str = checker.lang) -> Messages:
        """The page's wordings."""
        tables = messages(checked_language(lang))
        names = {code: messages(code)["page"]["language"] for code in languages()}
        return Messages(
            names, tables["page"], tables["title"], MOST_CHARACTERS, MOST_FILE_BYTES, SUFFIXES
        )

    return router
