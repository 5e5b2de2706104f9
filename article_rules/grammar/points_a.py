"""The grammar points that call for "a" or "an", the most telling first."""

from article_rules.analysis.phrase import Article
from article_rules.grammar import word_classes
from article_rules.grammar.clues import Clues, Point


def _amount(clues: Clues) -> str:
    features, phrase = clues.features, clues.phrase
    if features.phrase in word_classes.AMOUNTS_WITH_OF and features.next_word == "of":
        return clues.quote(after=1)
    # Before a singular noun these words may describe it instead: "a little girl".
    counts = phrase.first == phrase.head or clues.plural or clues.uncountable
    counts |= features.phrase == "little bit"
    return clues.first if clues.first in word_classes.AMOUNTS and counts else ""


def _rate(clues: Clues) -> str:
    features = clues.features
    counted = features.previous_tag == "NNS" and features.second_previous_tag == "CD"
    often = counted or features.previous_word in word_classes.FREQUENCIES
    if not (often and features.phrase in word_classes.UNITS_OF_TIME):
        return ""
    return clues.quote(before=1 if features.previous_word in ("once", "twice") else 2)


def _such_what(clues: Clues) -> str:
    previous = clues.features.previous_word
    return previous if clues.singular and previous in ("such", "what", "quite") else ""


def _there_is(clues: Clues) -> str:
    features, first = clues.features, clues.phrase.first
    pair = {features.second_previous_word, features.previous_word}
    if clues.singular and "there" in pair and pair & {"is", "was", "'s"}:
        return clues.words(first - 2, first).lower()
    return ""


def _role(clues: Clues) -> str:
    features = clues.features
    linked = features.verb_before in ("be", "become") and not features.preposition
    says_what = (linked or features.preposition == "as") and features.possessive == "n"
    says_what &= features.second_previous_word not in ("such", "there", "well", "same")
    person = clues.singular and features.head_class == "person"
    return clues.noun if says_what and person else ""


def _ailment(clues: Clues) -> str:
    features = clues.features
    ill = features.head in word_classes.AILMENTS or features.phrase == "sore throat"
    return clues.noun if ill and clues.singular and features.post_phrase != "of" else ""


def _activity(clues: Clues) -> str:
    features = clues.features
    light = features.verb_before in word_classes.LIGHT_VERBS
    light &= features.preposition == ("for" if features.verb_before == "go" else "")
    if not (light and clues.singular and features.head in word_classes.ACTIVITIES):
        return ""
    words = features.verb_before, features.preposition, clues.word, clues.quote()
    return " ".join(filter(None, words))


def _set_phrase(clues: Clues) -> str:
    return clues.set_phrase() if clues.features.preposition else ""


def _first_mention(clues: Clues) -> str:
    new = clues.phrase.article is Article.THE and clues.features.mentioned == "n"
    return clues.noun if new and clues.singular else ""


def _singular_countable(clues: Clues) -> str:
    return clues.noun if clues.singular else ""


POINTS: tuple[Point, ...] = (
    ("amount", _amount),
    ("rate", _rate),
    ("such-what", _such_what),
    ("there-is", _there_is),
    ("role", _role),
    ("ailment", _ailment),
    ("activity", _activity),
    ("set-phrase-with-a", _set_phrase),
    ("first-mention", _first_mention),
    ("singular-countable", _singular_countable),
)
