"""A phrase's features: Table 1 of Ototake et al., and finer ones.

Every value is a string without white space other than single blanks. The empty string is a
value too ("has no preposition"). None of them depends on a written article.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from article_rules.analysis.lexicon.wordnet import noun_class
from article_rules.analysis.phrase import FINITE_TAGS, Analysis, Phrase, Sentence

Hypernym = Callable[[str, str], str]
"""From a lemma and its part of speech ("n", "v" or "a") to a hypernym synset, or ""."""

START, END = "<s>", "</s>"
MOST_WORDS = 4
"""Of a longer run of modifiers, a feature keeps the first word and the last ones."""
RECENT_SENTENCES = 2


class Features(NamedTuple):
    # Table 1, the target noun
    head_synset: str
    number: str  # sg, pl, or "" when the head is no noun
    noun_kind: str  # common, proper, adjective, number or other
    head: str  # its lemma
    other_nouns: str
    phrase_kind: str  # PP after a preposition, else NP
    preposition: str
    verb_before: str
    verb_before_synset: str
    verb_after: str
    verb_after_synset: str
    # Table 1, premodifiers
    modifier_synset: str
    modifier_tags: str
    possessive: str  # y in "the teacher's car", whose phrase is "teacher"; else n
    modifiers: str  # the words before the head, other than nouns
    # Table 1, postmodifiers
    next_chunk: str
    next_word: str
    next_tag: str
    post_phrase: str  # what opens it: a preposition, "to", "'s", "clause" or "participle"
    post_head: str
    post_head_synset: str
    post_other_nouns: str
    post_modifiers: str
    post_modifier_synset: str
    post_modifier_tags: str
    # Table 1, previous mention
    mentioned: str  # y or n: the head noun occurs earlier in the document
    # Finer features
    phrase: str  # all its words
    first_modifier: str  # the first word, noun or not, unless it is the head
    last_modifier: str  # the word before the head
    tag_pattern: str
    head_class: str  # WordNet's lexicographer class: person, artifact, time, …
    head_suffix: str
    previous_word: str
    previous_tag: str
    second_previous_word: str
    second_previous_tag: str
    second_next_word: str
    second_next_tag: str
    last_mention: str  # same (sentence), recent, earlier or ""
    conjunct: str  # the tag that opens the phrase before "and" or "or"


FEATURE_NAMES: tuple[str, ...] = Features._fields

_NOUNS = {
    "NN": ("sg", "common"),
    "NNS": ("pl", "common"),
    "NNP": ("sg", "proper"),
    "NNPS": ("pl", "proper"),
}
_HEADS = {
    **_NOUNS,
    **dict.fromkeys(("JJ", "JJR", "JJS"), ("", "adjective")),
    "CD": ("", "number"),
}
_LINKS = {
    **dict.fromkeys(("WDT", "WP", "WP$", "WRB", "PRP"), "clause"),
    **dict.fromkeys(("VBN", "VBG"), "participle"),
    "POS": "'s",
}
_NO_MODIFIERS = ("", "", "", "")


def features(analysis: Analysis, phrases: Sequence[Phrase], hypernym: Hypernym) -> list[Features]:
    """The features of `phrases`, which are some of the phrases of `analysis`, in its order."""
    mentions = _last_mentions(analysis, phrases)
    return [_features(p, mention, hypernym) for p, mention in zip(phrases, mentions, strict=True)]


def _last_mentions(analysis: Analysis, phrases: Sequence[Phrase]) -> list[str]:
    mentions: list[str] = []
    seen: dict[str, int] = {}
    waiting = iter(phrases)
    phrase = next(waiting, None)
    for number, sentence in enumerate(analysis.sentences):
        lemmas = sentence.lemmas
        for index, tag in enumerate(sentence.tags):
            while phrase is not None and phrase.first == index and phrase.sentence is sentence:
                last = seen.get(lemmas[phrase.head])
                if last is None:
                    mentions.append("")
                elif last == number:
                    mentions.append("same")
                else:
                    mentions.append("recent" if number - last <= RECENT_SENTENCES else "earlier")
                phrase = next(waiting, None)
            if tag in _NOUNS:
                seen[lemmas[index]] = number
    return mentions


def _features(phrase: Phrase, mention: str, hypernym: Hypernym) -> Features:
    sentence, first, head, stop = phrase.sentence, phrase.first, phrase.head, phrase.stop
    forms, lemmas, tags = sentence.forms, sentence.lemmas, sentence.tags
    size = len(forms)
    if size - stop < 2 and forms[-1][-1].isalnum() and not FINITE_TAGS.isdisjoint(tags):
        # "I bought car" only lacks its full stop. Without one, the phrase looks like a heading.
        forms, tags, size = [*forms, "."], [*tags, "."], size + 1
    number, noun_kind = _HEADS.get(tags[head], ("", "other"))
    lemma = lemmas[head]
    nouns, modifiers, modifier_tags, modifier_synset = _modifiers(sentence, first, head, hypernym)
    verb_before = "" if phrase.verb_before is None else lemmas[phrase.verb_before]
    verb_after = "" if phrase.verb_after is None else lemmas[phrase.verb_after]
    link = "" if phrase.link is None else _LINKS.get(tags[phrase.link], forms[phrase.link])
    if phrase.post:
        post_head = lemmas[phrase.post[-1]]
        post = _modifiers(sentence, phrase.post[0], phrase.post[-1], hypernym)
    else:
        post_head, post = "", _NO_MODIFIERS
    return Features(
        hypernym(lemma, "n") if number else "",
        number,
        noun_kind,
        lemma,
        nouns,
        "NP" if phrase.preposition is None else "PP",
        "" if phrase.preposition is None else forms[phrase.preposition],
        verb_before,
        verb_before and hypernym(verb_before, "v"),
        verb_after,
        verb_after and hypernym(verb_after, "v"),
        modifier_synset,
        modifier_tags,
        "y" if link == "'s" else "n",
        modifiers,
        sentence.chunks[stop][2:] if stop < len(sentence.chunks) else "",
        forms[stop] if stop < size else END,
        tags[stop] if stop < size else END,
        link,
        post_head,
        post_head and hypernym(post_head, "n"),
        post[0],
        post[1],
        post[3],
        post[2],
        "y" if mention else "n",
        _joined(forms[first:stop]),
        forms[first] if first < head else "",
        forms[head - 1] if first < head else "",
        _joined(tags[first:stop]),
        noun_class(lemma) if number else "",
        forms[head][-3:],
        forms[first - 1] if first else START,
        tags[first - 1] if first else START,
        forms[first - 2] if first > 1 else START,
        tags[first - 2] if first > 1 else START,
        forms[stop + 1] if stop + 1 < size else END,
        tags[stop + 1] if stop + 1 < size else END,
        mention,
        "" if phrase.conjunct is None else tags[phrase.conjunct],
    )


def _modifiers(
    sentence: Sentence, first: int, head: int, hypernym: Hypernym
) -> tuple[str, str, str, str]:
    """Of the words before a head: the nouns, the others, their tags, and the last one's synset."""
    if first == head:
        return _NO_MODIFIERS
    forms, tags = sentence.forms, sentence.tags
    others = [i for i in range(first, head) if tags[i] not in _NOUNS]
    return (
        _joined([forms[i] for i in range(first, head) if tags[i] in _NOUNS]),
        _joined([forms[i] for i in others]),
        _joined([tags[i] for i in others]),
        hypernym(sentence.lemmas[others[-1]], "a") if others else "",
    )


def _joined(words: Sequence[str]) -> str:
    if len(words) > MOST_WORDS:
        words = [words[0], "…", *words[2 - MOST_WORDS :]]
    return " ".join(words)
