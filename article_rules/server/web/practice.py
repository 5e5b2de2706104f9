"""The route that gives the page its exercises."""

from dataclasses import asdict
from random import getrandbits

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, ConfigDict

from article_rules.checker import Checker
from article_rules.classroom.essay import CheckedEssay
from article_rules.classroom.feedback import judge
from article_rules.classroom.item import REPLIES, Item
from article_rules.classroom.practice import practice_items, require_known
from article_rules.documents.document import Document
from article_rules.explain.catalogue import languages
from article_rules.server.lanes import Lanes
from article_rules.server.limits import bounded_body, check_text
from article_rules.server.replies import json_reply
from article_rules.server.web.questions import question

_COUNT = 8


class Wish(BaseModel):
    model_config = ConfigDict(strict=True)

    reason: str
    text: str = ""  # the writer's, whose own sentences are used where their key is near certain


def practice_routes(checker: Checker, lanes: Lanes) -> APIRouter:
    router = APIRouter(prefix="/api", include_in_schema=False)

    @router.post("/practice")
    async def practice(request: Request) -> Response:
        wish = question(Wish, await bounded_body(request), '{"reason": "role"}')
        require_known([wish.reason])
        check_text(wish.text)
        lane = lanes.for_length(len(wish.text))
        return await lane.run(request, lambda: json_reply({"items": _items(checker, wish)}))

    return router


def _items(checker: Checker, wish: Wish) -> list[dict[str, object]]:
    """With their feedback in every language: a missed item may come back in another."""
    seed, document = getrandbits(32), Document.from_text(wish.text)
    sets = {
        lang: practice_items(
            [CheckedEssay.checked(checker, document, name="", lang=lang)],
            reasons=[wish.reason],
            count=_COUNT,
            seed=seed,
            lang=lang,
        )
        for lang in languages()
    }
    return [_item(dict(zip(sets, same, strict=True))) for same in zip(*sets.values(), strict=True)]


def _item(by_language: dict[str, Item]) -> dict[str, object]:
    item = by_language["en"]
    said = {
        lang: {
            "explanation": worded.explanation,
            "replies": {reply: asdict(judge(worded, reply, lang)) for reply in REPLIES},
        }
        for lang, worded in by_language.items()
    }
    return {"text": item.text, "solution": item.solution, "own": item.own, "said": said}
