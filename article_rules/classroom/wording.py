"""What the exercises and the report say. A language that has no file here gets English."""

import tomllib
from functools import cache
from pathlib import Path

from article_rules.explain.catalogue import checked_language, messages

_FOLDER = Path(__file__).parent / "messages"


@cache
def wordings(lang: str) -> dict[str, dict[str, str]]:
    """By section and key."""
    path = _FOLDER / f"{checked_language(lang)}.toml"
    return tomllib.loads(path.read_text("utf-8")) if path.exists() else wordings("en")


def worded(section: str, key: str, /, lang: str, **values: object) -> str:
    return wordings(lang)[section][key].format(**values)


def title(reason: str, lang: str) -> str:
    return messages(lang)["title"].get(reason, reason)


def statement(reason: str, lang: str) -> str:
    """The point of grammar in general, or "" if the reason has no exercises."""
    return wordings(lang)["point"].get(reason, "")
