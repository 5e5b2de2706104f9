"""Every step on a cheapest alignment of two sentences.

A row of the table of edit distances is held as integers with one bit for each column, so that
10,000 tokens against 10,000 take megabytes and a fraction of a second.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple


class Row(NamedTuple):
    """At one source position, the output positions where each kind of step starts."""

    insert: int
    delete: int
    diagonal: int
    """Keeps and substitutions."""

    @property
    def nodes(self) -> int:
        return self.insert | self.delete | self.diagonal


_Arrivals = tuple[int, int, int]
"""The columns that an insertion, a deletion and a diagonal step reach at their least cost."""


def cheapest_steps(source: Sequence[str], output: Sequence[str], substitution: int) -> list[Row]:
    """Insertion and deletion cost 1, and `substitution` is 1 or 2."""
    columns = dict.fromkeys(source, 0)
    for position, word in enumerate(output):
        if word in columns:
            columns[word] |= 1 << position
    equal, full = [columns[word] for word in source], (1 << len(output)) - 1
    later_rows = _levenshtein if substitution == 1 else _common_subsequence
    table = [(full << 1, 0, 0), *later_rows(equal, full)]

    rows = []
    reached, deletes, diagonals = 1 << len(output), 0, 0
    while table:
        insert, delete, diagonal = table.pop()
        run, length = insert, 1
        while more := reached & run:
            reached |= more >> length
            run &= run << length
            length *= 2
        rows.append(Row((reached & insert) >> 1, deletes, diagonals))
        deletes, diagonals = reached & delete, (reached & diagonal) >> 1
        reached = deletes | diagonals
    return rows[::-1]


def _levenshtein(equal: Sequence[int], full: int) -> Iterator[_Arrivals]:
    """Myers's algorithm: where the distance rises and falls, along a row and from the last."""
    rises, falls = full, 0
    for same in equal:
        level = ((((same & rises) + rises) ^ rises) | same | falls) & full
        rises_down = (falls | (full & ~(level | rises))) << 1 | 1
        falls_down = (level & rises) << 1
        rises, falls = (falls_down | ~(level | rises_down)) & full, level & rises_down
        yield rises << 1, rises_down, (same | (full & ~level)) << 1


def _common_subsequence(equal: Sequence[int], full: int) -> Iterator[_Arrivals]:
    """When substitution costs 2, the cheapest alignments are those that keep most words."""
    flat = full
    for same in equal:
        kept = flat & same
        # The carries of this sum are the columns that keep one word more than the row above.
        total = flat + kept
        flat_down = ~(total ^ flat ^ kept) & (full << 1 | 1)
        flat = (total | (flat - kept)) & full
        yield flat << 1, flat_down, (same | (flat & flat_down)) << 1
