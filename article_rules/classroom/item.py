"""One gap-fill exercise. `dataclasses.asdict` of an item is its JSON."""

import re
from dataclasses import dataclass

from article_rules.explain.bank import SOURCE

GAP = "___"
REPLIES = ("a", "an", "the", "")
_EMPTY_WORDS = {"very", "really", "the", "and", "for", "that", "was"}


@dataclass(frozen=True, slots=True)
class Item:
    text: str  # with one gap; no capital after it shows whether an article belongs there
    answers: tuple[str, ...]  # every acceptable one, the likeliest first
    reason: str
    source: str  # the essay's name, or "model-written"
    explanation: str
    solution: str

    @property
    def own(self) -> bool:
        """Whether the sentence is from an essay."""
        return self.source != SOURCE

    @property
    def words_after_gap(self) -> list[str]:
        """The first two that say what it is about."""
        words = re.findall(r"\w+", self.text.partition(GAP)[2].lower())
        return [word for word in words if len(word) > 2 and word not in _EMPTY_WORDS][:2]


def filled(text: str, answer: str) -> str:
    """The sentence with `answer` in its gap."""
    before, _, after = text.partition(GAP)
    rest = answer + after if answer else after.lstrip()
    opens = not before.strip("\"'“‘( ") or before.endswith((". ", "? ", "! "))
    return before + (rest[:1].upper() + rest[1:] if opens else rest)
