"""Reading one rule base, with plain sqlite3 for a quick start."""

import json
import sqlite3
import weakref
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import MISSING, fields
from functools import cached_property
from pathlib import Path
from threading import Lock
from typing import Any

import numpy as np
from numpy.typing import NDArray

from article_rules import shipped
from article_rules.analysis.features import FEATURE_NAMES
from article_rules.analysis.phrase import Article
from article_rules.analysis.senses import Senses, Synsets, Topics
from article_rules.errors import ArticlesError
from article_rules.rules import connection
from article_rules.rules.rule import Context, Example
from article_rules.rules.settings import Protocol, Settings
from article_rules.rules.shapes import Shape

LOOKUP_KEYS = 100_000
SCAN_ROWS = 5_000
CACHE_KIB = 64 << 10

_SQLITE_MAGIC = b"SQLite format 3\0"
_APPLICATION_ID, _APPLICATION_ID_OFFSET = b"ARTL", 68
_BUILD = "`articles build-rules CORPUS`"

# One string a column is parsed faster than one tuple a row is made.
_LOOKUP = """
    SELECT group_concat(wanted.key), group_concat(applications),
        group_concat(correct_a), group_concat(correct_the), group_concat(correct_none)
    FROM json_each(?) AS wanted CROSS JOIN contexts ON contexts.id = wanted.value
"""
_CONTEXTS = """
    SELECT id, shape, feature_values, applications, correct_a, correct_the, correct_none
    FROM contexts WHERE
"""
_EXAMPLES = """
    SELECT text, source, phrase_start, phrase_end
    FROM examples JOIN sentences ON sentences.id = examples.sentence
    WHERE context = ? AND article = ? ORDER BY sentence LIMIT ?
"""


def is_rule_base(path: Path) -> bool:
    """By the file's header: it may still be damaged, or of another release."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        header = file.read(_APPLICATION_ID_OFFSET + len(_APPLICATION_ID))
    return header.startswith(_SQLITE_MAGIC) and header[_APPLICATION_ID_OFFSET:] == _APPLICATION_ID


def revisions() -> list[str]:
    """The schema's revisions, oldest first. A revision's file name starts with its number."""
    files = (shipped.migrations_folder() / "versions").glob("[0-9]*_*.py")
    return sorted(file.name.partition("_")[0] for file in files)


class Layer:
    """One rule base, open for reading from any thread. An older one is migrated first."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = Lock()
        self._connect()
        self._reach_newest_revision()
        self.settings = self._read_settings()
        self._shapes: dict[int, Shape] = {
            number: tuple(names.split())
            for number, names in self._query("SELECT id, features FROM shapes ORDER BY id")
        }
        self.shapes = tuple(self._shapes.values())
        if not set(FEATURE_NAMES).issuperset(name for shape in self.shapes for name in shape):
            raise self._newer()

    @cached_property
    def senses(self) -> Senses:
        """Chooses synsets as they were chosen when the rules were built."""
        rows = self._query("SELECT topic, key, weight FROM topics")
        return Senses(self.settings.synsets, Topics.from_rows(rows))

    def counts(self, keys: NDArray[np.int64]) -> NDArray[np.int64]:
        """For each key: applications, then the correct ones of a, the and none. Zeros if absent."""
        distinct, places = np.unique(keys.ravel(), return_inverse=True)
        counts = np.zeros((len(distinct), 1 + len(Article)), np.int64)
        for start in range(0, len(distinct), LOOKUP_KEYS):
            wanted = json.dumps(distinct[start : start + LOOKUP_KEYS].tolist())
            (columns,) = self._query(_LOOKUP, wanted)
            if columns[0] is not None:
                try:
                    table = np.array([np.fromstring(text, np.int64, sep=",") for text in columns])
                except (TypeError, ValueError) as error:
                    raise self._damaged("a count is not a number") from error
                counts[start + table[0]] = table[1:].T
        return counts[places.reshape(keys.shape)]

    def examples(self, key: int, article: Article, limit: int) -> list[Example]:
        return [Example(*row) for row in self._query(_EXAMPLES, key, int(article), limit)]

    def context(self, key: int) -> Context | None:
        return next(map(self._context, self._query(f"{_CONTEXTS} id = ?", key)), None)

    def scan(self, shapes: Collection[Shape], texts: Sequence[str] = ()) -> Iterator[Context]:
        """The contexts of these shapes, by key; given `texts`, those with one inside a value.

        It reads a page at a time, so that memory is bounded and other threads get their turn.
        """
        numbers = ",".join(str(n) for n, shape in self._shapes.items() if shape in shapes)
        holds = " OR ".join(["instr(feature_values, ?)"] * len(texts)) or "1"
        sql = f"{_CONTEXTS} id > ? AND shape IN ({numbers}) AND ({holds}) ORDER BY id LIMIT ?"
        encodable = [text.encode(errors="replace").decode() for text in texts]
        last = -1
        while rows := self._query(sql, last, *encodable, SCAN_ROWS):
            yield from map(self._context, rows)
            last = rows[-1][0]

    def _context(self, row: Any) -> Context:
        key, shape, values, applications, a, the, none = row
        try:
            conditions = dict(zip(self._shapes[shape], values.split("\t"), strict=True))
            return Context(key, conditions, int(applications), (int(a), int(the), int(none)))
        except (KeyError, TypeError, ValueError) as error:
            raise self._damaged("a context is malformed") from error

    def _connect(self) -> None:
        try:
            if not self.path.exists():
                raise ArticlesError(
                    f"{self.path}: no such rule base. Check the path, or make one with {_BUILD}."
                )
            if not is_rule_base(self.path):
                raise ArticlesError(f"{self.path}: not a rule base. Make one with {_BUILD}.")
            self.size = self.path.stat().st_size
            self._connection = connection.read_only(self.path)
        except (OSError, sqlite3.Error) as error:
            raise self._unreadable(getattr(error, "strerror", error)) from error
        weakref.finalize(self, self._connection.close)
        self._query(f"PRAGMA cache_size = -{CACHE_KIB}")
        # SQLite itself would read a cut last page as zeros.
        pages = self._query("PRAGMA page_count")[0][0]
        if self.size < pages * self._query("PRAGMA page_size")[0][0]:
            raise self._damaged("its end is missing")
        if connection.should_let_go(self.path, self.size):
            with self._explaining_failure():
                self._connection = connection.moved_to_memory(self._connection)
            weakref.finalize(self, self._connection.close)

    def _reach_newest_revision(self) -> None:
        ((revision,),) = self._query("SELECT max(version_num) FROM alembic_version")
        known = revisions()
        if revision is None:
            raise self._damaged("it names no revision")
        if revision not in known:
            raise self._newer()
        if revision != known[-1]:
            from article_rules.rules.migrate import migrate

            self._connection.close()
            migrate(self.path)
            self._connect()

    def _read_settings(self) -> Settings:
        stored = dict(self._query("SELECT name, value FROM settings"))
        try:
            names = (f.name for f in fields(Settings) if f.name in stored or f.default is MISSING)
            values = {name: json.loads(stored[name]) for name in names}
            values["synsets"] = Synsets(values["synsets"])
            values["protocol"] = Protocol(values["protocol"])
        except (KeyError, ValueError) as error:
            raise self._damaged(f"a setting is missing or wrong: {error}") from error
        return Settings(**values)

    def _query(self, sql: str, *parameters: object) -> list[Any]:
        with self._explaining_failure(), self._lock:
            return self._connection.execute(sql, parameters).fetchall()

    @contextmanager
    def _explaining_failure(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.DatabaseError as error:
            if connection.is_locked(error):
                raise ArticlesError(
                    f"{self.path}: this rule base is locked by another program."
                    " Let that finish writing, or close it, and try again."
                ) from error
            if connection.is_out_of_reach(error):
                raise self._unreadable(error) from error
            raise self._damaged(str(error)) from error

    def _unreadable(self, cause: object) -> ArticlesError:
        return ArticlesError(
            f"{self.path}: cannot be read ({cause}). Check its path and permissions."
        )

    def _damaged(self, cause: str) -> ArticlesError:
        return ArticlesError(
            f"{self.path}: this rule base is damaged ({cause}). Copy or build it again."
        )

    def _newer(self) -> ArticlesError:
        return ArticlesError(
            f"{self.path}: this rule base is from a newer release."
            f" Upgrade article-rules, or build it again with {_BUILD}."
        )
