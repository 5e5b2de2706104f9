"""The grammar point behind an article. A point claims only what the sentence shows."""

from dataclasses import dataclass

from article_rules.analysis.phrase import Article, Kind
from article_rules.grammar import points_a, points_none, points_the
from article_rules.grammar.clues import Clues

FALLBACK = "native-use"
POINTS = {
    Article.A: points_a.POINTS,
    Article.THE: points_the.POINTS,
    Article.NONE: points_none.POINTS,
}
"""Each key is a reason's id, and may go on with a blank and the name of a case of it."""
# Where the analyser saw no noun phrase, only the points that rest on one word can be trusted.
_BY_ONE_WORD = {
    "uncountable",
    "superlative",
    "same-or-only",
    "amount",
    "numbered",
    "set-phrase-with-the listed",
}
_LEAST_CERTAINTY = 0.5


@dataclass(frozen=True, slots=True)
class Point:
    key: str
    cue: str = ""  # the writer's words that show it

    @property
    def id(self) -> str:
        return self.key.partition(" ")[0]


def point(clues: Clues, article: Article) -> Point:
    phrase = clues.phrase
    if phrase.kind is Kind.DETERMINED and article is Article.NONE:
        pronoun = clues.tag(phrase.first) == "PRP"
        return Point("pronoun" if pronoun else "two-determiners", clues.word(phrase.first))
    read = phrase.kind is Kind.OPEN and not _may_be_verb(clues)
    for key, test in POINTS[article].items():
        if (read or key in _BY_ONE_WORD) and (cue := test(clues)):
            return Point(key, cue)
    return Point(FALLBACK)


def _may_be_verb(clues: Clues) -> bool:
    """As "worries" in "The fact that she left worries me"."""
    phrase = clues.phrase
    if not (clues.common and clues.alone and phrase.written is None):
        return False
    has_object = clues.features.next_word in ("me", "him", "us", "them")
    return has_object or bool(phrase.sentence.certainties[phrase.head] < _LEAST_CERTAINTY)
