"""A point of grammar, or a teacher's question, in the learner's language."""

from dataclasses import dataclass

from article_rules.analysis.lexicon.sound import indefinite
from article_rules.explain.catalogue import article_name, messages, say
from article_rules.grammar.clues import Clues
from article_rules.grammar.points import Point
from article_rules.rules.shapes import shape

UNSURE = Point("unsure")
_LEAST_USES = 5


@dataclass(frozen=True, slots=True)
class Reason:
    id: str
    message: str


def reason(point: Point, clues: Clues, word: str, lang: str) -> Reason:
    """`word` is the article that the point speaks for."""
    if point == UNSURE:
        return Reason(point.id, _unsure(clues, lang))
    special = point.key in messages(lang)["reason-variant"]
    message = say(
        *(("reason-variant", point.key) if special else ("reason", point.id)),
        lang,
        noun=clues.noun,
        cue=point.cue,
        phrase=clues.quote(),
        article=article_name(word, lang),
        a=article_name(indefinite(clues.quote().lstrip("`$\\"), 0), lang),
    )
    return Reason(point.id, message)


def sound_reason(word: str, following: str, lang: str) -> Reason:
    name = "vowel-sound" if word == "an" else "consonant-sound"
    return Reason(name, say("reason", name, lang, cue=following))


def _unsure(clues: Clues, lang: str) -> str:
    said = say("reason", UNSURE.id, lang)
    for features, words in (("phrase", clues.quote()), ("head number", clues.noun)):
        a, the, none = counts = clues.verdict.counts(shape(features))
        # All code and maths are counted as one word.
        if sum(counts) >= _LEAST_USES and not clues.is_symbol(clues.phrase.head):
            counted = say("label", "counts", lang, words=words, a=a, the=the, none=none)
            return say("label", "sentences", lang, first=said, second=counted)
    return said
