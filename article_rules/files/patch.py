"""A correction as a unified diff, for `patch` or `git apply`. Bytes, so any encoding applies."""

import os
import re
from difflib import SequenceMatcher
from itertools import groupby
from pathlib import Path
from typing import Any

_LINE = re.compile(rb"[^\n]*\n|[^\n]+")
_NEEDS_QUOTES = re.compile(rb'[\0-\x1f\x7f"\\]')


class _InStep(SequenceMatcher[bytes]):
    """Compares each line with that of the same number: linear, where difflib is quadratic."""

    def __init__(self, old: list[bytes], new: list[bytes]) -> None:
        super().__init__(None, (), ())
        self._kept = list(map(bytes.__eq__, old, new))

    def get_opcodes(self) -> list[Any]:
        opcodes, start = [], 0
        for kept, run in groupby(self._kept):
            stop = start + len(list(run))
            opcodes.append(("equal" if kept else "replace", start, stop, start, stop))
            start = stop
        return opcodes


def patch(before: bytes, after: bytes, path: Path) -> bytes:
    if before == after:
        return b""
    old, new = _LINE.findall(before), _LINE.findall(after)
    matcher = _InStep(old, new) if len(old) == len(new) else SequenceMatcher(None, old, new)
    name = _name(path)
    # The tab tells `patch` where a name with blanks ends.
    lines = [b"--- %s\t\n+++ %s\t\n" % (name, name)]
    for hunk in matcher.get_grouped_opcodes():
        (_, old_start, _, new_start, _), (_, _, old_stop, _, new_stop) = hunk[0], hunk[-1]
        lines.append(
            b"@@ -%d,%d +%d,%d @@\n"
            % (old_start + 1, old_stop - old_start, new_start + 1, new_stop - new_start)
        )
        for kind, old_from, old_to, new_from, new_to in hunk:
            lines += _signed(b" " if kind == "equal" else b"-", old[old_from:old_to])
            if kind != "equal":
                lines += _signed(b"+", new[new_from:new_to])
    return b"".join(lines)


def _name(path: Path) -> bytes:
    """Neither tool follows a link. With "./" in front, -p0 and -p1 both find the file."""
    real, here = Path(os.path.realpath(path)), os.path.realpath(Path.cwd())
    inside = real.is_relative_to(here)
    name = os.fsencode(f"./{real.relative_to(here).as_posix()}" if inside else real)
    escaped = _NEEDS_QUOTES.sub(lambda match: b"\\%03o" % match[0][0], name)
    return name if escaped == name else b'"%s"' % escaped


def _signed(sign: bytes, lines: list[bytes]) -> list[bytes]:
    return [
        sign + line + (b"" if line.endswith(b"\n") else b"\n\\ No newline at end of file\n")
        for line in lines
    ]
