"""A correction as a unified diff, for `patch -p0` or `git apply -p0`."""

import re
from itertools import groupby

CONTEXT_LINES = 3
_LINE = re.compile(r"[^\n]*\n|[^\n]+")


def patch(before: str, after: str, name: str) -> str:
    """Corrections never add or remove a line, so lines are compared in step, in linear time."""
    old, new = _LINE.findall(before), _LINE.findall(after)
    hunks: list[range] = []
    for index, (old_line, new_line) in enumerate(zip(old, new, strict=True)):
        if old_line != new_line:
            start = max(index - CONTEXT_LINES, 0)
            if hunks and start <= hunks[-1].stop:
                start = hunks.pop().start
            hunks.append(range(start, min(index + 1 + CONTEXT_LINES, len(old))))
    if not hunks:
        return ""
    # The tab tells `patch` where a name with blanks ends.
    lines = [f"--- {name}\t\n", f"+++ {name}\t\n"]
    for hunk in hunks:
        place = f"{hunk.start + 1},{len(hunk)}"
        lines.append(f"@@ -{place} +{place} @@\n")
        for same, group in groupby(hunk, lambda i: old[i] == new[i]):
            run = list(group)
            sides = [(" ", old)] if same else [("-", old), ("+", new)]
            lines += [_signed(sign, side[i]) for sign, side in sides for i in run]
    return "".join(lines)


def _signed(sign: str, line: str) -> str:
    return sign + line + ("" if line.endswith("\n") else "\n\\ No newline at end of file\n")
