"""One gap-fill exercise. `dataclasses.asdict` of an item is its JSON."""

from dataclasses import dataclass

from article_rules.explain.bank import SOURCE

GAP = "___"
REPLIES = ("a", "an", "the", "")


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


def filled(text: str, answer: str) -> str:
    """The sentence with `answer` in its gap."""
    before, _, after = text.partition(GAP)
    rest = answer + after if answer else after.lstrip()
    opens = not before.strip("\"'“‘( ") or before.endswith((". ", "? ", "! "))
    return before + (rest[:1].upper() + rest[1:] if opens else rest)
