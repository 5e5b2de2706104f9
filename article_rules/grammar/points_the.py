"""The grammar points that call for "the", the most telling first."""

import re

from article_rules.analysis.lexicon.wordnet import senses
from article_rules.analysis.phrase import FINITE_TAGS, Article
from article_rules.grammar import names
from article_rules.grammar.clues import Clues, Test
from article_rules.grammar.word_classes import listed

_NUMBERED_ORDINAL = re.compile(r"\d+(st|nd|rd|th)|.-?th")
_DECADE = re.compile(r"(\d\d)?\d0'?s")
_USUALLY = 0.55
_SUBJECTS = ("i", "we", "you", "he", "she", "they")
_IN_SEQUENCE = ("following", "previous", "preceding", "final", "past")
_POINTING = ("above", "below", "described", "shown", "used", "mentioned", "defined", "provided")


def superlative(clues: Clues) -> str:
    for index in range(clues.phrase.first, clues.phrase.stop):
        if clues.form(index) in ("most", "least"):
            if clues.tag(index + 1) in ("JJ", "VBN"):
                return clues.words(index, index + 2)
        elif clues.tag(index) == "JJS" or clues.form(index) in ("best", "worst"):
            return clues.words(index, index + 1)
    return ""


def same_or_only(clues: Clues) -> str:
    return clues.first if clues.first in ("same", "only") else ""


def ordinal(clues: Clues) -> str:
    first = clues.phrase.first
    if (clues.form(first + 1), clues.form(first + 2)) == ("-", "th"):
        return clues.words(first, first + 3)
    numbered = clues.first in listed("ordinals") or _NUMBERED_ORDINAL.fullmatch(clues.first)
    if clues.features.first_modifier:
        return clues.first if numbered or clues.first in _IN_SEQUENCE else ""
    # Alone, "second" is a unit of time and "past" a noun.
    return clues.first if (numbered and not clues.common) or clues.first == "following" else ""


def part_of_group(clues: Clues) -> str:
    features, first = clues.features, clues.phrase.first
    part = features.previous_word == "of" and features.second_previous_word in listed("parts")
    return clues.words(first - 2, first) if part and clues.common else ""


def identified_by_clause(clues: Clues) -> str:
    features, phrase = clues.features, clues.phrase
    following = features.next_word
    # In "I told the teacher that I was ill", the clause is what was told.
    told = features.verb_before in listed("telling-verbs") and not features.preposition
    relative = following in ("which", "who", "whom", "whose", "where", "why")
    relative |= following == "that" and not (told and features.second_next_word in _SUBJECTS)
    relative |= features.second_next_word in ("which", "whom") and features.next_tag == "IN"
    # In "changes in the town that take time" the verb shows that the clause is another noun's.
    relative &= not (clues.singular and features.second_next_tag == "VBP")
    bare = following in _SUBJECTS and not (told or _in_opening(clues))
    bare &= features.head_class != "time" or features.head in ("time", "day", "moment")
    if not (clues.common and (relative or bare)):
        return ""
    return clues.words(phrase.stop, phrase.stop + 2)


def _in_opening(clues: Clues) -> bool:
    """Whether the main clause may be still to come: "When I opened the door I saw a cat"."""
    phrase = clues.phrase
    if clues.features.preposition and phrase.verb_before is None:
        return True
    before = phrase.sentence.forms[: phrase.first]
    start = max((at + 1 for at, form in enumerate(before) if form in (",", ";")), default=0)
    return not listed("subordinators").isdisjoint(before[start:])


def _unique(clues: Clues) -> str:
    features = clues.features
    plain = not features.first_modifier or features.modifiers in listed("unique-modifiers")
    # "The environment in this café" is one of many.
    narrowed = features.post_phrase == "of" or (
        features.head in ("environment", "atmosphere")
        and (features.next_word in ("in", "at", "there") or clues.setting.technical)
    )
    unique = clues.form(clues.phrase.head) in listed("unique") and not features.other_nouns
    return clues.quote() if unique and plain and not narrowed else ""


def _group_of_people(clues: Clues) -> str:
    features = clues.features
    # "The French is hard to read" and "the old and the new" are not about people.
    people = features.next_word in ("are", "were", "have") or (
        features.noun_kind == "adjective"
        and features.head not in listed("languages") | {"old"}
        and not features.next_tag.startswith(("NN", "JJ", "CC", "HYPH", ","))
    )
    return clues.noun if people and features.phrase in listed("groups") else ""


def _instrument(clues: Clues) -> str:
    features = clues.features
    played = features.verb_before in ("play", "learn", "practise", "practice")
    return clues.noun if played and features.head in listed("instruments") else ""


def _time(clues: Clues) -> str:
    features = clues.features
    timed = clues.alone and features.phrase in listed("times-with-the")
    if features.previous_word in ("in", "at", "during") and timed:
        return clues.quote("the", before=1)
    period = features.phrase in ("past", "future", "near future") and features.next_word != "of"
    return clues.quote("the") if period or _DECADE.fullmatch(clues.noun) else ""


def _set_phrase(clues: Clues) -> str:
    # In "in the centre of" it is the of-phrase that calls for the article.
    own = clues.features.preposition and clues.features.next_word != "of"
    return clues.quote("the", before=1) if own and clues.is_set_phrase(Article.THE) else ""


def _number_of(clues: Clues) -> str:
    features = clues.features
    counts = features.head in ("number", "amount") and clues.singular and features.next_word == "of"
    # "The number of the room" is its label.
    return (
        clues.noun if counts and clues.phrase.stop + 1 not in clues.phrase.sentence.articles else ""
    )


def _following(clues: Clues) -> str:
    """The words after the phrase, to the end of the next noun phrase if there is one."""
    phrase = clues.phrase
    if phrase.post:
        return clues.words(phrase.stop, phrase.post.stop)
    return clues.words(phrase.stop, phrase.stop + 1) + " ..."


def _identified_by_of(clues: Clues) -> str:
    return _following(clues) if clues.common and clues.features.next_word == "of" else ""


def _identified_otherwise(clues: Clues) -> str:
    """By a participle, or a prepositional phrase that surely is the noun's and not the verb's."""
    features, phrase = clues.features, clues.phrase
    following = features.next_word
    pointing = following in _POINTING and features.next_tag != "VBD"
    pointing &= following not in ("above", "below") or not phrase.post
    own = clues.subject or following == "between"
    if not own and following in ("for", "to", "behind"):
        here = clues.share(Article.THE, "head number next_word") or 0
        own = here >= _USUALLY and features.head_class in ("cognition", "communication", "motive")
    led = features.next_tag == "IN" and phrase.post is not None
    return _following(clues) if clues.common and (pointing or (own and led)) else ""


def _identified_by_infinitive(clues: Clues) -> str:
    features, stop = clues.features, clues.phrase.stop
    infinitive = features.next_word == "to" and features.second_next_tag == "VB"
    named = clues.common and features.head in listed("infinitive-nouns")
    return clues.words(stop, stop + 2) if infinitive and named else ""


def _identified_by_adjective(clues: Clues) -> str:
    features = clues.features
    described = features.first_modifier or clues.first == "other"
    return clues.first if described and clues.first in listed("identifying-adjectives") else ""


def _generic(clues: Clues) -> str:
    features, phrase = clues.features, clues.phrase
    sorts = {sense.lexical_class for sense in senses(features.head, "n")[:2]}
    if not clues.singular or sorts.isdisjoint(("animal", "artifact", "plant")):
        return ""
    invented = "invent" in (features.verb_before, features.verb_after) and not features.preposition
    invented |= (features.second_previous_word, features.previous_word) == ("invention", "of")
    said = phrase.sentence.lemmas[phrase.stop + 1 : phrase.stop + 8]
    classed = features.verb_after == "be" and features.next_tag in FINITE_TAGS
    classed &= not listed("species-words").isdisjoint(said)
    return clues.quote() if invented or classed else ""


def _mentioned(clues: Clues) -> str:
    # "The time" is not every "time" before it.
    same = clues.setting.mentioned and clues.features.head not in ("time", "way")
    return clues.quote() if clues.common and same else ""


def _shared_setting(clues: Clues) -> str:
    """Native writers give the noun "the" even at its first mention: "the kitchen"."""
    features = clues.features
    usual = (clues.share(Article.THE, "phrase") or 0) >= _USUALLY
    concrete = features.head_class in ("artifact", "location", "group", "object", "person")
    plain = not features.modifiers and features.possessive == "n"
    return clues.quote() if usual and concrete and clues.common and plain else ""


POINTS: dict[str, Test] = {
    "set-phrase-with-the listed": lambda clues: clues.idiom_with(Article.THE),
    "country-with-the": names.country,
    "water-or-range": names.water_or_range,
    "superlative": superlative,
    "same-or-only": same_or_only,
    "unique": _unique,
    "group-of-people": _group_of_people,
    "name-with-the of": names.name_with_of,
    "name-with-the": names.name_with_the,
    "ordinal": ordinal,
    "named-after-person": names.named_after_person,
    "named-symbol": names.named_symbol,
    "instrument": _instrument,
    "time-with-the": _time,
    "number-of": _number_of,
    "part-of-group": part_of_group,
    "generic-the": _generic,
    "identified": _identified_by_of,
    "identified-by-infinitive": _identified_by_infinitive,
    "identified-by-adjective": _identified_by_adjective,
    "set-phrase-with-the": _set_phrase,
    "identified-by-clause": identified_by_clause,
    "identified otherwise": _identified_otherwise,
    "mentioned-before just": lambda clues: _mentioned(clues) if clues.setting.particular else "",
    "part-of-mentioned": lambda clues: clues.setting.whole if clues.common else "",
    "identified-by-name": names.identified_by_name,
    "shared-setting": _shared_setting,
    "mentioned-before": _mentioned,
    "symbol-as-noun known": lambda clues: clues.noun if clues.is_symbol(clues.phrase.head) else "",
    "particular-ones": lambda clues: clues.quote() if clues.plural else "",
    "particular-ones singular": lambda clues: clues.quote() if clues.often_bare else "",
    "singular-countable known": lambda clues: clues.noun if clues.singular else "",
}
