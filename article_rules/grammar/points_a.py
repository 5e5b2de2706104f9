"""The grammar points that call for "a" or "an", the most telling first."""

from article_rules.analysis.lexicon.sound import indefinite
from article_rules.analysis.phrase import FINITE_TAGS, Article
from article_rules.grammar.clues import Clues, Test
from article_rules.grammar.word_classes import listed

_BEFORE_EXISTING = ("RB", "MD", "VB", "VBD", "VBN", "VBP", "VBZ", "TO")
_BE = ("is", "was", "'s", "are", "were")
_KINDS_OF_THING = ("person", "animal", "plant", "artifact")


def amount(clues: Clues) -> str:
    features, phrase = clues.features, clues.phrase
    if features.head in listed("amounts-with-of") and features.next_word == "of":
        return "" if clues.plural and features.head != "series" else clues.quote(after=1)
    if features.head in ("lot", "couple", "bit") and features.next_word == "of" and clues.singular:
        return clues.quote(after=1)
    if features.phrase == "little bit":
        return features.phrase
    # Before a singular noun these words may describe it instead: "a little girl".
    counts = phrase.first == phrase.head or clues.plural or clues.often_bare
    counts |= clues.first != "little" and not clues.singular
    return clues.first if clues.first in listed("amounts") and counts else ""


def there_be(clues: Clues) -> str:
    """ "there is", "there should also be" or "are there", just before the phrase."""
    first = start = clues.phrase.first
    if clues.form(first - 1) == "there" and clues.form(first - 2) in _BE:
        return clues.words(first - 2, first).lower()
    while clues.tag(start - 1) in _BEFORE_EXISTING and clues.form(start - 1) != "there":
        start -= 1
    verbs = clues.phrase.sentence.lemmas[start:first]
    exists = not {"be", "exist"}.isdisjoint(verbs) or clues.form(start) in _BE
    exists &= "VBG" not in clues.phrase.sentence.tags[start:first]
    return (
        clues.words(start - 1, first).lower() if clues.form(start - 1) == "there" and exists else ""
    )


def such_what(clues: Clues) -> str:
    previous = clues.features.previous_word
    # In "what a child needs", the phrase is the subject of a clause.
    clause = clues.subject or clues.features.next_tag in FINITE_TAGS or not clues.well_read
    exclaims = previous == "what" and not clause and clues.tag(clues.phrase.head) == "NN"
    return previous if _counted(clues) and (exclaims or previous in ("such", "quite")) else ""


def role(clues: Clues) -> str:
    features = clues.features
    linked = features.verb_before in ("be", "become") and not features.preposition
    linked |= features.verb_before == "work" and features.preposition == "like"
    says_what = (linked or features.preposition == "as") and features.possessive == "n"
    says_what &= features.second_previous_word not in ("such", "there", "well", "same")
    person = clues.singular and features.head_class == "person" and not clues.setting.technical
    return clues.noun if says_what and person else ""


def _rate(clues: Clues) -> str:
    features = clues.features
    counted = features.previous_tag == "NNS" and features.second_previous_tag == "CD"
    often = counted or features.previous_word in listed("frequencies")
    if not (often and features.phrase in listed("units-of-time")):
        return ""
    return _quoted(clues, before=1 if features.previous_word in ("once", "twice") else 2)


def _ailment(clues: Clues) -> str:
    features = clues.features
    ill = features.head in listed("ailments") or features.phrase == "sore throat"
    suffered = features.verb_before != "be" and features.post_phrase not in ("of", "for")
    return clues.quote() if ill and suffered and clues.singular else ""


def _activity(clues: Clues) -> str:
    features = clues.features
    light = features.verb_before in listed("light-verbs")
    light &= features.preposition == ("for" if features.verb_before == "go" else "")
    if not (light and clues.singular and features.head in listed("activities")):
        return ""
    return " ".join(filter(None, (features.verb_before, features.preposition, _quoted(clues))))


def _set_phrase(clues: Clues) -> str:
    # "With a friend" is common, and no idiom.
    led = clues.features.preposition and clues.features.head_class != "person"
    if not (led and clues.is_set_phrase(Article.A)):
        return ""
    return _quoted(clues, before=1, after=clues.features.next_word == "of")


def _generic(clues: Clues) -> str:
    """A subject in a definition, or in what is always so: "A cat is a small animal"."""
    phrase, features = clues.phrase, clues.features
    if not (clues.subject and _counted(clues) and phrase.first == 0):
        return ""
    defined = features.next_word == "is" and phrase.stop + 1 in phrase.sentence.articles
    always = features.next_word in ("must", "should", "can", "needs", "always", "usually", "never")
    return clues.noun if defined or (always and features.head_class in _KINDS_OF_THING) else ""


def _measure(clues: Clues) -> str:
    measured = clues.features.next_word == "of" and clues.features.second_next_tag == "CD"
    quantity = clues.features.head_class in ("attribute", "quantity", "time", "relation")
    return clues.noun if clues.singular and measured and quantity else ""


def _first_mention(clues: Clues) -> str:
    new = clues.phrase.article is Article.THE and clues.features.mentioned == "n"
    return _counted(clues) if new and not _describing(clues) else ""


def _describing(clues: Clues) -> str:
    features = clues.features
    linked = features.verb_before in ("be", "become") and not features.preposition
    return _counted(clues) if linked or features.previous_word == "as" else ""


def _counted(clues: Clues) -> str:
    """The noun, if it is singular and its counts do not call it uncountable."""
    # "CPU" and "API" are tagged as names.
    short = clues.features.noun_kind == "proper" and clues.noun.isupper() and len(clues.noun) > 1
    counted = short or clues.labelled or (clues.singular and not clues.uncountable)
    return clues.noun if counted else ""


def _quoted(clues: Clues, before: int = 0, after: int = 0) -> str:
    return clues.quote(indefinite(clues.quote(), 0), before, after)


POINTS: dict[str, Test] = {
    "amount number-of": lambda clues: amount(clues) if clues.features.head == "number" else "",
    "amount": amount,
    "set-phrase-with-a listed": lambda clues: clues.idiom_with(Article.A),
    "rate": _rate,
    "such-what": such_what,
    "there-is": lambda clues: _counted(clues) and there_be(clues),
    "role": role,
    "ailment": _ailment,
    "activity": _activity,
    "set-phrase-with-a": _set_phrase,
    "singular-countable labelled": lambda clues: clues.quote() if clues.labelled else "",
    "symbol-as-noun": lambda clues: clues.noun if clues.is_symbol(clues.phrase.head) else "",
    "generic-a": _generic,
    "singular-countable measure": _measure,
    "first-mention": _first_mention,
    "singular-countable describing": _describing,
    "singular-countable counted-here": lambda clues: _counted(clues) if clues.often_bare else "",
    "singular-countable again": lambda c: _counted(c) if c.features.mentioned == "y" else "",
    "singular-countable": _counted,
}
