"""The field's scorers, applied to the article changes alone."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from article_rules.evaluation.learner import Compared
from article_rules.metrics import (
    GoldEdit,
    GoldSentence,
    mean_reciprocal_rank,
    score_gleu,
    score_green,
    score_m2,
)

_STOPS = (".", "?", "!")
_LONGEST_SENTENCE = 400
"""Words. Text without punctuation is cut here, because aligning takes quadratic time."""


def scores(essays: Sequence[Compared]) -> dict[str, float | None]:
    sentences = [(each, slots) for each in essays for slots in _sentences(each.slots.words)]
    gold = [_gold(each, slots) for each, slots in sentences]
    source = [sentence.source for sentence in gold]
    output = [_line(each, slots, each.chosen) for each, slots in sentences]
    # An essay with fewer references than others repeats its own.
    references = [
        [_line(each, slots, each.references[n % len(each.references)]) for each, slots in sentences]
        for n in range(max(len(each.references) for each in essays))
    ]
    return {
        "m2": score_m2(gold, output).score,
        "green": score_green(source, references, output).score,
        "gleu": score_gleu(source, references, output).score,
        "mrr_errors": _mrr(essays, errors_only=True),
        "mrr_all": _mrr(essays, errors_only=False),
    }


def _sentences(words: Sequence[str]) -> Iterator[range]:
    """The slots of each sentence. The last also has the slot at the end of the text."""
    starts = [0]
    for slot in range(1, len(words)):
        ended = words[slot - 1] in _STOPS and words[slot] not in _STOPS
        if ended or slot - starts[-1] == _LONGEST_SENTENCE:
            starts.append(slot)
    return (range(start, stop) for start, stop in pairwise([*starts, len(words) + 1]))


def _line(each: Compared, slots: range, articles: Sequence[str]) -> str:
    words = each.slots.words
    return " ".join(t for slot in slots for t in (articles[slot], *words[slot : slot + 1]) if t)


def _gold(each: Compared, slots: range) -> GoldSentence:
    edits: dict[int, list[GoldEdit]] = {number: [] for number in range(len(each.references))}
    start = 0
    for slot in slots:
        written = each.slots.articles[slot]
        end = start + len(written.split())
        for number, reference in enumerate(each.references):
            if reference[slot] != written:
                edits[number].append(GoldEdit(start, end, (reference[slot],)))
        start = end + 1
    return GoldSentence(_line(each, slots, each.slots.articles), edits)


def _mrr(essays: Sequence[Compared], *, errors_only: bool) -> float | None:
    ranks: list[int | None] = []
    for each in essays:
        opinions = each.correction.opinions
        if opinions is None:
            return None
        for slot, written in enumerate(each.slots.articles):
            wanted = set(each.wanted(slot))
            if written not in wanted or (slot in opinions and not errors_only):
                candidates = opinions[slot].candidates if slot in opinions else ()
                right = (n for n, words in enumerate(candidates, 1) if wanted.intersection(words))
                ranks.append(next(right, None))
    return mean_reciprocal_rank(ranks).score if ranks else None
