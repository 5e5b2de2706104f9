"""From an edit of the prose to edits of its source that leave the markup whole."""

import re
from collections import defaultdict
from collections.abc import Sequence

from article_rules.documents.edits import Edit, edit_parts
from article_rules.documents.fragments import has_stop
from article_rules.documents.lines import LINE_BREAK
from article_rules.documents.markup.source_map import Markup, SourceMap, Wrapper

_LONGEST_PHRASE = 5
"""Words. Markup around more holds a clause, whose article belongs inside."""
_GLUED = re.compile(r"[^\W_]|[\\@&]")


class Placer:
    """`hazard` matches source that would become markup if the word before it went."""

    def __init__(
        self,
        source: str,
        text: str,
        origins: SourceMap,
        wrappers: Sequence[Wrapper],
        hazard: re.Pattern[str],
    ) -> None:
        self._source, self._text, self._origins, self._hazard = source, text, origins, hazard
        self._opening: dict[int, list[Wrapper]] = defaultdict(list)
        self._closing: dict[int, list[Wrapper]] = defaultdict(list)
        self._keys = bytearray(len(text) + 1)
        for wrapper in sorted(wrappers, key=lambda wrapper: len(wrapper.source)):
            self._opening[wrapper.prose.start].append(wrapper)
            self._closing[wrapper.prose.stop].append(wrapper)
            if wrapper.markup is Markup.KEY:
                self._keys[wrapper.prose.start : wrapper.prose.stop] = b"\1" * len(wrapper.prose)

    def place(self, edit: Edit) -> list[Edit] | None:
        placed = []
        for part in edit_parts(self._text, edit):
            if part.start == part.end:
                found = self._insertion(part)
            else:
                found = self._replacement(part) if part.replacement else self._deletion(part)
            if found is None:
                return None
            placed.append(found)
        return placed

    def _insertion(self, edit: Edit) -> Edit | None:
        places = [] if self._keys[edit.start] else [self._origins.source_of(edit.start).start]
        for wrapper in self._opening.get(edit.start, ()):
            if wrapper.markup is Markup.KEY:
                places.clear()
            elif places and not self._holds_phrase(wrapper):
                break
            places.append(wrapper.source.start)
        # Straight after a command's name, the article would become part of it.
        free = [at for at in places if not (at and _GLUED.match(self._source, at - 1))]
        return Edit(free[-1], free[-1], edit.replacement) if free else None

    def _holds_phrase(self, wrapper: Wrapper) -> bool:
        words = self._text[wrapper.prose.start : wrapper.prose.stop]
        return len(words.split(None, _LONGEST_PHRASE)) <= _LONGEST_PHRASE and not has_stop(words)

    def _replacement(self, edit: Edit) -> Edit | None:
        start = self._origins.source_of(edit.start).start
        end = self._origins.source_of(edit.end - 1).stop
        plain = self._source[start:end] == self._text[edit.start : edit.end]
        if not plain or any(self._keys[edit.start : edit.end]):
            return None
        return Edit(start, end, edit.replacement)

    def _deletion(self, edit: Edit) -> Edit | None:
        """With the blank after the word or, where a line or markup ends there, the one before."""
        found = self._removal(edit.start, edit.end)
        if found is None and self._text[edit.end - 1].isspace():
            start = edit.start
            end = start + len(self._text[start : edit.end].rstrip())
            while start and self._text[start - 1] in " \t\xa0":
                start -= 1
            found = self._removal(start, end) if start < edit.start else None
        return found

    def _removal(self, start: int, end: int) -> Edit | None:
        if any(self._keys[start:end]) or "\n" in self._text[start:end]:
            return None
        parts = [self._origins.source_of(offset) for offset in range(start, end)]
        for offset in range(start, end):
            for wrapper in self._opening.get(offset, ()):
                if wrapper.prose.stop <= end:
                    if wrapper.markup is not Markup.EMPHASIS:
                        return None
                    parts.append(wrapper.source)
        # Emphasis that opens or closes with a blank is no emphasis in Markdown.
        if self._text[end : end + 1].isspace() and any(
            wrapper.prose.stop > end for wrapper in self._opening.get(start, ())
        ):
            return None
        if self._text[start - 1 : start].isspace() and any(
            wrapper.prose.start < start for wrapper in self._closing.get(end, ())
        ):
            return None
        parts.sort(key=lambda part: part.start)
        first = last = parts[0].start
        for part in parts:
            if part.start > last:
                return None
            last = max(last, part.stop)
        if LINE_BREAK.search(self._source, first, last) or self._hazard.match(self._source, last):
            return None
        return Edit(first, last, "")
