"""Which article each context had in the corrected essays that a ranker learnt from.

Learners write of other things than native corpora do, and teachers accept some of their habits.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from article_rules.rules.keys import context_keys
from article_rules.rules.matcher import Matches
from article_rules.rules.shapes import shape

MEMORY_SHAPES = (
    shape("head number"),
    shape("head number previous_word"),
    shape("head number verb_before preposition"),
    shape("phrase"),
    shape("phrase previous_word"),
    shape("phrase next_word"),
    shape("first_modifier number noun_kind"),
    shape("tag_pattern previous_word"),
    shape("number noun_kind previous_word second_previous_word"),
    shape("number noun_kind next_word second_next_word"),
)


@dataclass(frozen=True, slots=True, eq=False)
class Memory:
    keys: NDArray[np.int64]  # sorted
    counts: NDArray[np.uint16]  # [key, article]

    def recall(self, keys: NDArray[np.int64]) -> NDArray[np.float32]:
        if not len(self.keys):
            return np.zeros((*keys.shape, 3), np.float32)
        places = np.minimum(np.searchsorted(self.keys, keys), len(self.keys) - 1)
        found = self.keys[places] == keys
        return np.asarray(self.counts[places] * found[..., None], np.float32)


NO_MEMORY = Memory(np.zeros(0, np.int64), np.zeros((0, 3), np.uint16))


def memory_keys(matches: Matches) -> NDArray[np.int64]:
    if set(MEMORY_SHAPES) <= set(matches.shapes):
        return matches.keys[:, [matches.shapes.index(each) for each in MEMORY_SHAPES]]
    return context_keys(matches.features, MEMORY_SHAPES)
