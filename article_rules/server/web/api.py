"""The server's own routes, which the page uses."""

import json
from dataclasses import asdict, dataclass

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, ConfigDict, Field, ValidationError

from article_rules.browsing.usage import Usage, usage
from article_rules.checker import Checker
from article_rules.documents.document import Document
from article_rules.errors import ArticlesError
from article_rules.explain.catalogue import checked_language, languages, messages
from article_rules.report import Answer
from article_rules.server.lanes import Lanes
from article_rules.server.limits import MOST_CHARACTERS, bounded_body, check_text
from article_rules.server.replies import json_reply


class Question(BaseModel):
    model_config = ConfigDict(strict=True)

    text: str = Field(examples=["I bought car"], json_schema_extra={"maxLength": MOST_CHARACTERS})
    all: bool = Field(False, description="Also explain the phrases that are right.")
    lang: str | None = Field(None, description="Of the explanations. Default: the server's.")


@dataclass(frozen=True, slots=True)
class Messages:
    languages: dict[str, str]  # each one's own name, by its code
    page: dict[str, str]
    titles: dict[str, str]  # of the grammar points, by reason id
    most_characters: int


@dataclass(frozen=True, slots=True)
class Failure:
    error: str


# The route reads its body itself, to bound it, so FastAPI has to be told its form.
_QUESTION = {
    "required": True,
    "content": {"application/json": {"schema": Question.model_json_schema()}},
}


def api_routes(checker: Checker, lanes: Lanes) -> APIRouter:
    router = APIRouter(prefix="/api", responses={"4XX": {"model": Failure}})

    @router.post("/suggest", response_model=Answer, openapi_extra={"requestBody": _QUESTION})
    async def suggest(request: Request) -> Response:
        """What `articles suggest --json` prints."""
        asked = _question(await bounded_body(request))
        check_text(asked.text)

        def reply() -> Response:
            report = checker.check(Document.from_text(asked.text), all=asked.all, lang=asked.lang)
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
        return Messages(names, tables["page"], tables["title"], MOST_CHARACTERS)

    return router


def _question(body: bytes) -> Question:
    cure = 'Send JSON in UTF-8, like {"text": "I bought car"}.'
    try:
        # Pydantic's own parser refuses half of a surrogate pair, which a browser may send.
        return Question.model_validate(json.loads(body.decode("utf-8-sig")))
    except ValidationError as error:
        first = error.errors()[0]
        cause = f'"{first["loc"][0]}": {first["msg"]}' if first["loc"] else "Not an object"
        raise ArticlesError(f"{cause}. {cure}") from error
    except (ValueError, RecursionError) as error:
        raise ArticlesError(f"The request cannot be read. {cure}") from error
