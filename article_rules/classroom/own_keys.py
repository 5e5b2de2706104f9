"""The key to a gap in a writer's own sentence, where it can be known.

That the written article is wrong is not enough: "I bought ___ car" takes "a" or "the", and a key
must list both. The lists below name reasons one by one, so any other reason gives no key.
"""

from article_rules.analysis.lexicon.wordnet import noun_class
from article_rules.analysis.phrase import Phrase
from article_rules.report import Note

NEAR_CERTAIN = 0.85
# A needless "the" can nearly always be defended, once its sentence stands alone.
_CERTAIN = 0.97
# Of the third article, neither written nor advised. Between these, no key is known.
_RULED_OUT = 0.025
_POSSIBLE = 0.04

# Words in the sentence itself settle the article.
_SETTLED = {
    *("amount", "rate", "such-what", "there-is", "ailment", "activity"),
    *("set-phrase-with-a", "set-phrase-with-the", "set-phrase", "superlative", "same-or-only"),
    *("ordinal", "unique", "part-of-group", "identified", "identified-by-clause"),
    *("name-with-the", "country-with-the", "water-or-range", "time-with-the", "person-name"),
    *("place-name", "language", "meal", "transport", "sport-or-subject", "numbered"),
    *("time-without-article", "two-determiners", "pronoun", "number-of", "possessive-name"),
    *("identified-by-adjective", "named-after-person"),
}
# Grammar demands an article, or forbids "a", and leaves "the" open.
_ONE_THING = {"singular-countable", "generic-a", "role", "vowel-sound", "consonant-sound"}
_NOT_ONE_THING = {"uncountable", "a-with-plural", "general-plural", "general-idea"}
# Standard English has these both with and without the article: "in (the) future".
_EITHER_WAY = {
    *("few", "little", "future", "spring", "summer", "autumn", "fall", "winter"),
    *("hospital", "university", "college", "church", "television", "tv", "radio"),
}
_CONCRETE = {"artifact", "animal", "food", "plant"}


def key(note: Note) -> tuple[str, ...]:
    """Every acceptable answer, the advised one first. Empty if they are not near certain."""
    suggestion, phrase = note.suggestion, note.phrase
    reason, article, written = suggestion.reason.id, suggestion.article, suggestion.written
    words = phrase.sentence.forms[phrase.first : phrase.stop]
    if suggestion.confidence < NEAR_CERTAIN or not _EITHER_WAY.isdisjoint(words):
        return ()
    others = (each for each in suggestion.alternatives if not each.number)
    third = sum(each.confidence for each in others if each.article != written)
    if reason in _SETTLED:
        return (article,) if third <= _RULED_OUT else ()
    one_thing = reason in _ONE_THING and article in ("a", "an")
    if not (one_thing or (reason in _NOT_ONE_THING and not article)):
        return ()
    if written == "the":
        return (article,) if suggestion.confidence >= _CERTAIN and third <= _RULED_OUT else ()
    if _admits_the(phrase, third):
        return article, "the"
    # A change by sound alone has not weighed "the".
    weighed = not (one_thing and written) or _describes(phrase)
    return (article,) if weighed and third <= _RULED_OUT / 2 and phrase.link is None else ()


def _describes(phrase: Phrase) -> bool:
    """It says what sort of thing the subject is."""
    return _verb(phrase) in ("be", "become") and phrase.preposition is None


def _admits_the(phrase: Phrase, chance: float) -> bool:
    """Whether the phrase is just as good for something that the reader knows."""
    verb = _verb(phrase)
    if not verb or phrase.preposition is not None:
        return False
    if _describes(phrase):
        # "She is the teacher" can stand alone, and "She is the good teacher" hardly.
        return chance >= _POSSIBLE and phrase.first == phrase.head
    concrete = noun_class(phrase.sentence.lemmas[phrase.head]) in _CONCRETE
    # "Have" brings in something new, whatever the counts say: "It has a future."
    return concrete or (chance >= _POSSIBLE and verb != "have")


def _verb(phrase: Phrase) -> str:
    return "" if phrase.verb_before is None else phrase.sentence.lemmas[phrase.verb_before]
