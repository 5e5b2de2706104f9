"""The grammar point behind an article. A point claims only what the sentence shows."""

from dataclasses import dataclass

from article_rules.analysis.phrase import Article, Kind
from article_rules.explain.catalogue import article_name, say
from article_rules.grammar import points_a, points_none, points_the
from article_rules.grammar.clues import Clues
from article_rules.ranking.verdict import Verdict

FALLBACK = "native-use"
_POINTS = {
    Article.A: points_a.POINTS,
    Article.THE: points_the.POINTS,
    Article.NONE: points_none.POINTS,
}
# Where the analyser saw no noun phrase, only the points that rest on one word can be trusted.
_BY_ONE_WORD = {"superlative", "same-or-only", "amount"}


@dataclass(frozen=True, slots=True)
class Reason:
    id: str
    message: str


def reason(verdict: Verdict, word: str, lang: str) -> Reason:
    """Why the article `word` is right."""
    clues, phrase, article = Clues(verdict, word), verdict.phrase, Article.spelt(word)
    if phrase.kind is Kind.DETERMINED and article is Article.NONE:
        pronoun = phrase.sentence.tags[phrase.first] == "PRP"
        first = phrase.sentence.words[phrase.first]
        return _worded("pronoun" if pronoun else "two-determiners", clues, lang, first)
    for name, test in _POINTS[article]:
        if (phrase.kind is Kind.OPEN or name in _BY_ONE_WORD) and (cue := test(clues)):
            return _worded(name, clues, lang, cue)
    return _worded(FALLBACK, clues, lang)


def other_reading(verdict: Verdict, word: str, lang: str) -> Reason:
    """What an article other than the best would mean."""
    clues, article = Clues(verdict, word), Article.spelt(word)
    if clues.common and verdict.phrase.kind is Kind.OPEN:
        if article is Article.THE:
            return _worded("if-known", clues, lang)
        if article is Article.A and clues.singular and not clues.uncountable:
            return _worded("if-new", clues, lang)
        if article is Article.NONE and (clues.plural or clues.often_bare):
            return _worded("if-general", clues, lang)
    return _worded("less-usual", clues, lang)


def sound_reason(word: str, following: str, lang: str) -> Reason:
    name = "vowel-sound" if word == "an" else "consonant-sound"
    return Reason(name, say("reason", name, lang, cue=following))


def _worded(name: str, clues: Clues, lang: str, cue: str = "") -> Reason:
    variant = _countable_variant(clues) if name == "singular-countable" else ""
    section, key = ("reason-variant", f"{name} {variant}") if variant else ("reason", name)
    article = article_name(clues.word, lang)
    return Reason(name, say(section, key, lang, noun=clues.noun, cue=cue, article=article))


def _countable_variant(clues: Clues) -> str:
    if clues.word == "the":
        return "known"
    if clues.often_bare:
        return "counted-here"
    features = clues.features
    if features.verb_before == "be" and not features.preposition:
        return "describing"
    return "again" if features.mentioned == "y" else ""
