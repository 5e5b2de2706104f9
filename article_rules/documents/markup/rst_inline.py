"""The inline markup of reStructuredText, with the roles of Sphinx."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from article_rules.documents.markup.rst_rows import Row
from article_rules.documents.markup.source_map import Markup
from article_rules.documents.markup.transcript import Transcript

_BEFORE = r"""(?:(?<![^\s\-:/'"<(\[{])|(?<=[^\w\x00-\x7f]))"""
_AFTER = r"""(?=[\s\-.,:;!?\\/'")\]}>]|[^\w\x00-\x7f]|\Z)"""
_NAME = r"[^\W_]{1,80}+(?:[-._+:][^\W_]{1,80}+){0,12}+"
_OPENING = re.compile(
    rf"""(?P<escape>\\.) | {_BEFORE} (?:
        (?: (?P<sign> \*\* | \*(?!\*) | `` | _` | \|(?!\|) ) | (?::(?P<role>{_NAME}):)? `(?!`) )
        (?=\S)
      | \[ (?P<label> [\#*]?(?:{_NAME})? ) \]_ {_AFTER} | (?P<name> {_NAME} ) __? {_AFTER} )""",
    re.VERBOSE | re.DOTALL,
)
_UNESCAPED = r"(?<=\S)(?:(?<!\\)|(?<=\\\\))"
_CLOSINGS = {
    "**": re.compile(rf"{_UNESCAPED}\*\*{_AFTER}"),
    "*": re.compile(rf"{_UNESCAPED}\*{_AFTER}"),
    "``": re.compile(rf"(?<=\S)``{_AFTER}"),
    "_`": re.compile(rf"{_UNESCAPED}`{_AFTER}"),
    "|": re.compile(rf"{_UNESCAPED}\|_{{0,2}}{_AFTER}"),
    "`": re.compile(rf"{_UNESCAPED}`(?::(?P<role>{_NAME}):|(?P<link>__?))?{_AFTER}"),
}
_QUOTED = {"''", '""', "<>", "()", "[]", "{}", "“”", "‘’"}
_TARGET = re.compile(r"(?<=\S)\s++<[^<>]++>\Z")
_REFERENCE = re.compile(rf"`([^`<]{{1,200}}+)`_(?!_)|<([^`<>]{{1,200}})_>`|({_NAME})_{_AFTER}")
_EMPHASES = ("emphasis", "strong", "dfn")
_WORDED = ("ref", "doc", "term", "download", "any", "pep", "rfc")
_CODE = re.compile(
    r"code|literal|samp|file|command|program|option|envvar|keyword|token|makevar"
    r"|(?:\w+:)?(?:func|meth|class|mod|attr|data|const|exc|obj|type|macro|member|var|struct|deco)"
)


def referenced_names(source: str) -> set[str]:
    """A title or a link is also a target, so its words cannot change if they are referred to."""
    lines = (line for line in re.split(r"\n\s*\n", source) if "_" in line)
    found = (each for line in lines for each in _REFERENCE.finditer(line))
    return {name_of(each[each.lastindex or 0]) for each in found}


def name_of(text: str) -> str:
    return " ".join(text.lower().split())


class Inline:
    """Reads one block. Offsets are in its rows, joined by line feeds."""

    def __init__(self, transcript: Transcript, rows: Sequence[Row], referenced: set[str]) -> None:
        self._transcript, self._rows, self._referenced = transcript, rows, referenced
        self._text = "\n".join(row.text for row in rows)
        self._starts = list(accumulate((len(row.text) + 1 for row in rows), initial=0))

    def read(self) -> None:
        text, done, at = self._text, 0, 0
        unclosed: set[str] = set()  # so that the rest is searched but once for each
        while opening := _OPENING.search(text, at):
            start, at = opening.span()
            closing = None
            if opening.lastgroup in ("sign", "role", None):
                sign = opening["sign"] or "`"
                if sign in unclosed or text[start - 1 : start] + text[at] in _QUOTED:
                    continue
                if (closing := _CLOSINGS[sign].search(text, at + 1)) is None:
                    unclosed.add(sign)
                    continue
            self._copy(done, start)
            if closing:
                self._enclosed(opening, closing)
            else:
                self._single(opening)
            done = at = (closing or opening).end()
        self._copy(done, len(text))

    def _single(self, found: re.Match[str]) -> None:
        start, end = map(self._at, found.span())
        if found["escape"]:
            self._transcript.stand_in(start, end, found[0][1:].strip())
        elif found["name"]:
            self._wrapped(found.start(), found.end(), range(*found.span("name")), Markup.KEY)
        elif found["label"][:1].isalpha():
            self._transcript.citation(start, end)

    def _enclosed(self, opening: re.Match[str], closing: re.Match[str]) -> None:
        start, end, inner = opening.start(), closing.end(), range(opening.end(), closing.start())
        text, place = self._text[inner.start : inner.stop], (self._at(start), self._at(end))
        role = "" if opening["sign"] else opening["role"] or closing["role"] or "code"
        target = _TARGET.search(text)
        words = inner[: target.start()] if target else inner
        if opening["sign"] in ("*", "**") or role in _EMPHASES:
            self._wrapped(start, end, inner, Markup.EMPHASIS)
        elif role and closing["link"] and not text.startswith("<"):
            free = target and name_of(text[: target.start()]) not in self._referenced
            self._wrapped(start, end, words, Markup.LINK if free else Markup.KEY)
        elif role.rpartition(":")[2] in _WORDED and target:
            self._wrapped(start, end, words, Markup.LINK)
        elif opening["sign"] == "_`" or role == "term":
            self._wrapped(start, end, inner, Markup.KEY)
        elif role == "abbr":
            self._wrapped(start, end, inner[: len(text.partition("(")[0].rstrip())], Markup.KEY)
        elif role == "math":
            self._transcript.maths(*place, text)
        elif role.startswith(("cite", "footcite")):
            self._transcript.citation(*place)
        elif opening["sign"] == "``" or (_CODE.fullmatch(role) and not closing["link"]):
            self._transcript.code(*place, _shown_code(text[: len(words)]) if role else text)
        else:
            self._transcript.stand_in(*place)

    def _wrapped(self, start: int, end: int, words: range, markup: Markup) -> None:
        opening = self._transcript.open(self._at(start))
        done = words.start
        for escape in re.compile(r"(?s)\\(.)").finditer(self._text, words.start, words.stop):
            self._copy(done, escape.start())
            first, last = map(self._at, escape.span())
            self._transcript.stand_in(first, last, escape[1].strip())
            done = escape.end()
        self._copy(done, words.stop)
        self._transcript.close(opening, self._at(end), markup)

    def _copy(self, start: int, end: int) -> None:
        while (stop := self._text.find("\n", start, end)) >= 0:
            self._transcript.copy(self._at(start), self._at(stop))
            self._transcript.stand_in(self._at(stop), self._at(stop + 1), " ")
            start = stop + 1
        self._transcript.copy(self._at(start), self._at(end))

    def _at(self, offset: int) -> int:
        index = bisect_right(self._starts, offset) - 1
        return self._rows[index].start + offset - self._starts[index]


def _shown_code(text: str) -> str:
    """Sphinx shows only the last part of a name that opens with a tilde."""
    return text.rpartition(".")[2].lstrip("~") if text.startswith("~") else text.lstrip("!.")
