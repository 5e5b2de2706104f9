"""The grammar points that call for "the", the most telling first."""

import re

from article_rules.analysis.lexicon.wordnet import is_word
from article_rules.analysis.phrase import Article
from article_rules.analysis.text.casing import usually_capitalised
from article_rules.grammar import word_classes
from article_rules.grammar.clues import Clues, Point

_NUMBERED_ORDINAL = re.compile(r"\d+(st|nd|rd|th)")
_DECADE = re.compile(r"(\d\d)?\d0'?s")
_USUALLY = 0.55
_SUBJECTS = ("i", "we", "you", "he", "she", "they")


def _superlative(clues: Clues) -> str:
    phrase = clues.phrase
    forms, tags = phrase.sentence.forms, phrase.sentence.tags
    for index in range(phrase.first, phrase.stop):
        if forms[index] in ("most", "least"):
            if index + 1 < len(tags) and tags[index + 1] in ("JJ", "VBN"):
                return clues.words(index, index + 2)
        elif tags[index] == "JJS" or forms[index] in ("best", "worst"):
            return clues.words(index, index + 1)
    return ""


def _same_or_only(clues: Clues) -> str:
    return clues.first if clues.first in ("same", "only") else ""


def _ordinal(clues: Clues) -> str:
    first = clues.features.first_modifier
    ordinal = first in word_classes.ORDINALS or first in ("following", "previous", "final", "past")
    return first if ordinal or _NUMBERED_ORDINAL.fullmatch(first) else ""


def _unique(clues: Clues) -> str:
    features = clues.features
    unique = features.phrase.removeprefix("whole ") in word_classes.UNIQUE
    return clues.noun if unique and features.post_phrase != "of" else ""


def _country(clues: Clues) -> str:
    head = clues.noun.lower().replace(".", "")
    named = head in word_classes.COUNTRY_NOUNS and not clues.alone
    return clues.name if named or head in word_classes.COUNTRIES_WITH_THE else ""


def _water_or_range(clues: Clues) -> str:
    named = clues.noun.lower() in word_classes.WATERS_AND_RANGES or clues.first == "river"
    return clues.name if named else ""


def _name(clues: Clues) -> str:
    """A capital does not make a name of an everyday noun: "the Museum"."""
    everyday = is_word(clues.first, "n") and not usually_capitalised(clues.first)
    return "" if clues.alone and everyday else clues.name


def _group_of_people(clues: Clues) -> str:
    features = clues.features
    # "The French is hard to read" and "the old and the new" are not about people.
    people = features.next_word in ("are", "were", "have") or (
        features.noun_kind == "adjective"
        and features.head not in word_classes.LANGUAGES | {"old"}
        and not features.next_tag.startswith(("NN", "JJ", "CC", "HYPH", ","))
    )
    return clues.noun if people and features.phrase in word_classes.GROUPS else ""


def _instrument(clues: Clues) -> str:
    features = clues.features
    played = features.verb_before in ("play", "learn", "practise", "practice")
    return clues.noun if played and features.head in word_classes.INSTRUMENTS else ""


def _time(clues: Clues) -> str:
    features = clues.features
    timed = clues.alone and features.phrase in word_classes.TIMES_WITH_THE
    if features.previous_word in ("in", "at", "during") and timed:
        return clues.quote(before=1)
    period = features.phrase in ("past", "future", "near future") and features.next_word != "of"
    return f"the {clues.quote()}" if period or _DECADE.fullmatch(clues.noun) else ""


def _set_phrase(clues: Clues) -> str:
    # In "in the centre of" it is the of-phrase that calls for the article.
    features = clues.features
    own = (features.preposition or features.previous_word == "all") and features.next_word != "of"
    return clues.set_phrase() if own else ""


def _part_of_group(clues: Clues) -> str:
    features, first = clues.features, clues.phrase.first
    part = features.previous_word == "of" and features.second_previous_word in word_classes.PARTS
    return clues.words(first - 2, first) if part and clues.common else ""


def _identified(clues: Clues) -> str:
    features, phrase = clues.features, clues.phrase
    if not (clues.common and features.next_word == "of"):
        return ""
    return clues.words(phrase.stop, phrase.post.stop) if phrase.post else "of ..."


def _identified_by_clause(clues: Clues) -> str:
    features, stop = clues.features, clues.phrase.stop
    relative = features.next_word in ("that", "which", "who", "whom", "whose", "where", "why")
    # In "changes in the town that take time" the verb shows that the clause is another noun's.
    relative &= not (clues.singular and features.second_next_tag == "VBP")
    # With no "that", a clause after an opening phrase may be the main one: "In the end we left".
    opening = bool(features.preposition) and clues.phrase.verb_before is None
    bare = features.next_word in _SUBJECTS and not opening and features.head_class != "time"
    return clues.words(stop, stop + 2) if clues.common and (relative or bare) else ""


def _mentioned(clues: Clues) -> str:
    # "The middle class" is not the "classes" of the sentence before, nor "the time" every "time".
    features = clues.features
    same = not features.first_modifier and features.head not in ("time", "way")
    return clues.noun if clues.common and features.mentioned == "y" and same else ""


def _shared_setting(clues: Clues) -> str:
    """Native writers give the noun "the" even at its first mention: "the kitchen"."""
    features = clues.features
    usual = (clues.share(Article.THE, "phrase") or 0) >= _USUALLY
    concrete = features.head_class in ("artifact", "location", "group", "object", "person")
    return clues.quote() if usual and concrete and clues.common and clues.alone else ""


def _singular_countable(clues: Clues) -> str:
    return clues.noun if clues.countable else ""


POINTS: tuple[Point, ...] = (
    ("country-with-the", _country),
    ("water-or-range", _water_or_range),
    ("superlative", _superlative),
    ("same-or-only", _same_or_only),
    ("unique", _unique),
    ("group-of-people", _group_of_people),
    ("name-with-the", _name),
    ("ordinal", _ordinal),
    ("instrument", _instrument),
    ("time-with-the", _time),
    ("part-of-group", _part_of_group),
    ("identified", _identified),
    ("set-phrase-with-the", _set_phrase),
    ("identified-by-clause", _identified_by_clause),
    ("shared-setting", _shared_setting),
    ("mentioned-before", _mentioned),
    ("singular-countable", _singular_countable),
)
