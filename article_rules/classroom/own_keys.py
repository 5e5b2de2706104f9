"""The key to a gap in a writer's own sentence, where it can be known.

That the written article is wrong is not enough: "I bought ___ car" takes "a" or "the", and a key
must list both. The lists below name reasons one by one, so any other reason gives no key.
"""

from article_rules.analysis.lexicon.wordnet import noun_class
from article_rules.analysis.phrase import FINITE_TAGS, Phrase
from article_rules.report import Note

NEAR_CERTAIN = 0.8
# The chance of the third article, neither written nor advised. Between these, no key is known.
_RULED_OUT = 0.025
_POSSIBLE = 0.04

# Elsewhere a written "the" can nearly always be defended, once its sentence stands alone.
_NEVER_THE = {
    *("person-name", "place-name", "possessive-name", "transport", "numbered"),
    *("two-determiners", "pronoun"),
}
# Words in the sentence itself settle the article.
_SETTLED = {
    *_NEVER_THE,
    *("amount", "rate", "such-what", "there-is", "ailment", "activity", "set-phrase-with-a"),
    *("superlative", "same-or-only", "ordinal", "unique", "part-of-group", "number-of"),
    *("identified", "identified-by-clause", "identified-by-adjective", "named-after-person"),
    *("name-with-the", "country-with-the", "water-or-range", "time-with-the"),
    *("set-phrase-with-the", "set-phrase", "language", "meal", "sport-or-subject"),
    "time-without-article",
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
    if (written == "the" and reason not in _NEVER_THE) or _is_between_verbs(phrase):
        return ()
    others = (each for each in suggestion.alternatives if not each.number)
    third = sum(each.confidence for each in others if each.article != written)
    if reason in _SETTLED:
        return (article,) if third <= _RULED_OUT else ()
    if reason in _ONE_THING and article in ("a", "an"):
        return _with_a(phrase, article, third)
    if reason in _NOT_ONE_THING and not article:
        return _without_a(phrase, third)
    return ()


def _is_between_verbs(phrase: Phrase) -> bool:
    """The sign of another fault, which may be the real one: "It's best part is the end"."""
    tags = ["", *phrase.sentence.tags, ""]
    return {tags[phrase.first], tags[phrase.stop + 1]} <= FINITE_TAGS


def _with_a(phrase: Phrase, article: str, chance_of_the: float) -> tuple[str, ...]:
    verb, alone = _governing_verb(phrase), phrase.first == phrase.head
    sort = noun_class(phrase.sentence.lemmas[phrase.head])
    describes, concrete = verb in _DESCRIBING, sort in _CONCRETE
    # "She is the teacher" can stand alone, and "She is the good teacher" hardly. "Have" brings in
    # something new, whatever the counts say: "It has a future."
    possible = alone and chance_of_the >= _POSSIBLE and verb != "have"
    if verb and (possible or (concrete and not describes)):
        return article, "the"
    # A change from "a" to "an" goes by sound alone: it has weighed neither "the" nor no article.
    if phrase.written and not (describes and (concrete or sort == "person" or not alone)):
        return ()
    most = _RULED_OUT if describes else _RULED_OUT / 2
    return (article,) if chance_of_the <= most and phrase.link is None else ()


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
