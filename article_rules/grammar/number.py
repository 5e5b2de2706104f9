"""Where the fault is the noun's number, which no article can mend."""

from article_rules.analysis.lexicon.wordnet import is_word
from article_rules.analysis.phrase import Article
from article_rules.grammar.clues import Clues
from article_rules.grammar.points import Point
from article_rules.grammar.points_a import amount, there_be
from article_rules.grammar.points_none import numeral
from article_rules.grammar.points_the import ordinal, superlative
from article_rules.grammar.word_classes import listed

PLURAL_BE = ("are", "were", "'re")
_PLURAL_VERBS = ("are", "were")
_LIST_REACH = 8


def number_fault(clues: Clues) -> Point | None:
    """What is wrong with the noun's number, with the words that show it."""
    written = clues.phrase.article
    if clues.plural and written is Article.A and has_a_before_plural(clues):
        return Point("doubt-number a-with-plural", clues.noun)
    if (written is not Article.THE or clues.features.previous_word == "of") and (
        cue := needs_plural(clues)
    ):
        return Point("doubt-number agreement", cue)
    return Point("doubt-number", cue) if (cue := may_be_generic(clues)) else None


def other_number(clues: Clues) -> Article | None:
    """The article that the phrase would have in its other number, if that could be meant."""
    features, written = clues.features, clues.phrase.article
    if clues.plural:
        one = written is Article.A and has_a_before_plural(clues) and not numeral(clues)
        if one and features.head in listed("uncountables"):
            return Article.NONE
        several = features.next_tag == "VBP" or {features.previous_word, features.next_word} & {
            *PLURAL_BE
        }
        return (
            Article.A if one and not several and clues.first not in listed("quantifiers") else None
        )
    if needs_plural(clues):
        definite = features.previous_word == "of" or superlative(clues) or written is Article.THE
        return Article.THE if definite else Article.NONE
    # "People use car" may mean cars. A singular verb or "be" would show that one is meant.
    acted_on = features.verb_before not in ("", "be", "become") or features.preposition in (
        "of",
        "with",
        "for",
    )
    plain = written is Article.NONE and acted_on and not clues.subject and clues.countable
    single = superlative(clues) or ordinal(clues) or clues.idiom or clues.setting.particular
    unnamed = clues.phrase.sentence.words[clues.phrase.first].islower()
    return Article.NONE if plain and unnamed and not single and _could_be_plural(clues) else None


def needs_plural(clues: Clues) -> str:
    """The words that call for a plural, where the noun is singular: "there are", "one of"."""
    features, phrase = clues.features, clues.phrase
    if features.phrase in listed("round-numbers") and features.next_word == "of":
        # "A hundred of the guests" is right.
        counted = phrase.stop + 1 in phrase.sentence.articles
        counted |= features.second_next_tag in ("PRP", "PRP$", "DT")
        return "" if counted else clues.words(phrase.stop, phrase.stop + 2)
    cue = _plural_cue(clues) if clues.singular else ""
    return cue if cue and _could_be_plural(clues) else ""


def _plural_cue(clues: Clues) -> str:
    features, first = clues.features, clues.phrase.first
    if clues.first in ("many", "several", "various", "numerous"):
        return clues.first
    if features.previous_word == "of" and clues.phrase.article is not Article.A:
        # "The one of the pair" is no part of a group.
        part = "" if first - 2 in clues.phrase.sentence.articles else features.second_previous_word
        people = part in ("most", "some", "all") and features.head_class == "person"
        return clues.words(first - 2, first) if people or part in listed("counted-parts") else ""
    if features.next_word in _PLURAL_VERBS and clues.subject and _opens_clause(clues):
        return features.next_word
    if features.preposition or features.verb_before not in ("be", "") or _in_list(clues):
        return ""
    existing = there_be(clues)
    return (
        existing
        if existing.replace("there", "").strip().startswith(PLURAL_BE)
        else _plural_subject(clues)
    )


def may_be_generic(clues: Clues) -> str:
    """The verb of "I like dog", where a plural is the likeliest meaning."""
    features = clues.features
    liked = features.verb_before in listed("liking-verbs") and features.previous_tag in (
        "VBP",
        "VBZ",
    )
    if not (liked and clues.phrase.written is None and clues.alone and not features.post_phrase):
        return ""
    new = features.mentioned == "n" and (clues.share(Article.A, "head number") or 0) >= 0.25
    return features.previous_word if new and clues.countable else ""


def has_a_before_plural(clues: Clues) -> bool:
    """Whether "a" would stand before a plural, as it may in "a few days" and "a good two hours"."""
    phrase, features = clues.phrase, clues.features
    if (
        not clues.plural
        or features.possessive == "y"
        or clues.form(phrase.head) in listed("singular-in-s")
    ):
        return False
    # "A hands-on course", "a bare-bones tool", "a DFS"
    if "-" in (clues.form(phrase.head - 1), clues.form(phrase.head + 1)) or clues.noun.isupper():
        return False
    inside = range(phrase.first, phrase.head)
    measured = any(clues.tag(at) == "CD" or clues.form(at) == "many" for at in inside[1:])
    measured |= any(clues.form(at) in listed("amounts") for at in inside)
    # "A chemicals firm", "a sports and leisure centre", "a user requests a page"
    modifies = features.next_tag in ("CC", "JJ", "VBG", "NNP") and features.next_word != "but"
    verb = bool(features.other_nouns) and is_word(features.head, "v")
    verb &= (
        clues.setting.technical
        or phrase.stop in phrase.sentence.articles
        or features.previous_word in listed("subordinators")
    )
    modifies |= features.next_word == "," and features.second_next_tag in ("JJ", "NN")
    return clues.well_read and not (measured or modifies or verb)


def _could_be_plural(clues: Clues) -> bool:
    features = clues.features
    own = features.possessive == "n" and features.head not in listed(
        "collectives", "kinds", "same-in-plural"
    )
    counted = clues.singular and not clues.uncountable and features.head_class != "group"
    return own and counted and clues.well_read and not amount(clues)


def _in_list(clues: Clues) -> bool:
    """As in "there are a bank and a shop"."""
    stop = clues.phrase.stop
    ahead = clues.phrase.sentence.forms[stop : stop + _LIST_REACH]
    joined = "and" in ahead or "or" in ahead or clues.form(stop) == ","
    return joined or clues.features.previous_word in ("and", "or", ",")


def _opens_clause(clues: Clues) -> bool:
    """Not after "if", whose "were" may be singular."""
    previous = clues.features.previous_word
    return clues.phrase.first == 0 or previous in ("because", "that", "but", "so", "when")


def _plural_subject(clues: Clues) -> str:
    """The verb of "we are good friend". "We are a good team" and "cars are a problem" are right."""
    verb = clues.phrase.first - 1
    while clues.tag(verb) == "RB" or clues.form(verb) in ("both", "all"):
        verb -= 1
    people = clues.form(verb - 1) in ("we", "they") or clues.tag(verb - 1) == "NNS"
    person = clues.features.head_class == "person" and not clues.setting.technical
    if clues.form(verb) in PLURAL_BE and people and person:
        return clues.words(verb - 1, verb + 1)
    return ""
