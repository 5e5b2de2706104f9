"""Suggestions as LanguageTool's matches."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from typing import Any

from article_rules.analysis.text.tokens import sentences
from article_rules.correcting.status import Status
from article_rules.explain.catalogue import messages
from article_rules.report import Note
from article_rules.server.languagetool.annotated import AnnotatedText
from article_rules.server.languagetool.underlines import Underline, underline

CATEGORY = "GRAMMAR"
_CONTEXT = 40
_TWO_UNITS = re.compile("[\U00010000-\U0010ffff]")
_ON_ONE_LINE = str.maketrans("\n\r\t", "   ")


class _Utf16:
    """Turns offsets in a text from code points into UTF-16 units."""

    def __init__(self, text: str) -> None:
        self._wide = [match.start() for match in _TWO_UNITS.finditer(text)]

    def __call__(self, offset: int) -> int:
        return offset + bisect_left(self._wide, offset)


def rule_id(reason: str) -> str:
    return f"ARTICLES_{reason.upper().replace('-', '_')}"


def matches(text: AnnotatedText, notes: Iterable[Note], lang: str) -> Iterator[dict[str, Any]]:
    """In text order. No two overlap, so that a client can apply them all."""
    units = _Utf16(text.source)
    for note, place in _underlined(text, notes):
        doubt = note.suggestion.status is Status.DOUBT
        reason, sentence = note.suggestion.reason, note.phrase.sentence
        title = messages(lang)["title"][reason.id]
        yield {
            "message": reason.message,
            "shortMessage": title,
            "replacements": [{"value": value} for value in place.replacements],
            "offset": units(place.start),
            "length": units(place.end) - units(place.start),
            "context": _context(text.source, place),
            "sentence": text.prose[sentence.start : sentence.end],
            "type": {"typeName": "Hint" if doubt else "Other"},
            "rule": {
                "id": rule_id(reason.id),
                "description": title,
                "issueType": "style" if doubt else "grammar",
                "category": {"id": CATEGORY, "name": "Grammar"},
            },
            "ignoreForIncompleteSentence": False,
            "contextForSureMatch": 0,
        }


def _underlined(text: AnnotatedText, notes: Iterable[Note]) -> list[tuple[Note, Underline]]:
    kept: list[tuple[Note, Underline]] = []
    for note in notes:
        if (place := underline(text, note.suggestion)) is None:
            continue
        if kept and place.start < kept[-1][1].end:
            # A doubt gives way to a change.
            if (
                Status.DOUBT is not kept[-1][0].suggestion.status
                or note.suggestion.status is Status.DOUBT
            ):
                continue
            kept.pop()
        kept.append((note, place))
    return kept


def sentence_ranges(text: AnnotatedText) -> list[list[int]]:
    units = _Utf16(text.source)
    return [
        [units(text.in_source(each.start)), units(text.in_source(each.end))]
        for each in sentences(text.prose)
    ]


def _context(source: str, place: Underline) -> dict[str, Any]:
    # Some clients count this offset in code points. Cut after the last emoji, both counts agree.
    before = _TWO_UNITS.split(source[max(place.start - _CONTEXT, 0) : place.start])[-1]
    if len(before) < place.start:
        before = f"...{before}"
    marked, after = source[place.start : place.end], source[place.end : place.end + _CONTEXT]
    if place.end + _CONTEXT < len(source):
        after += "..."
    return {
        "text": (before + marked + after).translate(_ON_ONE_LINE),
        "offset": len(before),
        "length": _Utf16(marked)(len(marked)),
    }
