"""JSON Lines: one object a line, with its prose in `text`."""

import json
import re
from bisect import bisect_right
from typing import Any

from article_rules.documents.edits import Edit, edit_parts
from article_rules.documents.prose import Prose
from article_rules.errors import ArticlesError
from article_rules.files.decoding import Decoded

_CURE = 'Each line must be one object, like {"text": "I bought a car."}.'
_ESCAPE = re.compile(r"\\ud[89ab]..\\ud[c-f]..|\\u....|\\.", re.IGNORECASE)


def parse_line(line: str, name: str, number: int) -> dict[str, Any]:
    """The object on line `number` of the file `name`. Its `text` is a string."""
    place = f"{name}, line {number}"
    try:
        record = json.loads(line)
    except json.JSONDecodeError as error:
        cause = f"{error.msg.removesuffix(' at')} at column {error.pos + 1}"
        raise ArticlesError(f"{place}: broken JSON ({cause}). {_CURE}") from error
    except (RecursionError, ValueError) as error:
        raise ArticlesError(f"{place}: a value is too long or too deep. {_CURE}") from error
    if not isinstance(record, dict):
        raise ArticlesError(f"{place}: this is not a JSON object. {_CURE}")
    if not isinstance(record.get("text"), str):
        cause = "is not a string" if "text" in record else "is missing"
        raise ArticlesError(f'{place}: "text" {cause}. {_CURE}')
    return record


class JsonLines:
    def __init__(self, decoded: Decoded, name: str) -> None:
        self._source = decoded.text
        # Not splitlines(): a JSON string may hold U+2028 and its like as they are.
        lines = enumerate(re.finditer("(?m)^.*", decoded.text), 1)
        self._lines = [(number, line) for number, line in lines if line[0].strip()]
        self.prose = [Prose(parse_line(line[0], name, n)["text"]) for n, line in self._lines]
        self._columns: dict[int, _Columns] = {}

    def span(self, part: int, start: int, end: int) -> range:
        _, line = self._lines[part]
        if part not in self._columns:
            self._columns[part] = _Columns(line[0])
        columns = self._columns[part]
        return range(line.start() + columns.of(start), line.start() + columns.of(end))

    def place(self, part: int, edit: Edit) -> list[Edit]:
        return [self._in_source(part, each) for each in edit_parts(self.prose[part].text, edit)]

    def _in_source(self, part: int, edit: Edit) -> Edit:
        span = self.span(part, edit.start, edit.end)
        escaped = self._source[span.start : span.stop].isascii()
        return Edit(span.start, span.stop, json.dumps(edit.replacement, ensure_ascii=escaped)[1:-1])


class _Columns:
    """Where the characters of `text` stand in a line, in which an escape takes more room."""

    def __init__(self, line: str) -> None:
        start, end = _text_span(line)
        self._offsets, self._shifts = [0], [start + 1]
        for escape in _ESCAPE.finditer(line, start, end):
            self._shifts.append(self._shifts[-1] + len(escape[0]) - 1)
            self._offsets.append(escape.end() - self._shifts[-1])

    def of(self, offset: int) -> int:
        return offset + self._shifts[bisect_right(self._offsets, offset) - 1]


def _text_span(line: str) -> tuple[int, int]:
    """Where the value of `text` stands. As in `json.loads`, the last of equal keys counts."""
    decoder = json.JSONDecoder()
    spans = {}
    end = 0
    while (key_start := line.find('"', end)) >= 0:
        key, end = decoder.raw_decode(line, key_start)
        start = line.index(":", end) + 1
        while line[start].isspace():
            start += 1
        _, end = decoder.raw_decode(line, start)
        spans[key] = start, end
    return spans["text"]
