"""Collects the prose that a parser meets in a marked-up file."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from article_rules.documents.directives import directive_in, merged, skipped_source
from article_rules.documents.edits import Edit
from article_rules.documents.fragments import Block, fragment_length, has_stop
from article_rules.documents.lines import Lines
from article_rules.documents.markup.placing import Placer
from article_rules.documents.markup.source_map import Markup, SourceMap, Wrapper
from article_rules.documents.prose import OPAQUE, Prose
from article_rules.documents.spans import Span, code_span, maths_span, number_span
from article_rules.files.decoding import Decoded

URL_TAIL = r"[^\s<>\"]*[^\s<>\".,;:!?)\]'’”*_~]"
_NOT_COPIED = re.compile(rf"(?P<wrap>[\r\n][ \t\r\n>]*)|\b(?:(?:https?|ftp)://|www\.){URL_TAIL}")
_WANTS_NOUN = re.compile(
    r"(?:[.!?:;,(]|\b(?:in|by|of|from|to|with|on|for|as|than|and|or|see|cf|like|unlike|following"
    r"|while|although|but|that))\s*\Z",
    re.IGNORECASE,
)
_VISIBLE = re.compile(r"\S")
_LOOK_BACK = 24
_EMPHASES = (Markup.EMPHASIS, Markup.STYLE)


@dataclass(frozen=True, slots=True)
class Opening:
    offset: int  # in the prose
    start: int  # in the source


@dataclass(frozen=True, slots=True)
class MarkedUp:
    """A finished transcript: what the reader of a marked-up file returns."""

    prose: Sequence[Prose]
    origins: SourceMap
    placer: Placer

    def span(self, part: int, start: int, end: int) -> range:
        first = self.origins.source_of(start).start
        last = self.origins.source_of(end - 1).stop if start < end else first
        return range(first, max(first, last))

    def place(self, part: int, edit: Edit) -> list[Edit] | None:
        return self.placer.place(edit)


class Transcript:
    """Every `start` and `end` is an offset in the source."""

    def __init__(self, decoded: Decoded, name: str) -> None:
        self.source = decoded.text
        self.name = name
        self.lines = Lines(self.source)
        self.muted = False
        """While this is set, as inside a script, nothing is prose."""
        self._origins = SourceMap()
        self._blocks: list[str] = []
        self._block: list[str] = []
        self._wrappers: list[Wrapper] = []
        self._fragments: list[range] = []
        self._directives: list[tuple[int, str]] = []
        self._spans: dict[int, Span] = {}
        self._citations: list[int] = []

    @property
    def in_block(self) -> bool:
        return bool(self._block)

    def copy(self, start: int, end: int) -> None:
        """Running text, in which a line break is a blank and a bare URL an unknown word."""
        for found in _NOT_COPIED.finditer(self.source, start, end):
            self._copy(start, found.start())
            self.stand_in(*found.span(), " " if found["wrap"] else OPAQUE)
            start = found.end()
        self._copy(start, end)

    def stand_in(self, start: int, end: int, text: str = OPAQUE) -> None:
        if text and not self.muted and (self._block or not text.isspace()):
            self._block.append(text)
            self._origins.add(len(text), start, end, copied=False)

    def span(self, start: int, end: int, span: Span | None, text: str = OPAQUE) -> None:
        if span and not self.muted:
            self._spans[self._origins.size] = span
        self.stand_in(start, end, text)

    def code(self, start: int, end: int, code: str) -> None:
        self.span(start, end, code_span(code))

    def maths(self, start: int, end: int, formula: str) -> None:
        self.span(start, end, maths_span(formula))

    def reference(self, start: int, end: int) -> None:
        """The number of a section or the like, so that the analyser reads "Section 1"."""
        self.span(start, end, number_span(self.source[start:end]), "1")

    def citation(self, start: int, end: int) -> None:
        """An unknown word where the sentence needs one, as in "shown in [1]", and else nothing."""
        before = "".join(part[-_LOOK_BACK:] for part in self._block[-4:])
        if not before or _WANTS_NOUN.search(before):
            self.stand_in(start, end)
        elif not self.muted and self._citations[-1:] != [self._origins.size]:
            self._citations.append(self._origins.size)

    def comment(self, start: int, end: int) -> None:
        self._directives += directive_in(self.source, start, end)

    def open(self, start: int) -> Opening:
        return Opening(self._origins.size, start)

    def close(self, opening: Opening, end: int, markup: Markup) -> None:
        if prose := range(opening.offset, self._origins.size):
            self._wrappers.append(Wrapper(markup, prose, range(opening.start, end)))

    def end_block(self, block: Block) -> None:
        if not self._block:
            return
        text = "".join(self._block)
        start = self._origins.size - len(text)
        # A paragraph that is all bold, or all one link, serves as a heading.
        whole = range(start, start + len(text.rstrip()))
        if self._wrappers and self._wrappers[-1].prose == whole and not has_stop(text):
            block = Block.HEADING
        if length := fragment_length(text, block):
            self._fragments.append(range(start, start + length))
        end = self._origins.source_of(self._origins.size).start
        self._origins.add(2, end, end, copied=False)
        self._blocks += [text, "\n\n"]
        self._block = []

    def document(self, hazard: re.Pattern[str]) -> MarkedUp:
        text = "".join(self._blocks)
        skipped = self._origins.prose_of(skipped_source(self.source, self.lines, self._directives))
        # A citation may belong to the phrase after it: "we use [1] method".
        cited = (_VISIBLE.search(text, at, at + _LOOK_BACK) for at in self._citations)
        left = [
            found.span() for found in cited if found and "\n" not in text[found.pos : found.end()]
        ]
        skipped = merged(sorted(left + [(each.start, each.stop) for each in skipped]))
        emphases = [each.prose for each in self._wrappers if each.markup in _EMPHASES]
        emphases = merged(sorted((each.start, each.stop) for each in emphases))
        placer = Placer(self.source, text, self._origins, self._wrappers, hazard)
        prose = Prose(text, self._fragments, skipped, self._spans, emphases)
        return MarkedUp((prose,), self._origins, placer)

    def _copy(self, start: int, end: int) -> None:
        text = self.source[start:end] if self._block else self.source[start:end].lstrip()
        if text and not self.muted:
            self._block.append(text)
            self._origins.add(len(text), end - len(text), end, copied=True)
