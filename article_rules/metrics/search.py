"""The lightest path through a lattice, by A*, which looks at few of the merged edges."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from heapq import heappop, heappush

from article_rules.metrics.lattice import Lattice
from article_rules.metrics.rewards import Edge

# Weights are in thousandths, so that sums are exact: a step weighs 1000 and an edit 1 more.
_STEP = 1000
_MAX_VISITS = 1_000_000


def lightest_path(lattice: Lattice, rewarded: Collection[Edge]) -> tuple[list[Edge], bool]:
    """The path's edges other than keeps, and whether it is certain to be the lightest."""
    reward = -2 * _STEP * len(lattice.steps)
    matches = defaultdict(list)
    for start, end in sorted(rewarded):
        matches[start].append(end)
    to_go = _lower_bounds(lattice, matches, reward)

    def edges(start: int) -> Iterator[tuple[int, int]]:
        for end in matches.get(start, ()):
            yield end, reward
        if kept := lattice.keep_from(start):
            yield kept, _STEP
        for end, length in lattice.edits_from(start, lattice.end):
            yield end, _STEP * length + 1

    weight, previous = {0: 0}, {0: 0}
    unread: dict[int, Iterator[tuple[int, int]]] = {}
    # Among equals the node furthest on comes first, so a right bound leads straight to the end.
    queue, visits, exact = [(to_go[0], 0)], 0, True
    while queue[0][1] != -lattice.end:
        bound, node = queue[0][0], -queue[0][1]
        if bound > weight[node] + to_go[node]:
            heappop(queue)
            continue
        if visits > _MAX_VISITS and node not in unread:
            # Out of time: from here on no edge is taken back.
            queue, exact = [queue[0]], False
            weight, unread = {node: weight[node]}, {}
        if node not in unread:
            unread[node] = edges(node)
        for end, cost in unread[node]:
            visits += 1
            total = weight[node] + cost
            if end not in weight or total < weight[end]:
                weight[end], previous[end] = total, node
                heappush(queue, (total + to_go[end], -end))
                if total + to_go[end] == bound:
                    break
        else:
            heappop(queue)

    path, end = [], lattice.end
    while end:
        start = previous[end]
        if end != lattice.keep_from(start):
            path.append((start, end))
        end = start
    return path[::-1], exact


def _lower_bounds(
    lattice: Lattice, matches: Mapping[int, Sequence[int]], reward: int
) -> dict[int, int]:
    """Each node's weight to the end if every run of steps with few enough keeps were an edge."""
    closed = lattice.max_unchanged + 1
    to_go = {lattice.end: 0}
    # The fewest words kept by an edit that starts a lightest path from the node.
    kept = {lattice.end: closed}
    for node, steps in lattice.steps.items():
        options = []
        for offset, keeps in steps:
            end = node + offset
            if kept[end] + keeps < closed:
                options.append((to_go[end] + _STEP, kept[end] + keeps))
            else:
                options.append(
                    (to_go[end] + _STEP, closed) if keeps else (to_go[end] + _STEP + 1, 0)
                )
        if node in matches:
            options += [(to_go[end] + reward, closed) for end in matches[node]]
        if options:
            to_go[node], kept[node] = min(options)
    return to_go
