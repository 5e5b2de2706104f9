"""The grammar points that call for no article, the most telling first."""

from article_rules.analysis.phrase import Article
from article_rules.grammar import names
from article_rules.grammar.clues import Clues, Test
from article_rules.grammar.word_classes import listed

_COUNTABLE_SORTS = ("person", "artifact", "location", "animal", "time", "quantity", "body")
_PAIRING = ("after", "by", "for", "in", "to")
_DATES = "weekdays", "months", "holidays"


def transport(clues: Clues) -> str:
    previous, phrase = clues.features.previous_word, clues.features.phrase
    means = previous == "by" and phrase in listed("transport")
    return clues.quote(before=1) if means or (previous, phrase) == ("on", "foot") else ""


def institution(clues: Clues) -> str:
    there = clues.features.previous_word in ("to", "at", "in", "from", "after")
    used = clues.alone and clues.first in listed("institutions") and not clues.setting.technical
    return clues.quote(before=1) if there and used else ""


def time(clues: Clues) -> str:
    features = clues.features
    periods = listed("units-of-time", "seasons", *_DATES)
    if features.first_modifier in ("last", "next") and features.head in periods:
        return clues.quote() if features.number == "sg" else ""
    if features.phrase in listed("time-adverbs"):
        return features.phrase
    dated = features.phrase in listed(*_DATES) and features.previous_word in ("on", "in", "at")
    hour = features.phrase in listed("times-after-at") and features.previous_word == "at"
    return clues.quote(before=hour) if dated or hour else ""


def numeral(clues: Clues) -> str:
    first = clues.phrase.first + (clues.tag(clues.phrase.first) == "$")
    # In "a two-day trip" and "a 5% rise" the number only describes the noun.
    counts = clues.plural or clues.first == "one" or clues.features.head in ("%", "percent")
    counts |= clues.features.noun_kind == "number"
    numeric = clues.tag(first) == "CD" and clues.tag(first + 1) != "HYPH"
    return clues.quote() if numeric and counts and clues.first not in listed("amounts") else ""


def kind_of(clues: Clues) -> str:
    features, first = clues.features, clues.phrase.first
    kind = features.second_previous_word.removesuffix("s") in listed("kinds")
    if not (kind and features.previous_word == "of" and clues.common):
        return ""
    return clues.words(first - 2, first)


def shared_article(clues: Clues) -> str:
    """The determiner before "and" or "or" that serves this noun too."""
    phrase = clues.phrase
    if phrase.conjunct is None or not clues.singular or clues.often_bare:
        return ""
    written = phrase.sentence.articles.get(phrase.conjunct)
    own = clues.form(phrase.conjunct) if clues.tag(phrase.conjunct) in ("DT", "PRP$") else ""
    return written.text.lower() if written else own


def quantifier(clues: Clues) -> str:
    phrase = clues.phrase
    if not (clues.plural or clues.often_bare) or phrase.first == phrase.head:
        return ""
    # In "more careful drivers" the first word belongs to the adjective.
    grades = clues.first in ("more", "most", "less") and clues.tag(phrase.first) in ("RBR", "RBS")
    grades |= clues.first in ("more", "less") and phrase.first + 1 < phrase.head
    return clues.first if clues.first in listed("quantifiers") and not grades else ""


def _paired_nouns(clues: Clues) -> str:
    """As in "side by side" and "from door to door"."""
    at = clues.phrase.head
    for first in (at, at - 2):
        paired = clues.form(first) == clues.form(first + 2) and clues.form(first + 1) in _PAIRING
        if paired and clues.singular and clues.alone:
            start = first - (clues.form(first - 1) == "from")
            return " ".join(map(clues.form, range(start, first + 3)))
    return ""


def _a_with_plural(clues: Clues) -> str:
    return clues.noun if clues.plural and clues.phrase.article is Article.A else ""


def _symbol(clues: Clues) -> str:
    phrase = clues.phrase
    return clues.noun if phrase.first == phrase.head and clues.is_symbol(phrase.head) else ""


def _language(clues: Clues) -> str:
    features = clues.features
    spoken = features.verb_before in listed("language-verbs") and not features.preposition
    spoken |= features.previous_word in ("in", "into", "with") or features.next_word == "is"
    return clues.noun if spoken and features.phrase in listed("languages") else ""


def _meal(clues: Clues) -> str:
    return clues.noun if clues.alone and clues.first in listed("meals") else ""


def _sport_or_subject(clues: Clues) -> str:
    studied = clues.features.verb_before in ("study", "teach")
    studied &= clues.first in listed("subjects-when-studied")
    named = studied or clues.first in listed("sports", "subjects")
    return clues.noun if clues.alone and named else ""


def _set_phrase(clues: Clues) -> str:
    features = clues.features
    if features.previous_word == "of" and features.second_previous_tag == "NN" and clues.alone:
        # "Point of view"
        here = clues.share(Article.NONE, "head number previous_word second_previous_word", 40) or 0
        fixed = here >= 0.95 and (clues.share(Article.A, "head number") or 0) >= 0.1
        return clues.quote(before=2) if fixed and clues.singular else ""
    if not clues.is_set_phrase(Article.NONE):
        return ""
    return clues.quote(before=1, after=clues.features.next_word == "of")


def _uncountable(clues: Clues) -> str:
    """A name in lower case, such as "webpack", is always bare too, but in no dictionary."""
    return clues.noun if clues.uncountable and clues.features.head_class else ""


def _general_idea(clues: Clues) -> str:
    features = clues.features
    narrowed = features.post_phrase in ("of", "clause", "'s") or features.previous_tag == "NN"
    abstract = features.head_class not in _COUNTABLE_SORTS or features.head in ("time", "life")
    abstract |= clues.share_here(Article.NONE) >= 0.6
    abstract &= bool(features.head_class)
    return clues.quote() if clues.often_bare and abstract and not narrowed else ""


POINTS: dict[str, Test] = {
    "set-phrase listed": lambda clues: clues.idiom_with(Article.NONE),
    "paired-nouns": _paired_nouns,
    "a-with-plural": _a_with_plural,
    "time-without-article": time,
    "numbered": names.numbered,
    "numbered symbol": lambda clues: clues.quote() if clues.labelled else "",
    "numeral alone": lambda clues: numeral(clues) if clues.features.phrase.isdigit() else "",
    "numeral": numeral,
    "symbol": _symbol,
    "language": _language,
    "meal": _meal,
    "transport": transport,
    "institution": institution,
    "sport-or-subject": _sport_or_subject,
    "person-name": names.person_name,
    "possessive-name": names.possessive_name,
    "name-without-article street-or-peak": names.street_or_peak,
    "place-name": names.place_name,
    "name-without-article": lambda clues: clues.noun if clues.setting.named else clues.name,
    "kind-of": kind_of,
    "quantifier": quantifier,
    "set-phrase": _set_phrase,
    "shared-article": shared_article,
    "uncountable": _uncountable,
    "general-plural": lambda clues: clues.noun if clues.plural else "",
    "general-idea": _general_idea,
}
