"""The key to a gap in a writer's own sentence, where it can be known.

That the written article is wrong is not enough: "I bought ___ car" takes "a" or "the", and a key
must list both. The lists below name reasons one by one, so any other reason gives no key.
"""

from article_rules.analysis.lexicon.wordnet import noun_class
from article_rules.analysis.phrase import Phrase
from article_rules.report import Note

NEAR_CERTAIN = 0.85
# The chance of the third article, neither written nor advised. Between these, no key is known.
_RULED_OUT = 0.025
_POSSIBLE = 0.04

# Words in the sentence itself settle the article.
_SETTLED = {
    *("amount", "rate", "such-what", "there-is", "ailment", "activity", "set-phrase-with-a"),
    *("superlative", "same-or-only", "ordinal", "unique", "part-of-group", "number-of"),
    *("identified", "identified-by-clause", "identified-by-adjective", "named-after-person"),
    *("name-with-the", "country-with-the", "water-or-range", "time-with-the"),
    *("set-phrase-with-the", "set-phrase", "person-name", "place-name", "possessive-name"),
    *("language", "meal", "transport", "sport-or-subject", "numbered", "time-without-article"),
    *("two-determiners", "pronoun"),
}
# Grammar demands an article, or forbids "a", and leaves "the" open.
_ONE_THING = {"singular-countable", "generic-a", "role", "vowel-sound", "consonant-sound"}
_NOT_ONE_THING = {"uncountable", "a-with-plural"}
# Standard English has these both with and without the article: "in (the) future".
_EITHER_WAY = {
    *("few", "little", "future", "spring", "summer", "autumn", "fall", "winter"),
    *("hospital", "university", "college", "church", "television", "tv", "radio"),
}
_CONCRETE = {"artifact", "animal", "food", "plant"}
_DESCRIBING = ("be", "become")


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
    if written == "the":
        return ()  # It can nearly always be defended, once its sentence stands alone.
    if reason in _ONE_THING and article in ("a", "an"):
        return _with_a(phrase, article, third)
    if reason in _NOT_ONE_THING and not article:
        return _without_a(phrase, third)
    return ()


def _with_a(phrase: Phrase, article: str, chance_of_the: float) -> tuple[str, ...]:
    verb, possible = _governing_verb(phrase), chance_of_the >= _POSSIBLE
    if verb in _DESCRIBING:
        # "She is the teacher" can stand alone, and "She is the good teacher" hardly.
        both, most = possible and phrase.first == phrase.head, _RULED_OUT
    else:
        concrete = noun_class(phrase.sentence.lemmas[phrase.head]) in _CONCRETE
        # "Have" brings in something new, whatever the counts say: "It has a future."
        both, most = bool(verb) and (concrete or (possible and verb != "have")), _RULED_OUT / 2
    if both:
        return article, "the"
    # A change from "a" to "an" goes by sound alone, and has not weighed "the".
    weighed = phrase.written is None or verb in _DESCRIBING
    return (article,) if weighed and chance_of_the <= most and phrase.link is None else ()


def _without_a(phrase: Phrase, chance_of_the: float) -> tuple[str, ...]:
    """A writer who chose "a" did not mean "the", so a small chance of it proves little."""
    verb = _governing_verb(phrase)
    if verb in (*_DESCRIBING, "have"):
        return ("",) if chance_of_the <= _RULED_OUT and phrase.link is None else ()
    last = phrase.stop == len(phrase.sentence.words) - 1
    return ("", "the") if verb and last and chance_of_the >= _POSSIBLE else ()


def _governing_verb(phrase: Phrase) -> str:
    """The lemma of the verb whose object or complement it is, with no preposition between."""
    if phrase.verb_before is None or phrase.preposition is not None:
        return ""
    return phrase.sentence.lemmas[phrase.verb_before]
