"""JSON Lines: one object a line, with its prose in `text`."""

import json
import re
from typing import Any

from article_rules.documents.edits import Edit, edit_parts
from article_rules.documents.json_source import JsonString, members
from article_rules.documents.prose import Prose
from article_rules.errors import ArticlesError
from article_rules.files.decoding import Decoded

_CURE = 'Each line must be one object, like {"text": "I bought a car."}.'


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
        self._strings: dict[int, JsonString] = {}

    def span(self, part: int, start: int, end: int) -> range:
        string = self._string(part)
        return range(string.source_of(start), string.source_of(end))

    def place(self, part: int, edit: Edit) -> list[Edit]:
        return list(map(self._string(part).place, edit_parts(self.prose[part].text, edit)))

    def _string(self, part: int) -> JsonString:
        if part not in self._strings:
            _, line = self._lines[part]
            span = members(self._source, line.start())["text"]
            self._strings[part] = JsonString(self._source, span)
        return self._strings[part]
