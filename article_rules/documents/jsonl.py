"""JSON Lines: one object a line, with its prose in `text`."""

import json
import re
from typing import Any

from article_rules.errors import ArticlesError

_CURE = 'Each line must be one object, like {"text": "I bought a car."}.'
_SURROGATE = re.compile("[\ud800-\udfff]")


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


def with_text(line: str, text: str) -> str:
    """A line that `parse_line` accepts, with another `text` and every other character kept."""
    start, end = _text_span(line)
    escaped = line[start:end].isascii() or _SURROGATE.search(text) is not None
    return line[:start] + json.dumps(text, ensure_ascii=escaped) + line[end:]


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
