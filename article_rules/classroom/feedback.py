"""Whether a reply fills an item's gap."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from article_rules.classroom.item import REPLIES, Item
from article_rules.classroom.wording import worded
from article_rules.explain.catalogue import article_name

# Textbooks mark "no article" in many ways, and a Japanese input method turns - into ー.
_NO_ARTICLE = {*"-–—−ー0x×øφ∅", "--", "no", "none", "nothing", "no article", "なし", "無冠詞"}


@dataclass(frozen=True, slots=True)
class Feedback:
    right: bool
    message: str


def understood(typed: str) -> str | None:
    """The one of `REPLIES` that a learner means, if any."""
    word = unicodedata.normalize("NFKC", typed).casefold().strip()
    word = word.strip("\"'.。「」") or word
    return word if word in REPLIES else "" if word in _NO_ARTICLE else None


def judge(item: Item, reply: str, lang: str) -> Feedback:
    """`reply` is one of `REPLIES`."""
    right = reply in item.answers
    others = [answer for answer in item.answers if answer != reply]
    if right:
        key = "also" if others else "right"
    else:
        key = "sound" if {"a", "an"} <= {reply, *others} else "wrong"
    return Feedback(right, worded("feedback", key, lang, answers=_listed(others, lang)))


def _listed(answers: Iterable[str], lang: str) -> str:
    return worded("feedback", "or", lang).join(article_name(each, lang) for each in answers)
