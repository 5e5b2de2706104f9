"""The routes for a file on the page. It comes with each request, and is held only in memory."""

import asyncio
from base64 import b64decode
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import pairwise
from pathlib import PurePath
from typing import Annotated, TypeVar

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, ConfigDict, Field

from article_rules.checker import Checker
from article_rules.documents.document import Changes, Document
from article_rules.documents.edits import Edit
from article_rules.documents.prose import Change
from article_rules.errors import ArticlesError
from article_rules.server.lanes import Lanes
from article_rules.server.limits import MOST_UPLOAD_BYTES, bounded_body, check_file, check_prose
from article_rules.server.replies import json_reply
from article_rules.server.web.questions import question
from article_rules.server.web.sheet import Sheet

_EXAMPLE = '{"name": "essay.txt", "content": "SSBib3VnaHQgY2FyLg=="}'
# What XML can hold.
_Words = Annotated[
    str, Field(max_length=2_000, pattern=r"^[^\x00-\x08\x0b\x0c\x0e-\x1f\uFFFE\uFFFF]*$")
]


class _Strict(BaseModel):
    model_config = ConfigDict(strict=True)


class Upload(_Strict):
    name: str = Field(min_length=1, max_length=255)
    content: str  # in Base64


class ToCheck(Upload):
    all: bool = False
    lang: str | None = None


class Accepted(_Strict):
    """The `change` of a suggestion or an alternative, as it was given."""

    part: int = Field(ge=0)
    start: int = Field(ge=0)
    end: int
    replacement: _Words
    reason: _Words


class ToCorrect(Upload):
    changes: list[Accepted]
    track: bool = False


_Asked = TypeVar("_Asked", bound=Upload)


def upload_routes(checker: Checker, lanes: Lanes) -> APIRouter:
    router = APIRouter(prefix="/api/file", include_in_schema=False)

    async def answered(
        request: Request, model: type[_Asked], reply: Callable[[_Asked, Document], Response]
    ) -> Response:
        body = await bounded_body(request, MOST_UPLOAD_BYTES)
        asked = await asyncio.to_thread(question, model, body, _EXAMPLE)
        document = await lanes.files.run(request, lambda: _document(asked))
        lane = lanes.for_length(sum(len(prose.text) for prose in document.prose))
        return await lane.run(request, lambda: reply(asked, document))

    def suggestions(asked: ToCheck, document: Document) -> Response:
        report = checker.check(document, all=asked.all, doubts=True, lang=asked.lang)
        sheet = Sheet(report)
        return json_reply(
            {
                "text": sheet.text,
                "suggestions": list(sheet.suggestions()),
                "words": report.words,
                "saved_as": _download_name(document, track=False),
                "tracked_as": _download_name(document, track=True),
            }
        )

    @router.post("/suggest")
    async def suggest(request: Request) -> Response:
        return await answered(request, ToCheck, suggestions)

    @router.post("/correct")
    async def correct(request: Request) -> Response:
        return await answered(request, ToCorrect, _corrected)

    return router


def _document(upload: Upload) -> Document:
    try:
        data = b64decode(upload.content, validate=True)
    except ValueError as error:
        raise ArticlesError(f'"content" is not Base64. Send a file like {_EXAMPLE}.') from error
    check_file(len(data), upload.name)
    document = Document.from_bytes(data, upload.name)
    check_prose(document)
    return document


def _download_name(document: Document, *, track: bool) -> str | None:
    """None if it cannot be saved so. To hold tracked changes, plain text becomes a Word file."""
    path = PurePath(document.name)
    for suffix in (path.suffix, ".docx"):
        name = f"{path.stem}-corrected{suffix}"
        with suppress(ArticlesError):
            document.require_writable(name, track=track)
            return name
    return None


def _corrected(asked: ToCorrect, document: Document) -> Response:
    name = _download_name(document, track=asked.track) or document.name
    data = document.saved_as(name, _changes(asked.changes, document), track=asked.track)
    # As HTML, a user's file would be a page of this site.
    headers = {"Content-Disposition": "attachment"}
    return Response(data, media_type="application/octet-stream", headers=headers)


def _changes(accepted: Sequence[Accepted], document: Document) -> Changes:
    """All of them or an error: the writer must not get a file that lacks some."""
    misfit = ArticlesError(f"The changes do not fit {document.name}. Open the file again.")
    ordered = sorted(accepted, key=lambda each: (each.part, each.start))
    for one, other in pairwise(ordered):
        if one.part == other.part and (other.start < one.end or other.start == one.start):
            raise misfit
    changes: list[list[Change]] = [[] for _ in document.prose]
    for each in ordered:
        edit = Edit(each.start, each.end, each.replacement)
        if not (
            each.part < len(changes)
            and each.start <= each.end <= len(document.prose[each.part].text)
            and document.accepts(each.part, edit)
        ):
            raise misfit
        changes[each.part].append(Change(edit, each.reason))
    return changes
