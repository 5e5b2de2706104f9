"""M² word for word from its definition, with every edge stored. Slow, and plainly right."""

from functools import cache


def lightest_readings(source, output, gold, limit):
    """The edits of every lightest path, each with its number of correct ones."""
    steps = _steps(source, output, 1) | _steps(source, output, 2)
    edges = _merged(steps, limit)

    def edit(edge):
        (start, first), (end, last) = edge
        return start, end, " ".join(output[first:last])

    def matches(made, wanted):
        return made[:2] == (wanted.start, wanted.end) and made[2] in wanted.corrections

    rewarded = {e for e in edges if e[0][0] < e[1][0] and any(matches(edit(e), g) for g in gold)}
    for position in range(len(source) + 1):
        here = sorted(e for e in edges if e[0][0] == e[1][0] == position)
        wanted = [g for g in gold if g.start == g.end == position]
        rewarded |= _scan(here, wanted, lambda e, g: matches(edit(e), g))

    @cache
    def lightest(node):
        options = []
        for edge, (length, kept) in edges.items():
            if edge[0] == node:
                weight = -1000 * len(edges) if edge in rewarded else 1000 * length + (kept < length)
                made = (edit(edge),) if kept < length else ()
                rest, paths = lightest(edge[1])
                options += [(weight + rest, made + path) for path in paths]
        least = min(options, default=(0,))[0]
        return least, {path for weight, path in options if weight == least} or {()}

    def correct(path):
        count, last = 0, -1
        for made in path:
            if found := [i for i, g in enumerate(gold) if i > last and matches(made, g)]:
                count, last = count + 1, found[0]
        return count

    return {(path, correct(path)) for path in lightest((0, 0))[1]}


def _steps(source, output, substitution):
    def arrivals(i, j):
        if i:
            yield (i - 1, j), 1
        if j:
            yield (i, j - 1), 1
        if i and j:
            yield (i - 1, j - 1), 0 if source[i - 1] == output[j - 1] else substitution

    @cache
    def distance(node):
        return min((distance(before) + cost for before, cost in arrivals(*node)), default=0)

    steps, waiting = {}, [(len(source), len(output))]
    for node in waiting:
        for before, cost in arrivals(*node):
            if distance(before) + cost == distance(node) and (before, node) not in steps:
                steps[before, node] = (1, int(cost == 0))
                waiting.append(before)
    return steps


def _merged(steps, limit):
    edges = dict(steps)
    for k in sorted({node for step in steps for node in step}):
        onward = [(v, keeps) for (start, v), (_, keeps) in steps.items() if start == k]
        for u, (length, kept) in [(u, value) for (u, end), value in edges.items() if end == k]:
            for v, keeps in onward:
                if kept + keeps <= limit and ((u, v) not in edges or length + 1 < edges[u, v][0]):
                    edges[u, v] = (length + 1, kept + keeps)
    return {edge: (n, kept) for edge, (n, kept) in edges.items() if n == 1 or kept < n}


def _scan(edges, gold, matches):
    rewarded, side = set(), 0
    while edges:
        edge = edges.pop(side)
        found = [i for i, wanted in enumerate(gold) if matches(edge, wanted)]
        if not found:
            side = -1 - side
            continue
        rewarded.add(edge)
        gold = gold[found[0] + 1 :] if side == 0 else gold[: found[-1]]
        while edges and edges[side][side] != edge[-1 - side]:
            edges.pop(side)
    return rewarded
