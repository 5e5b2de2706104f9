"""The grammar points about names, labels and symbols."""

from article_rules.analysis.lexicon.wordnet import is_word, senses
from article_rules.grammar.clues import Clues
from article_rules.grammar.word_classes import listed

_TO_PLACES = ("in", "at", "to", "from", "across", "around", "near", "into")


def country(clues: Clues) -> str:
    head = clues.noun.lower().replace(".", "")
    named = head in listed("country-nouns") and not clues.alone
    return clues.name if named or head in listed("countries-with-the") else ""


def water_or_range(clues: Clues) -> str:
    named = clues.noun.lower() in listed("waters-and-ranges") or clues.first == "river"
    return clues.name if named else ""


def name_with_the(clues: Clues) -> str:
    """A capital does not make a name of an everyday noun: "the Museum"."""
    everyday = is_word(clues.first, "n") and not clues.vocabulary.usually_capitalised(clues.first)
    return "" if clues.alone and everyday else clues.name


def name_with_of(clues: Clues) -> str:
    """A common noun made a name by what follows it: "University of Tokyo"."""
    phrase = clues.phrase
    named = clues.features.next_word == "of" and clues.tag(phrase.stop + 1).startswith("NNP")
    common = (
        not clues.vocabulary.usually_capitalised(clues.features.head)
        or clues.features.head_class == "group"
    )
    if not (clues.name and named and common and clues.features.head_class in ("group", "artifact")):
        return ""
    return clues.words(phrase.first, phrase.post.stop if phrase.post else phrase.stop + 2)


def named_after_person(clues: Clues) -> str:
    head, name = clues.features.head, _name_before_noun(clues)
    if not (name.istitle() and head in listed("eponyms", "loose-eponyms")):
        return ""
    sorts = {sense.lexical_class for sense in senses(clues.first, "n")}
    if clues.first.endswith(("ian", "ean")):
        person = not sorts and head in listed("eponyms")  # "Gaussian", but not "Indian"
    else:
        unknown = not sorts and not is_word(clues.first, "a") and head in listed("eponyms")
        person = unknown or (sorts == {"person"} and not is_word(clues.first, "a"))
    return clues.quote() if person else ""


def identified_by_name(clues: Clues) -> str:
    # "The Japanese student" is one of many, but there is one Japanese government.
    adjective = clues.tag(clues.phrase.first) == "JJ" or clues.first in listed("languages")
    sole = clues.features.head in ("government", "language", "economy", "army", "population")
    return _name_before_noun(clues) if clues.singular and (sole or not adjective) else ""


def named_symbol(clues: Clues) -> str:
    """The symbol in "the `sort` function" or "the matrix M"."""
    phrase = clues.phrase
    if clues.labelled:
        return clues.word(phrase.head)
    if clues.common and clues.is_symbol(phrase.first) and clues.tag(phrase.first + 1) != "HYPH":
        return clues.word(phrase.first)
    follows = clues.common and clues.is_symbol(phrase.stop) and clues.features.next_tag != "PRP"
    return clues.word(phrase.stop) if follows else ""


def numbered(clues: Clues) -> str:
    first = clues.phrase.first
    label = clues.form(first) in listed("numbered", "labels")
    number = clues.form(first + 1)[:1].isdigit() or clues.tag(first + 1) == "CD"
    number |= clues.is_symbol(first + 1) and clues.phrase.sentence.words[first].istitle()
    # "The table 20 guests shared", "the Figure 2 caption"
    goes_on = clues.phrase.head > first + 1 or clues.tag(first + 2) in ("NN", "NNS", "JJ", "HYPH")
    if goes_on and clues.phrase.sentence.words[first].istitle():
        goes_on = clues.tag(first + 2) != "NNS"  # a verb, as in "Table 2 lists"
    return clues.words(first, first + 2) if label and number and not goes_on else ""


def person_name(clues: Clues) -> str:
    titled = clues.first.rstrip(".") in listed("titles") and not clues.alone
    return clues.name if titled else ""


def street_or_peak(clues: Clues) -> str:
    marked = clues.first in listed("bare-name-openers") and clues.features.head != "district"
    marked |= clues.features.head in listed("bare-name-endings") and clues.first != "high"
    several = clues.phrase.head > clues.phrase.first and clues.features.number == "sg"
    return clues.name if marked and several and clues.features.next_word != "of" else ""


def place_name(clues: Clues) -> str:
    features = clues.features
    sorts = [sense.lexical_class for sense in senses(clues.name.lower().replace(" ", "_"), "n")]
    # "Washington" and "Florence" may be people, unless someone goes there or is there.
    met = features.verb_before in listed("meeting-verbs") or features.previous_word in (
        "with",
        "and",
    )
    place = features.previous_word in _TO_PLACES[: 2 if "person" in sorts else None]
    place |= "person" not in sorts and not met
    return clues.name if "location" in sorts and place else ""


def possessive_name(clues: Clues) -> str:
    return (
        clues.name
        if clues.features.possessive == "y" and clues.phrase.stop - clues.phrase.first == 1
        else ""
    )


def _name_before_noun(clues: Clues) -> str:
    """The capitalised words that open a phrase whose head is a common noun."""
    phrase, words = clues.phrase, clues.phrase.sentence.words
    if not (clues.common and words[phrase.head].islower()):
        return ""
    stop = phrase.first
    while words[stop][0].isupper() or (stop > phrase.first and words[stop] in "-–"):
        stop += 1
    opening = phrase.first == 0 and phrase.written is None and words[0].istitle()
    shown = (
        not opening or clues.tag(0) == "NNP" or clues.vocabulary.usually_capitalised(clues.first)
    )
    return clues.words(phrase.first, stop) if shown else ""
