"""M²'s edit lattice. Merged edges are far too many to store, so they are made on demand."""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush

from article_rules.metrics.alignment import Row, cheapest_steps

Step = tuple[int, int]
"""What a step adds to a node's number, and how many words it keeps: 0 or 1."""

_MAX_CELLS = 20_000**2
_MAX_NODES = 260_000
_BAND_NODES = 100_000


class Lattice:
    """A node is numbered `source position * width + output position`."""

    def __init__(self, source: Sequence[str], output: list[str], max_unchanged: int) -> None:
        if len(source) * len(output) > _MAX_CELLS:
            raise ValueError(
                f"{len(source):,} tokens against {len(output):,} are too many to align. "
                "Put each sentence on its own line."
            )
        self.output, self.max_unchanged = output, max_unchanged
        self.width = len(output) + 1
        self.end = len(source) * self.width + len(output)
        plain = cheapest_steps(source, output, 1)
        rows = cheapest_steps(source, output, 2)
        for position, (one, two) in enumerate(zip(plain, rows, strict=True)):
            rows[position] = Row(one[0] | two[0], one[1] | two[1], one[2] | two[2])
        nodes = [row.nodes for row in rows]
        self.complete = sum(map(int.bit_count, nodes)) <= _MAX_NODES
        if not self.complete:
            nodes = [row & band for row, band in zip(nodes, _band(plain), strict=True)]
        self.steps: dict[int, tuple[Step, ...]] = {self.end: ()}
        """The steps from each node, last node first."""
        self.rows: list[list[int]] = [[] for _ in rows]
        """The nodes at each source position, last node first."""
        self.rows[-1].append(self.end)
        self._connect(source, rows, nodes)

    def _connect(self, source: Sequence[str], rows: Sequence[Row], nodes: Sequence[int]) -> None:
        steps, width = self.steps, self.width
        shared: dict[tuple[Step, ...], tuple[Step, ...]] = {}
        for position in reversed(range(len(rows))):
            (insert, delete, diagonal), left = rows[position], nodes[position]
            while left:
                column = left.bit_length() - 1
                bit, node = 1 << column, position * width + column
                left ^= bit
                found: tuple[Step, ...] = ()
                if insert & bit and node + 1 in steps:
                    found += ((1, 0),)
                if delete & bit and node + width in steps:
                    found += ((width, 0),)
                if diagonal & bit and node + width + 1 in steps:
                    found += ((width + 1, source[position] == self.output[column]),)
                if found:
                    steps[node] = shared.setdefault(found, found)
                    self.rows[position].append(node)

    def edits_from(self, start: int, corner: int) -> Iterator[tuple[int, int]]:
        """End and length of each edge that changes something, in order, in the box to `corner`.

        Of the ways to reach a node only the first shortest is extended, even if another keeps
        fewer words. That is the reference scorer's rule, and its counts depend on it.
        """
        steps, width, last_column = self.steps, self.width, corner % self.width
        stored, queue = {start: (0, 0)}, [start]
        while queue:
            node = heappop(queue)
            length, kept = stored.pop(node)
            if kept < length:
                yield node, length
            for offset, keeps in steps[node]:
                end = node + offset
                if end > corner or end % width > last_column:
                    continue
                if length and kept + keeps > self.max_unchanged:
                    continue
                if end not in stored:
                    heappush(queue, end)
                elif stored[end][0] <= length + 1:
                    continue
                stored[end] = length + 1, kept + keeps

    def keep_from(self, node: int) -> int | None:
        """Where the step that keeps the next word ends, if there is one."""
        steps = self.steps[node]
        return node + steps[-1][0] if steps and steps[-1][1] else None

    def has_edge(self, start: int, end: int) -> bool:
        if end not in self.steps:
            return False
        return end == self.keep_from(start) or any(
            node == end for node, _ in self.edits_from(start, end)
        )

    def words(self, start: int, end: int) -> list[str]:
        return self.output[start % self.width : end % self.width]


def _band(rows: Sequence[Row]) -> Iterator[int]:
    """For each row, the columns near one cheapest alignment."""
    margin, column = max(2, _BAND_NODES // (2 * len(rows))), 0
    for row in rows:
        first = max(0, column - margin)
        while (row.insert & ~row.diagonal) >> column & 1:
            column += 1
        yield (2 << column + margin) - (1 << first)
        column += row.diagonal >> column & 1
