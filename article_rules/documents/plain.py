"""Plain text, whose headings and lists show only in its layout."""

import re
from collections.abc import Iterator

from article_rules.documents.directives import DIRECTIVE, merged, skipped_source
from article_rules.documents.edits import Edit
from article_rules.documents.fragments import has_stop, is_sentence
from article_rules.documents.lines import Lines
from article_rules.documents.prose import Prose
from article_rules.files.decoding import Decoded

_COMMENT = re.compile(
    rf"(?:\[|<!--|#|%|//)[ \t]{{0,8}}{DIRECTIVE}(?:[ \t]{{0,8}}(?:\]|-->))?", re.IGNORECASE
)
_PARAGRAPH = re.compile(r"\S[^\r\n]*+(?:(?:\r\n?+|\n)[^\S\r\n]*+\S[^\r\n]*+)*+")
_BULLET = re.compile(
    r"(?<![^\r\n])[^\S\r\n]*+(?:[-*+–—][ \t]|[•‣◦▪●・]|\(?(?:\d{1,3}|[a-z])[.)][ \t])"
    r"(?P<item>[^\r\n]*+(?:(?:\r\n?+|\n)[ \t]*+[a-z](?![.)])[^\r\n]*+)*+)"
)
_FIRST_LINE = re.compile(r"([^\r\n]*)\s*(\S{0,3})")
_TITLE_WORDS = 10
_TITLE_CHARACTERS = 80
_WRAPPED_CHARACTERS = 40


class PlainText:
    def __init__(self, decoded: Decoded, name: str) -> None:
        self._source = source = decoded.text
        directives = [(found.start(), found[1]) for found in _COMMENT.finditer(source)]
        text = _COMMENT.sub(lambda found: " " * len(found[0]), source)
        skipped = skipped_source(source, Lines(source), directives) if directives else []
        self.prose = (Prose(text, plain_fragments(text), skipped),)

    def span(self, part: int, start: int, end: int) -> range:
        return range(start, end)

    def place(self, part: int, edit: Edit) -> list[Edit] | None:
        span = slice(edit.start, edit.end)
        return [edit] if self.prose[part].text[span] == self._source[span] else None


def plain_fragments(text: str) -> list[range]:
    return merged(sorted([*_titles(text), *_items(text)]))


def _items(text: str) -> Iterator[tuple[int, int]]:
    return (found.span() for found in _BULLET.finditer(text) if not is_sentence(found["item"]))


def _titles(text: str) -> Iterator[tuple[int, int]]:
    """Short lines that open a paragraph and are underlined, or are followed by real sentences."""
    last_stop = max(text.rfind(stop) for stop in ".!?")
    for paragraph in _PARAGRAPH.finditer(text):
        found = _FIRST_LINE.match(text, paragraph.start(), paragraph.end())
        assert found is not None
        line, following = found[1].rstrip(), found[2]
        if len(line) > _TITLE_CHARACTERS or len(line.split()) > _TITLE_WORDS:
            continue
        if has_stop(line) or is_sentence(line) or line.endswith((",", ";")) or line[0].islower():
            continue
        alone = not following or (following[0].isupper() and len(line) < _WRAPPED_CHARACTERS)
        if following in ("===", "---") or (alone and found.end(1) < last_stop):
            yield found.span(1)
