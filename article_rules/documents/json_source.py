"""Where values, and the characters of strings, stand in JSON that is known to be sound."""

import json
import re
from bisect import bisect_right
from collections.abc import Iterator

from article_rules.documents.edits import Edit

_ESCAPE = re.compile(r"\\ud[89ab]..\\ud[c-f]..|\\u....|\\.", re.IGNORECASE)
_TOKEN = re.compile(r"[^\s,:]")
_DECODER = json.JSONDecoder()


def items(source: str, start: int) -> Iterator[range]:
    """The values of the array that opens at or after `start`. Of an object, keys and values."""
    at = _next_token(source, _next_token(source, start) + 1)
    while source[at] not in "]}":
        end = _DECODER.raw_decode(source, at)[1]
        yield range(at, end)
        at = _next_token(source, end)


def members(source: str, start: int) -> dict[str, range]:
    """The values of an object. As in `json.loads`, the last of equal keys counts."""
    spans = items(source, start)
    return {_DECODER.raw_decode(source, key.start)[0]: next(spans) for key in spans}


class JsonString:
    """In the source, an escape takes more room than its character."""

    def __init__(self, source: str, span: range) -> None:
        self._source = source
        self._offsets, self._shifts = [0], [span.start + 1]
        for escape in _ESCAPE.finditer(source, span.start, span.stop):
            self._shifts.append(self._shifts[-1] + len(escape[0]) - 1)
            self._offsets.append(escape.end() - self._shifts[-1])

    def source_of(self, offset: int) -> int:
        return offset + self._shifts[bisect_right(self._offsets, offset) - 1]

    def place(self, edit: Edit) -> Edit:
        start, end = self.source_of(edit.start), self.source_of(edit.end)
        escaped = self._source[start:end].isascii()
        return Edit(start, end, json.dumps(edit.replacement, ensure_ascii=escaped)[1:-1])


def _next_token(source: str, start: int) -> int:
    found = _TOKEN.search(source, start)
    assert found is not None
    return found.start()
