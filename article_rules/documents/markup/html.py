"""HTML, through the standard library's parser."""

import re
from html import unescape
from html.entities import html5
from html.parser import HTMLParser

from article_rules.documents.fragments import Block
from article_rules.documents.markup.html_elements import Elements
from article_rules.documents.markup.insets import CODE_SHORTCODE, INSET, TEMPLATE, span_of
from article_rules.documents.markup.transcript import Transcript
from article_rules.documents.prose import TextContents
from article_rules.files.decoding import Decoded

_NOT_TEXT = re.compile(
    r"(?P<entity>&(?:#\d{1,8};?|#[xX][\da-fA-F]{1,8};?|(?P<name>[a-zA-Z]\w{1,31};?)))"
    rf"|`(?P<code>[^`\r\n]++)`|{INSET}"
)
_NO_TAGS = re.compile(rf"{CODE_SHORTCODE}|{TEMPLATE}|<(?![a-zA-Z/!?])")
_QUOTED_MARGIN = re.compile(r"(?<=[\r\n])[ \t>]+")
# A custom element is a word inside a block, but a block at the start of one.
_HAZARD = re.compile(r"(?<=[<&])|<\w+-")


def read_html(decoded: Decoded, name: str) -> TextContents:
    transcript = Transcript(decoded, name)
    elements = Elements(transcript, Block.LOOSE)
    parse_html(transcript, elements, 0, len(decoded.text))
    elements.finish(len(decoded.text))
    return transcript.document(_HAZARD)


def parse_html(
    transcript: Transcript, elements: Elements, start: int, end: int, *, quoted: bool = False
) -> None:
    """Whatever follows a tag or a comment that never closes is left unread.

    `quoted` is for HTML in a quotation of Markdown, whose lines open with ">".
    """
    shown = _NO_TAGS.sub(lambda found: found[0].replace("<", "("), transcript.source[start:end])
    if quoted:
        shown = _QUOTED_MARGIN.sub(lambda found: " " * len(found[0]), shown)
    # The parser stalls at a broken entity and fails at a broken "<![", so it is shown neither.
    # With line feeds hidden too, the column that it reports is the offset.
    shown = shown.replace("&", "+").replace("<![", "<!?").replace("\n", " ")
    # Not close(): in many versions of Python it takes quadratic time over unclosed tags.
    _Parser(transcript, elements, start).feed(shown)


class _Parser(HTMLParser):
    def __init__(self, transcript: Transcript, elements: Elements, start: int) -> None:
        super().__init__(convert_charrefs=False)
        self._transcript, self._elements, self._base = transcript, elements, start

    @property
    def _start(self) -> int:
        return self._base + self.getpos()[1]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        end = self._start + len(self.get_starttag_text() or "")
        self._elements.start(tag, dict(attrs), self._start, end)

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_starttag(tag, attrs)

    def handle_endtag(self, tag: str) -> None:
        self._elements.end(tag, self._transcript.source.index(">", self._start) + 1)

    def handle_comment(self, data: str) -> None:
        self._transcript.comment(self._start, self._start + len("<!--") + len(data))

    def handle_data(self, data: str) -> None:
        transcript, start, end = self._transcript, self._start, self._start + len(data)
        if data.startswith("<") and len(data) > 1:  # a malformed tag
            transcript.stand_in(start, end)
            return
        for found in _NOT_TEXT.finditer(transcript.source, start, end):
            if found["name"] and found["name"] not in html5:
                continue
            transcript.copy(start, found.start())
            if found["entity"]:
                transcript.stand_in(*found.span(), unescape(found[0]))
            elif found["code"]:
                transcript.code(*found.span(), found["code"])
            else:
                transcript.span(*found.span(), span_of(found))
            start = found.end()
        transcript.copy(start, end)
