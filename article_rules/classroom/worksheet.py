"""Exercises for paper: the questions, and the key on a page of its own."""

from collections.abc import Sequence

from article_rules.classroom.item import GAP, Item
from article_rules.classroom.pages import rendered
from article_rules.classroom.wording import wordings


def worksheet_html(items: Sequence[Item], seed: int, lang: str) -> bytes:
    """It names no writer, since a whole class may see it."""
    return rendered("worksheet", lang, items=items, seed=seed, gap=GAP, key=_key)


def worksheet_text(items: Sequence[Item], lang: str) -> str:
    say = wordings(lang)["worksheet"]
    questions = [f"{n:>2}. {item.text}{' *' * item.own}" for n, item in enumerate(items, 1)]
    if any(item.own for item in items):
        questions += ["", say["own"]]
    keys = [f"{n:>2}. {_key(item)}: {item.explanation}" for n, item in enumerate(items, 1)]
    return "\n".join([say["task"], "", *questions, "", say["key"], "", *keys, ""])


def _key(item: Item) -> str:
    return " / ".join(answer or "–" for answer in item.answers)
