"""Errors that a point of grammar shows in an article, where the counts agree."""

from article_rules.analysis.lexicon.sound import sound
from article_rules.analysis.phrase import FINITE_TAGS, Article
from article_rules.grammar import names, points_a, points_none, points_the
from article_rules.grammar.clues import Clues
from article_rules.grammar.number import has_a_before_plural, needs_plural
from article_rules.grammar.points import FALLBACK, point
from article_rules.grammar.word_classes import listed

A, THE, NONE = Article
_SELDOM = 0.2
_HARDLY_EVER = 0.1
_PRONOUNS = ("i", "we", "you", "he", "she")
_CLAUSE_ENDS = (".", "?", "!")


def a_with_sure_plural(clues: Clues) -> bool:
    """As in "a children" and "a apples". In "a fees" the slip is as likely the noun's."""
    if not (clues.plural and clues.phrase.written):
        return False
    irregular = not clues.form(clues.phrase.head).endswith(("s", "men", "a", "i"))
    unfitting = sound(clues.quote(), 0).value in {"a", "an"} - {clues.phrase.written.text.lower()}
    return (irregular or unfitting) and has_a_before_plural(clues)


def a_with_uncountable(clues: Clues) -> bool:
    """Not in "a knowledge of birds", nor where the noun may only describe the next."""
    features = clues.features
    if not (features.head in listed("uncountables") and clues.uncountable and clues.well_read):
        return False
    narrowed = features.post_phrase in ("of", "clause", "'s")
    narrowed |= features.next_tag in ("JJ", "VBG") or features.next_word in ("and", "or")
    return not (narrowed or points_a.amount(clues))


def bare_singular(clues: Clues) -> bool:
    """A countable noun that is seldom bare here, with no point of grammar to excuse it."""
    if not (clues.singular and clues.well_read) or clues.uncountable:
        return False
    known = clues.share(NONE, "head number") is not None
    seldom = known and clues.share_here(NONE) < (0.3 if clues.countable else _SELDOM)
    return seldom and point(clues, NONE).id in (FALLBACK, "general-idea")


def bare_object(clues: Clues) -> bool:
    """Such a noun as the object of a plain clause, or of "without": "Can I borrow pen?"."""
    features, verb = clues.features, clues.phrase.first - 1
    acts = clues.form(verb - 1) in _PRONOUNS and features.previous_tag in ("VB", "VBD", "VBP")
    if not (acts or features.previous_word == "without"):
        return False
    if features.next_word not in _CLAUSE_ENDS:
        return False
    return clues.share_here(A) >= 0.4 and bare_singular(clues) and not needs_plural(clues)


def bare_novelty(clues: Clues) -> bool:
    """What a paper brings in: "We propose new loss function"."""
    features, first = clues.features, clues.phrase.first
    if not (features.verb_before in listed("introducing-verbs") and clues.tag(first) == "JJ"):
        return False
    ours = clues.form(first - 2) in ("we", "i", "paper") and features.next_tag != "CC"
    counted = (clues.share(A, "head number") or 0) >= _SELDOM
    described = (clues.share(A, "first_modifier number noun_kind") or 0) >= _SELDOM
    return ours and counted and described and clues.singular and clues.well_read


def bare_role(clues: Clues) -> bool:
    """As in "I want to be nurse" and "Are you student?", but not "She became president"."""
    features, first = clues.features, clues.phrase.first
    if not (features.head_class == "person" and clues.alone):
        return False
    asked = features.previous_word in _PRONOUNS and clues.phrase.sentence.lemmas[first - 2] == "be"
    said = points_a.role(clues) and not features.preposition
    one = not {"i", "he", "she"}.isdisjoint(clues.phrase.sentence.forms[:first])
    usual = (clues.share(A, "head number") or 0) >= 0.35
    return bool(asked or (said and one)) and usual and bare_singular(clues)


def bare_after_symbol(clues: Clues) -> bool:
    """As in "If u is prefix of w"."""
    first, features = clues.phrase.first, clues.features
    said = features.previous_word == "is" and clues.is_symbol(first - 2)
    return said and features.next_word == "of" and clues.countable and bare_singular(clues)


def quantity_that_varies(clues: Clues) -> bool:
    """ "The cost grows with the number of nodes" is about the figure itself."""
    features = clues.features
    varies = features.verb_before in listed("varying-verbs") and features.preposition == "with"
    return varies and features.phrase in ("number", "amount") and features.next_word == "of"


def bare_singled_out(clues: Clues) -> bool:
    """A singular noun after a superlative, an ordinal or "same"."""
    if not (clues.singular and clues.features.first_modifier and clues.well_read) or clues.idiom:
        return False
    ordered = clues.first not in ("last", "next", "past") and points_the.ordinal(clues)
    best = clues.tag(clues.phrase.first) == "JJS" and points_the.superlative(clues)
    return bool(clues.first == "same" or best or ordered) and clues.share_here(NONE) < _SELDOM


def bare_after_code(clues: Clues) -> bool:
    """As in "Call `sort` function"."""
    features, phrase = clues.features, clues.phrase
    if not (features.head in listed("symbol-nouns") and phrase.first + 1 == phrase.head):
        return False
    listing = features.previous_tag in ("CC", "NN", "DT", "JJ", "VBN") or features.next_tag == "CC"
    listing |= features.previous_word in ("of", "per", "by", "(")
    return clues.singular and clues.is_symbol(phrase.first) and clues.well_read and not listing


def bare_exclamation(clues: Clues) -> bool:
    """As in "What surprise!"."""
    sentence = clues.phrase.sentence
    if not (clues.features.previous_word == "what" and sentence.forms[-1] == "!"):
        return False
    counted = (clues.share(A, "head number") or 0) >= _SELDOM
    return counted and FINITE_TAGS.isdisjoint(sentence.tags) and bool(points_a.such_what(clues))


def bare_second_mention(clues: Clues) -> bool:
    """As in "We ordered a pizza. Pizza was cold." With "can" or "is" it may be general."""
    if not (clues.setting.particular and clues.singular and clues.alone and clues.subject):
        return False
    person = clues.features.head_class == "person" and clues.features.next_tag != "MD"
    return (person and clues.phrase.first == 0) or clues.features.next_tag == "VBD"


def a_with_sole_part(clues: Clues) -> bool:
    """As in "I bought a bike, but a saddle was broken"."""
    part = bool(clues.setting.whole) and clues.features.head in listed("sole-parts")
    return part and clues.alone and clues.subject and not clues.features.post_phrase


def article_with_label(clues: Clues) -> bool:
    return clues.first in listed("labels") and bool(names.numbered(clues))


def the_with_means_of_travel(clues: Clues) -> bool:
    """ "Came by the train", but not "stood by the train"."""
    if clues.features.post_phrase or not points_none.transport(clues):
        return False
    verbs = [at for at in range(clues.phrase.first) if clues.tag(at).startswith("VB")]
    return bool(verbs) and clues.phrase.sentence.lemmas[verbs[-1]] in listed("travel-verbs")


def the_with_most(clues: Clues) -> bool:
    """ "The most people eat rice" means "most people"."""
    if not (clues.first == "most" and clues.plural and clues.subject):
        return False
    second = clues.phrase.first + 1
    return second == clues.phrase.head or clues.form(second) in listed("languages")


def breaks_idiom(clues: Clues, article: Article) -> bool:
    if clues.idiom is None or clues.idiom.article is article or not clues.well_read:
        return False
    return (clues.share(article, "phrase previous_word", least=1) or 0) < _HARDLY_EVER
