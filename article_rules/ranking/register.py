"""What kind of text a phrase stands in, from a personal essay to a technical manual.

Teachers let pass in an essay what an editor would mend in a paper. The user names no domain, so
the ranker goes by the words. None of these measures sees an article.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import chain
from math import log

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.phrase import Analysis, Phrase
from article_rules.analysis.text.tokens import SYMBOL

_PERSONAL = ("i", "me", "my", "he", "him", "his", "she", "her")
_PEOPLE = ("people", "they", "their", "our", "your")
_LONG_WORD = 9
_USUAL_SHARES = (0.02, 0.015, 0.003, 0.07)
_PRIOR_WORDS = 40
"""A text much shorter than this counts as neither kind."""
MEASURES = len(_USUAL_SHARES) + 4


def register(analysis: Analysis, phrases: Sequence[Phrase]) -> NDArray[np.float32]:
    """A row for each phrase: the document's measures, then where code or maths stands by it."""
    counts = Counter(chain.from_iterable(each.forms for each in analysis.sentences))
    found = (
        sum(counts[form] for form in _PERSONAL),
        sum(counts[form] for form in _PEOPLE),
        counts[SYMBOL],
        sum(count for form, count in counts.items() if len(form) >= _LONG_WORD),
    )
    words = counts.total() + _PRIOR_WORDS
    of_document = [
        log((count / usual + _PRIOR_WORDS) / words + 0.2) / 2
        for count, usual in zip(found, _USUAL_SHARES, strict=True)
    ]
    rows = [(*of_document, *_symbols(phrase)) for phrase in phrases]
    return np.array(rows, np.float32).reshape(-1, MEASURES)


def _symbols(phrase: Phrase) -> tuple[bool, bool, bool, bool]:
    forms = phrase.sentence.forms
    return (
        SYMBOL in forms,
        forms[phrase.first] == SYMBOL,
        forms[phrase.head] == SYMBOL,
        phrase.first == phrase.head,
    )
