"""Paths in the commands that a message gives the user to paste."""

import re
import shlex
import sys


def quoted(path: str) -> str:
    if sys.platform != "win32":
        return shlex.quote(path)
    # cmd.exe takes single quotes for part of the name. No name there can hold a double one.
    return path if re.fullmatch(r"[\w.:/\\-]+", path) else f'"{path}"'
