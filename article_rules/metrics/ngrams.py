"""The n-grams of parallel texts, counted for many sentences at once."""

from collections.abc import Callable, Sequence
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from article_rules.metrics.result import Array, check_parallel

Counts = NDArray[np.intp]
Tally = Callable[[Counts, Counts, Counts], Sequence[Counts]]
"""From each n-gram's count in source, reference and output to what a metric sums."""

_BATCH_SENTENCES = 64


def tally_ngrams(
    source: Sequence[str],
    references: Sequence[Sequence[str]],
    output: Sequence[str],
    tally: Tally,
    unit: str,
    order: int,
) -> Array:
    """The sums of `tally`, indexed by sentence, reference, order and then as it returns them."""
    if unit not in ("word", "char"):
        raise ValueError(f"The unit is {unit!r}. Give 'word' or 'char'.")
    if not 1 <= order <= 1000:
        raise ValueError(f"The order is {order}. Give a number from 1 to 1000.")
    if not references:
        raise ValueError("There is no reference. Give at least one.")
    texts = [source, output, *references]
    check_parallel(*texts)
    batches = []
    for at in range(0, len(source), _BATCH_SENTENCES):
        lines = [line for text in texts for line in text[at : at + _BATCH_SENTENCES]]
        units = [line.split() if unit == "word" else line for line in lines]
        batches.append(_tally_batch(units, len(texts), tally, order))
    return np.concatenate(batches)


def _tally_batch(lines: Sequence[Sequence[str]], texts: int, tally: Tally, order: int) -> Array:
    size = len(lines) // texts
    flat = list(chain.from_iterable(lines))
    numbers = {unit: number for number, unit in enumerate(dict.fromkeys(flat))}
    units = np.fromiter(map(numbers.__getitem__, flat), np.int64, len(flat))
    lengths = [len(line) for line in lines]
    text, sentence = np.divmod(np.repeat(np.arange(len(lines)), lengths), size)
    line_end = np.repeat(np.cumsum(lengths), lengths)

    # An n-gram is numbered by its first n - 1 units and its last. Starting from the sentence's
    # number keeps the n-grams of different sentences apart.
    starts, grams = np.arange(len(units)), sentence
    sums = []
    for n in range(order):
        fits = starts + n < line_end[starts]
        starts = starts[fits]
        kinds, grams = np.unique(
            grams[fits] * len(numbers) + units[starts + n], return_inverse=True
        )
        owner = np.zeros(len(kinds), np.intp)
        owner[grams] = sentence[starts]
        source, output, *references = np.bincount(
            text[starts] * len(kinds) + grams, minlength=texts * len(kinds)
        ).reshape(texts, len(kinds))
        sums.append(
            [
                [np.bincount(owner, part, size) for part in tally(source, reference, output)]
                for reference in references
            ]
        )
    return np.array(sums, np.float64).transpose(3, 1, 0, 2)
