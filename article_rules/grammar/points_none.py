"""The grammar points that call for no article, the most telling first."""

from article_rules.analysis.lexicon.wordnet import senses
from article_rules.analysis.phrase import Article
from article_rules.grammar import word_classes
from article_rules.grammar.clues import Clues, Point

_COUNTABLE_SORTS = ("person", "artifact", "location", "animal", "time", "quantity", "body")
_DATES = word_classes.WEEKDAYS | word_classes.MONTHS | word_classes.HOLIDAYS


def _a_with_plural(clues: Clues) -> str:
    return clues.noun if clues.plural and clues.phrase.article is Article.A else ""


def _time(clues: Clues) -> str:
    features = clues.features
    periods = word_classes.UNITS_OF_TIME | word_classes.SEASONS | _DATES
    if features.first_modifier in ("last", "next") and features.head in periods:
        return clues.quote() if features.number == "sg" else ""
    dated = features.phrase in _DATES and features.previous_word in ("on", "in", "at")
    hour = features.phrase in word_classes.TIMES_AFTER_AT and features.previous_word == "at"
    return clues.quote(before=1) if dated or hour else ""


def _numbered(clues: Clues) -> str:
    phrase = clues.phrase
    following = phrase.sentence.tags[phrase.first + 1 : phrase.first + 3]
    counting = len(following) == 2 and following[1].startswith(("NNS", "JJ"))
    numbered = clues.first in word_classes.NUMBERED and following and following[0] == "CD"
    return clues.words(phrase.first, phrase.first + 2) if numbered and not counting else ""


def _language(clues: Clues) -> str:
    features = clues.features
    spoken = features.verb_before in word_classes.LANGUAGE_VERBS and not features.preposition
    spoken |= features.previous_word in ("in", "into") or features.next_word == "is"
    return clues.noun if spoken and features.phrase in word_classes.LANGUAGES else ""


def _meal(clues: Clues) -> str:
    return clues.noun if clues.alone and clues.first in word_classes.MEALS else ""


def _transport(clues: Clues) -> str:
    previous, phrase = clues.features.previous_word, clues.features.phrase
    means = previous == "by" and phrase in word_classes.TRANSPORT
    return clues.quote(before=1) if means or (previous, phrase) == ("on", "foot") else ""


def _institution(clues: Clues) -> str:
    there = clues.features.previous_word in ("to", "at", "in", "from", "after")
    used = clues.alone and clues.first in word_classes.INSTITUTIONS
    return clues.quote(before=1) if there and used else ""


def _sport_or_subject(clues: Clues) -> str:
    studied = clues.features.verb_before in ("study", "teach")
    studied &= clues.first in word_classes.SUBJECTS_WHEN_STUDIED
    listed = clues.first in word_classes.SPORTS or clues.first in word_classes.SUBJECTS
    return clues.noun if clues.alone and (listed or studied) else ""


def _person_name(clues: Clues) -> str:
    titled = clues.first.rstrip(".") in word_classes.TITLES and not clues.alone
    return clues.name if titled else ""


def _place_name(clues: Clues) -> str:
    sorts = [sense.lexical_class for sense in senses(clues.name.lower().replace(" ", "_"), "n")]
    # "Washington" may be a person, unless someone goes there or is there.
    place = "person" not in sorts or clues.features.previous_word in ("in", "at")
    return clues.name if "location" in sorts and place else ""


def _quantifier(clues: Clues) -> str:
    phrase = clues.phrase
    if not (clues.plural or clues.often_bare) or phrase.first == phrase.head:
        return ""
    # In "more careful drivers" the first word belongs to the adjective.
    grades = clues.first in ("more", "most", "less") and phrase.first + 1 < phrase.head
    return clues.first if clues.first in word_classes.QUANTIFIERS and not grades else ""


def _general_idea(clues: Clues) -> str:
    features = clues.features
    narrowed = features.post_phrase in ("of", "for", "clause", "'s")
    narrowed |= features.second_previous_word in ("kind", "sort", "type")
    abstract = features.head_class not in _COUNTABLE_SORTS or features.head in ("time", "life")
    return clues.quote() if clues.often_bare and abstract and not narrowed else ""


POINTS: tuple[Point, ...] = (
    ("a-with-plural", _a_with_plural),
    ("time-without-article", _time),
    ("numbered", _numbered),
    ("language", _language),
    ("meal", _meal),
    ("transport", _transport),
    ("institution", _institution),
    ("sport-or-subject", _sport_or_subject),
    ("person-name", _person_name),
    ("place-name", _place_name),
    ("name-without-article", lambda clues: clues.name),
    ("quantifier", _quantifier),
    ("set-phrase", Clues.set_phrase),
    ("uncountable", lambda clues: clues.noun if clues.uncountable else ""),
    ("general-plural", lambda clues: clues.noun if clues.plural else ""),
    ("general-idea", _general_idea),
)
