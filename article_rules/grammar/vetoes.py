"""Where a change that the counts favour would break a right sentence, or alter its meaning."""

from article_rules.analysis.lexicon.wordnet import is_word
from article_rules.analysis.phrase import Article
from article_rules.grammar import points_the
from article_rules.grammar.clues import Clues
from article_rules.grammar.idioms import literal_use
from article_rules.grammar.number import needs_plural
from article_rules.grammar.word_classes import listed

A, THE, NONE = Article
_DESCRIBING = ("JJ", "JJR", "RB", "RBR", ",")
_PARTICIPLE_ENDINGS = ("ed", "ought", "own", "een", "one", "ood")


def plural_without_the(clues: Clues) -> bool:
    """ "One of biggest city" needs "the" as well as a plural, and "most of young man" does not."""
    return bool(needs_plural(clues)) and not points_the.superlative(clues)


def just_mentioned(clues: Clues) -> bool:
    """As in "I joined a chess society. The society meets on Fridays."."""
    return clues.common and clues.setting.particular and clues.phrase.article is THE


def part_just_mentioned(clues: Clues) -> bool:
    """As in "We stayed at an inn. The breakfast was good."."""
    return bool(clues.setting.whole) and clues.subject and clues.phrase.article is THE


def building(clues: Clues) -> bool:
    """ "Outside the college" and "drove to the college to mend a pipe" are about the place."""
    features = clues.features
    if not (clues.first in listed("institutions") and clues.alone and clues.first != "work"):
        return False
    errand = features.verb_before in listed("errand-verbs") and features.second_next_tag == "VB"
    away = features.previous_word == "from" and features.second_previous_word in listed("distances")
    near = features.previous_word in listed("place-prepositions")
    return clues.phrase.article is THE and (near or errand or away)


def identified_by_clause(clues: Clues) -> bool:
    definite = clues.phrase.article is THE and clues.singular
    return definite and bool(points_the.identified_by_clause(clues))


def type_of_thing(clues: Clues) -> bool:
    """ "The type of the value" is that value's type, and not a kind of value."""
    noun = clues.phrase.first - 2
    before = clues.phrase.sentence.articles.get(noun)
    owned = clues.form(noun) == "type" and before is not None and before.article is THE
    return owned and clues.features.previous_word == "of" and clues.phrase.article is THE


def measure(clues: Clues) -> bool:
    """As in "a remainder of one" and "a list of length n"."""
    stop = clues.phrase.stop
    if not (clues.phrase.article is A and clues.features.next_word == "of"):
        return False
    figure = clues.tag(stop + 2) == "CD" or clues.is_symbol(stop + 2)
    specified = figure and clues.form(stop + 1) in listed("dimensions")
    return specified or clues.tag(stop + 1) == "CD"


def all_without_the(clues: Clues) -> bool:
    """In technical prose "for all values" needs no "the"."""
    return clues.setting.technical and clues.plural and clues.features.previous_word == "all"


def idiom_meant_literally(clues: Clues) -> bool:
    """ "See below for an example" is not "for example"."""
    return clues.phrase.written is not None and literal_use(clues.phrase)


def most_in_general(clues: Clues) -> bool:
    """ "Most real data is messy" has no superlative."""
    opens = clues.first == "most" and clues.phrase.first == 0 and clues.phrase.written is None
    return opens and (clues.plural or clues.uncountable) and not clues.features.post_phrase


def hardly_any(clues: Clues) -> bool:
    """ "He has few friends" is right, and "a few" would say the opposite."""
    features = clues.features
    had = features.verb_before in ("have", "want", "need") and not features.preposition
    had |= clues.phrase.conjunct is not None and clues.form(clues.phrase.conjunct) == "little"
    said = clues.first in ("few", "little") and clues.phrase.written is None
    return said and had and not clues.countable and features.head_class != "time"


def from_now_on(clues: Clues) -> bool:
    """Before a request, British "in future" means "from now on"."""
    features, verb = clues.features, clues.phrase.stop + (clues.features.next_word == ",")
    request = clues.form(verb) == "please" or clues.tag(verb) == "VB"
    return request and (features.previous_word, features.phrase) == ("in", "future")


def own_name(clues: Clues) -> bool:
    return clues.setting.named and clues.phrase.written is None


def misread(clues: Clues) -> bool:
    """Whether the words are no noun phrase, or only the end of one."""
    if clues.phrase.written is not None:
        return False
    features, first = clues.features, clues.phrase.first
    # "It is best thought of as a list."
    if clues.first == "best" and features.verb_before == "be":
        participle = clues.form(first + 1).endswith(_PARTICIPLE_ENDINGS)
        return participle and features.next_tag in ("IN", "RB", "TO", "RP")
    # "The tools we build end up here."
    if features.next_word in ("up", "out") and clues.alone and features.previous_tag[:2] == "VB":
        return features.second_next_tag == "VBG" and is_word(clues.first, "v")
    # "These are all limits."
    if features.previous_word == "all":
        return clues.plural and features.second_previous_word in ("are", "were")
    # "A second, more subtle, problem"
    start = first
    while clues.tag(start - 1) in _DESCRIBING or clues.form(start - 1) in listed("ordinals"):
        start -= 1
    interrupted = features.previous_word == "," and clues.tag(first - 2) == "JJ"
    return interrupted and start in clues.phrase.sentence.articles
