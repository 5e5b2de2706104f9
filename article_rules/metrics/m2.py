"""MaxMatch (Dahlmeier and Ng 2012): the F-score of the edits that agree best with gold ones."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from article_rules.metrics.gold import GoldEdit, GoldSentence
from article_rules.metrics.lattice import Lattice
from article_rules.metrics.result import Array, Result, check_beta, check_parallel, f_score, ratio
from article_rules.metrics.rewards import Edge, rewarded_edges
from article_rules.metrics.search import lightest_path


@dataclass(frozen=True, slots=True)
class M2Edit:
    """An edit read from the output: source tokens `start` to `end` became `correction`."""

    start: int
    end: int
    correction: str
    match: GoldEdit | None
    """The gold edit that makes it correct."""


@dataclass(frozen=True, slots=True)
class M2Sentence:
    annotator: int
    edits: tuple[M2Edit, ...]
    gold_edits: tuple[GoldEdit, ...]
    exact: bool
    """False if the sentence was too large a rewrite for every reading of it to be tried."""

    @property
    def correct(self) -> int:
        return sum(edit.match is not None for edit in self.edits)

    @property
    def proposed(self) -> int:
        return len(self.edits)

    @property
    def gold(self) -> int:
        return len(self.gold_edits)


class M2Result(Result):
    """`correct`, `proposed` and `gold` count edits, and `sentences` shows which they were."""

    def __init__(
        self, settings: Mapping[str, float | str], sentences: Sequence[M2Sentence]
    ) -> None:
        counts = np.array([(s.correct, s.proposed, s.gold) for s in sentences], np.float64)
        super().__init__("M2", settings, counts)
        self.sentences = tuple(sentences)
        self.correct, self.proposed, self.gold = (int(total) for total in counts.sum(axis=0))

    def _formula(self, counts: Array) -> tuple[Array, ...]:
        correct, proposed, gold = counts.T
        precision, recall = ratio(correct, proposed, 1), ratio(correct, gold, 1)
        return f_score(precision, recall, float(self.settings["beta"])), precision, recall


def score_m2(
    gold: Sequence[GoldSentence],
    output: Sequence[str],
    *,
    beta: float = 0.5,
    max_unchanged: int = 2,
) -> M2Result:
    """`max_unchanged` is the most words that one edit may span without changing them."""
    check_beta(beta)
    check_parallel(gold, output)
    if max_unchanged < 0:
        raise ValueError(f"The limit on unchanged words is {max_unchanged}. Give 0 or more.")
    correct = proposed = wanted = 0

    def merit(reading: M2Sentence) -> tuple[float, int, float]:
        """An annotator is chosen for the score of the text so far, not that of the sentence."""
        right = correct + reading.correct
        size = proposed + reading.proposed + beta**2 * (wanted + reading.gold)
        return (1 + beta**2) * right / size if size else 1, right, -size

    chosen = []
    for number, (sentence, line) in enumerate(zip(gold, output, strict=True), 1):
        try:
            best = max(_readings(sentence, line.split(), max_unchanged), key=merit)
        except ValueError as error:
            raise ValueError(f"Sentence {number}: {error}") from None
        chosen.append(best)
        correct += best.correct
        proposed += best.proposed
        wanted += best.gold
    return M2Result({"beta": beta, "max_unchanged": max_unchanged}, chosen)


def _readings(sentence: GoldSentence, output: list[str], limit: int) -> Iterator[M2Sentence]:
    """The output's edits as they best suit each annotator."""
    source = sentence.source.split()
    annotators = sorted(sentence.edits.items()) or [(0, ())]
    if source == output:
        yield from (M2Sentence(annotator, (), tuple(gold), True) for annotator, gold in annotators)
        return
    lattice = Lattice(source, output, limit)
    search = cache(partial(lightest_path, lattice))
    for annotator, gold in annotators:
        path, exact = search(rewarded_edges(lattice, gold))
        edits = tuple(_edits(lattice, path, gold))
        yield M2Sentence(annotator, edits, tuple(gold), exact and lattice.complete)


def _edits(lattice: Lattice, path: Sequence[Edge], gold: Sequence[GoldEdit]) -> Iterator[M2Edit]:
    """An edit can match only a gold edit listed after the last one matched."""
    unmatched = 0
    for first, last in path:
        start, end, words = (
            first // lattice.width,
            last // lattice.width,
            lattice.words(first, last),
        )
        match = None
        for index, edit in enumerate(gold[unmatched:], unmatched):
            if (edit.start, edit.end) == (start, end) and words in map(str.split, edit.corrections):
                match, unmatched = edit, index + 1
                break
        yield M2Edit(start, end, " ".join(words), match)
