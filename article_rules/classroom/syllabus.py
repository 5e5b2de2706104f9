"""The shipped exercises: sentences that were written to force their answer.

The example bank cannot serve, since an example need only be right, and in most of them another
article would be right too. In `exercises/*.txt`, `# reason: reason reason` starts a point and
names those that it is easily confused with. Each line has one gap, `[a]`, `[-]` for no article,
or `[the/-]` where both are right.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from article_rules.classroom.item import GAP, Item, filled
from article_rules.classroom.wording import statement
from article_rules.explain.bank import SOURCE

_FOLDER = Path(__file__).parent / "exercises"
_KEY = re.compile(r"\[(.+?)\]")


@dataclass(frozen=True, slots=True)
class Topic:
    """The exercises on one point of grammar."""

    reason: str
    contrasts: tuple[str, ...]
    items: tuple[Item, ...]
    technical: bool  # a point of scientific prose, which a school syllabus leaves out


@cache
def syllabus(lang: str) -> dict[str, Topic]:
    """By reason id."""
    topics = (topic for path in sorted(_FOLDER.glob("*.txt")) for topic in _topics(path, lang))
    return {topic.reason: topic for topic in topics}


def _topics(path: Path, lang: str) -> Iterator[Topic]:
    for group in re.split("^# ", path.read_text("utf-8"), flags=re.MULTILINE)[1:]:
        heading, *lines = filter(None, group.splitlines())
        reason, _, contrasts = heading.partition(":")
        items = tuple(_item(line, reason, lang) for line in lines)
        yield Topic(reason, tuple(contrasts.split()), items, path.stem == "technical")


def _item(line: str, reason: str, lang: str) -> Item:
    before, key, after = _KEY.split(line)
    text, answers = before + GAP + after, tuple(key.replace("-", "").split("/"))
    return Item(text, answers, reason, SOURCE, statement(reason, lang), filled(text, answers[0]))
