"""Everything that is said to a learner, from `messages/`."""

import tomllib
from functools import cache
from pathlib import Path


@cache
def messages() -> dict[str, dict[str, str]]:
    """The wordings, by section and key."""
    return tomllib.loads((Path(__file__).parent / "messages" / "en.toml").read_text("utf-8"))


def say(section: str, key: str, /, **values: object) -> str:
    return messages()[section][key].format(**values)


def article_name(word: str) -> str:
    """An article as a message names it: in quotes, or "no article"."""
    return say("label", "article", word=word) if word else say("label", "no-article")
