"""SQLite's connection to a rule base's file, on each platform."""

import os
import sqlite3
import sys
from contextlib import closing
from pathlib import Path, PurePath
from urllib.parse import quote

from article_rules.shipped import shipped

LOCK_SECONDS = 5.0
"""How long another program's writing is waited for."""
MOST_MEMORY_BYTES = 128 << 20

_LOCKED = (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED)
_OUT_OF_REACH = (
    sqlite3.SQLITE_CANTOPEN,
    sqlite3.SQLITE_IOERR,
    sqlite3.SQLITE_PERM,
    sqlite3.SQLITE_READONLY,
)


def read_only(path: Path) -> sqlite3.Connection:
    address = f"{uri(path.resolve())}?mode=ro"
    return sqlite3.connect(address, LOCK_SECONDS, uri=True, check_same_thread=False)


def uri(path: PurePath) -> str:
    r"""`as_uri` makes the server of \\server\share the URI's host, and SQLite allows none."""
    name = quote(os.fsencode(path.as_posix()), safe="/:")
    return f"file://{name}" if name.startswith("/") else f"file:///{name}"


def should_let_go(path: Path, size: int) -> bool:
    """Windows replaces no open file, so a server or an editor would stand in a rebuild's way."""
    return sys.platform == "win32" and size <= MOST_MEMORY_BYTES and path != shipped(path.name)


def moved_to_memory(file: sqlite3.Connection) -> sqlite3.Connection:
    """`file` is closed."""
    memory = sqlite3.connect(":memory:", check_same_thread=False)
    with closing(file):
        # This takes the lock or gives up in time, whereas `backup` would wait for ever.
        file.executescript("BEGIN; SELECT count(*) FROM sqlite_master")
        file.backup(memory)
    return memory


def is_locked(error: sqlite3.Error) -> bool:
    return _primary_code(error) in _LOCKED


def is_out_of_reach(error: sqlite3.Error) -> bool:
    """The fault is with the disk, the network or a permission, and the file may be sound."""
    return _primary_code(error) in _OUT_OF_REACH


def _primary_code(error: sqlite3.Error) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF
