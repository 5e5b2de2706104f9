"""Everything that is said to a learner. A language is one file in `messages/`."""

import tomllib
from functools import cache
from pathlib import Path

from article_rules.errors import ArticlesError

_FOLDER = Path(__file__).parent / "messages"


@cache
def languages() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in _FOLDER.glob("*.toml")))


def checked_language(lang: object) -> str:
    if not isinstance(lang, str) or lang not in languages():
        raise ArticlesError(f"There are no messages in {lang!r}. Use {' or '.join(languages())}.")
    return lang


@cache
def messages(lang: str) -> dict[str, dict[str, str]]:
    """The wordings, by section and key."""
    return tomllib.loads((_FOLDER / f"{checked_language(lang)}.toml").read_text("utf-8"))


def say(section: str, key: str, /, lang: str, **values: object) -> str:
    return messages(lang)[section][key].format(**values)


def article_name(word: str, lang: str) -> str:
    """An article as a message names it: in quotes, or "no article"."""
    return say("label", "article" if word else "no-article", lang, word=word)
