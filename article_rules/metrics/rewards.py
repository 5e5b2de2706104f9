"""The edges of a lattice that match an annotator's edits."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from article_rules.metrics.gold import GoldEdit
from article_rules.metrics.lattice import Lattice

Edge = tuple[int, int]


def rewarded_edges(lattice: Lattice, gold: Sequence[GoldEdit]) -> frozenset[Edge]:
    edges: set[Edge] = set()
    insertions = defaultdict(list)
    for edit in gold:
        if edit.start == edit.end:
            insertions[edit.start].append(edit)
        else:
            edges.update(edge for edge in _spelling(lattice, edit) if lattice.has_edge(*edge))
    for edits in insertions.values():
        edges.update(_insertions(lattice, edits))
    return frozenset(edges)


def _spelling(lattice: Lattice, edit: GoldEdit) -> Iterator[Edge]:
    """The pairs of places with the edit's span and one of its corrections."""
    for words in map(str.split, edit.corrections):
        for start in lattice.rows[edit.start]:
            column = start % lattice.width
            if lattice.output[column : column + len(words)] == words:
                yield start, start + (edit.end - edit.start) * lattice.width + len(words)


def _insertions(lattice: Lattice, gold: Sequence[GoldEdit]) -> Iterator[Edge]:
    """Each gold insertion at one position rewards one edge at most.

    The edges are sorted, then tried from the front and the back in turn. A run of n inserted words
    has n² / 2 edges, so the scan jumps from match to match by their ranks in that order.
    """
    first_rank, run, total = _rank_insertions(lattice, gold[0].start)
    matches = [
        (first_rank[start] + end - start - 1, index, start, end)
        for index, edit in enumerate(gold)
        for start, end in _spelling(lattice, edit)
        if 0 < end - start <= run.get(start, 0)
    ]
    front, back, fronts_turn = 0, total - 1, True
    while matches := [match for match in matches if front <= match[0] <= back]:
        first, last = min(matches), max(matches)
        front_misses, back_misses = first[0] - front, back - last[0]
        if front_misses < back_misses + fronts_turn:
            _, index, start, end = first
            back -= front_misses + (not fronts_turn)
            front, fronts_turn = first_rank.get(end, total), True
            matches = [match for match in matches if match[1] > index]
        else:
            _, index, start, end = last
            front += back_misses + fronts_turn
            back, fronts_turn = first_rank.get(start - 1, -1), False
            matches = [match for match in matches if match[1] < index]
        yield start, end


def _rank_insertions(lattice: Lattice, position: int) -> tuple[dict[int, int], dict[int, int], int]:
    """The rank of each node's first insertion edge, its number of them, and their total."""
    run: dict[int, int] = {}
    for node in lattice.rows[position]:
        if node % lattice.width < lattice.width - 1 and (1, 0) in lattice.steps[node]:
            run[node] = run.get(node + 1, 0) + 1
    first_rank, total = {}, 0
    for node in reversed(run):
        first_rank[node] = total
        total += run[node]
    return first_rank, run, total
