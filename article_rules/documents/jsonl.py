"""JSON Lines: one object a line, with its prose in `text`."""

import json
from typing import Any

from article_rules.errors import ArticlesError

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
