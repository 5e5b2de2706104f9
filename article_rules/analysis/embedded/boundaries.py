"""Mends where noun chunks begin, from where the tagger expects an article.

The chunk labels are learnt from a few hundred thousand words and the expectation from tens of
millions, so where they disagree the expectation is the better guide. Neither sees the articles
that are written.
"""

from collections.abc import Sequence

from article_rules.analysis.chunking import DETERMINER_TAGS, NOUN_TAGS

EXPECTED = 0.25
"""The chance of an article before a word at which a phrase is taken to begin there."""
SURE = 0.6
_MODIFIERS = frozenset(("JJ", "JJR", "JJS", "RB", "RBR", "RBS", "VBN", "VBG", "VBD"))
_BETWEEN = _MODIFIERS | {"CC", ",", "HYPH"}
_AS_NOUN = {"VB": "NN", "VBP": "NN", "VBZ": "NNS"}
_MOST_MODIFIERS = 6


def mend_boundaries(tags: list[str], chunks: list[str], chances: Sequence[float]) -> None:
    """Changes `chunks` in place, and `tags` where a noun was taken for a verb."""
    start = 0
    for index, chance in enumerate(chances):
        label = chunks[index]
        if label == "I-NP" and not (index and chunks[index - 1].endswith("-NP")):
            start = index - 1 if index and tags[index - 1] in _MODIFIERS else index
            chunks[start] = "B-NP"
        elif label == "B-NP":
            start = index
        if chance < EXPECTED or chunks[index] == "B-NP":
            continue
        if label != "I-NP":
            _open(tags, chunks, index, chance)
            start = index
        elif tags[index - 1] in NOUN_TAGS or tags[index - 1] == "PRP":
            if chance >= SURE:  # gave children [the] toys
                chunks[index], start = "B-NP", index
        elif chance > chances[start] and tags[start] not in DETERMINER_TAGS:  # how big [a] house
            chunks[start : index + 1] = [*["O"] * (index - start), "B-NP"]
            start = index


def _open(tags: list[str], chunks: list[str], first: int, chance: float) -> None:
    """Starts a chunk at `first`, and joins it to the nouns that it modifies."""
    tag = tags[first]
    if not tag[0].isalpha() or tag in DETERMINER_TAGS:
        return
    if chance >= SURE:
        tags[first] = _AS_NOUN.get(tag, tag)
    elif tag not in _MODIFIERS and tag not in NOUN_TAGS:
        return
    chunks[first] = "B-NP"
    for later in range(first + 1, min(first + _MOST_MODIFIERS, len(tags))):
        if chunks[later].endswith("-NP"):
            if tags[later] not in DETERMINER_TAGS and (tag in _MODIFIERS or later == first + 1):
                chunks[first + 1 : later + 1] = ["I-NP"] * (later - first)
                return
            break
        if tags[later] not in _BETWEEN:
            break
    if tag.startswith("RB") and chunks[first + 1 : first + 2] == ["B-ADJP"]:
        chunks[first + 1] = "I-NP"
