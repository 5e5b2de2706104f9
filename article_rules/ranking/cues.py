"""What the ranker knows of a phrase besides its rules: above all, reasons to distrust them."""

from collections.abc import Sequence
from math import log

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.features import Features
from article_rules.analysis.phrase import FINITE_TAGS, Kind, Phrase, Sentence

_TAG_GROUPS = {
    tag: group
    for group, tags in enumerate(
        (
            "<s> </s> .",
            ", :",
            "CC",
            "IN",
            "TO",
            "VBZ",
            "VBP VB",
            "VBD MD",
            "VBG VBN",
            "NN NNS NNP NNPS CD",
            "JJ JJR JJS RB",
            "WDT WP WRB PRP",
            "POS",
            "`` '' -LRB- -RRB-",
        )
    )
    for tag in tags.split()
}
_OTHER_TAG = max(_TAG_GROUPS.values()) + 1
_MENTIONS = {"": 0, "same": 1, "recent": 2, "earlier": 3}
_CHOICES = (_OTHER_TAG + 1, _OTHER_TAG + 1, len(_MENTIONS))
_MEASURES = 27
CUES = sum(_CHOICES) + _MEASURES


def cues(phrases: Sequence[Phrase], features: Sequence[Features]) -> NDArray[np.float32]:
    """A row of `CUES` numbers for each phrase, all roughly between 0 and 1."""
    choices, measures = [], []
    sentence: Sentence | None = None
    for phrase, values in zip(phrases, features, strict=True):
        if phrase.sentence is not sentence:
            sentence = phrase.sentence
            forms, words, tags = sentence.forms, sentence.words, sentence.tags
            vocabulary = sentence.vocabulary
            rarest, capitalised = len(vocabulary) or 1, vocabulary.capitalised
            # One more entry stands for both the word before the first and that after the last.
            unknown = [form not in vocabulary and form.isalpha() for form in forms] + [False]
            certain = [*sentence.certainties.tolist(), 1.0]
            of_sentence = (
                log(len(forms)) / 4,
                4 * sum(unknown) / len(unknown),
                5 - 5 * sum(certain) / len(certain),
                FINITE_TAGS.isdisjoint(tags),
                # A heading. With a verb it is rather a sentence that is still being typed.
                FINITE_TAGS.isdisjoint(tags) and forms[-1][-1].isalnum(),
            )
        first, head, stop = phrase.first, phrase.head, phrase.stop
        rank = vocabulary.get(forms[head], rarest)
        choices.append(
            (
                _TAG_GROUPS.get(values.previous_tag, _OTHER_TAG),
                _TAG_GROUPS.get(values.next_tag, _OTHER_TAG),
                _MENTIONS[values.last_mention],
            )
        )
        measures.append(
            (
                *of_sentence,
                values.number == "sg",
                values.number == "pl",
                values.noun_kind == "proper",
                phrase.kind is Kind.STRAY,
                log(stop - first),
                "JJ" in values.modifier_tags,
                "JJS" in values.tag_pattern or "RBS" in values.tag_pattern,
                bool(values.other_nouns),
                values.post_phrase == "of",
                unknown[head],
                any(unknown[first:head]),
                unknown[first - 1] or unknown[stop],
                1 - certain[head],
                1 - min(certain[first:stop]),
                1 - certain[first - 1],
                1 - certain[stop],
                log(rank) / 10,
                # A noun that is mostly plural more likely lacks its "s" than its article.
                log(vocabulary.get(_plural(forms[head]), rarest) / rank) / 3,
                head > 0 and words[head].istitle() and rank < rarest and not capitalised[rank],
                words[head].islower() and rank < rarest and capitalised[rank],
                phrase.conjunct is not None,
                phrase.conjunct in sentence.articles,
            )
        )
    rows = np.zeros((len(phrases), CUES), np.float32)
    if phrases:
        columns = np.array(choices) + np.cumsum([0, *_CHOICES[:-1]])
        rows[np.arange(len(rows))[:, None], columns] = 1
        rows[:, -_MEASURES:] = measures
    return rows


def sentence_lengths(rows: NDArray[np.float32]) -> NDArray[np.float32]:
    """In tokens other than articles, read back from the first of the measures."""
    lengths: NDArray[np.float32] = np.rint(np.exp(4 * rows[:, -_MEASURES]))
    return lengths


def _plural(noun: str) -> str:
    if noun.endswith("y") and noun[-2:-1] not in "aeiou":
        return f"{noun[:-1]}ies"
    return f"{noun}es" if noun.endswith(("s", "x", "ch", "sh")) else f"{noun}s"
