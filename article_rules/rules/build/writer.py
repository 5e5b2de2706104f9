"""The builder's last step: merged ranges into SQLite, in key order."""

import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from itertools import islice
from operator import itemgetter
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import Connection, Table, func, insert, select

from article_rules.analysis.parsers import analyser_record, without_folder
from article_rules.analysis.senses import Topics
from article_rules.rules import schema
from article_rules.rules.build.count import Counted
from article_rules.rules.build.examples import sentence_id
from article_rules.rules.build.merge import KeyRange
from article_rules.rules.build.recipe import Recipe
from article_rules.rules.build.spill import load_lines, mapped
from article_rules.rules.migrate import upgrade
from article_rules.rules.settings import Protocol, Settings

INSERT_ROWS = 50_000


class Writer:
    """Fills a draft, which nothing else reads and which is thrown away if the build fails."""

    def __init__(self, connection: Connection, recipe: Recipe, counted: Sequence[Counted]) -> None:
        self._connection = connection
        self._recipe = recipe
        self._building = [part for part in counted if not part.shard.scoring]
        self._scoring = [part for part in counted if part.shard.scoring]
        # Which sentences the examples refer to. A shard lists no more of them than phrases.
        self._firsts = np.cumsum([0, *(part.phrases for part in self._building)])
        self._quoted = np.zeros(self._firsts[-1], np.bool_)
        self._contexts = self._rules = 0
        for pragma in ("journal_mode = OFF", "synchronous = OFF", "cache_size = -131072"):
            connection.exec_driver_sql(f"PRAGMA {pragma}")
        upgrade(connection)

    def add(self, span: KeyRange) -> None:
        contexts = mapped(span.folder, "contexts")
        for rows in _chunks(len(contexts)):
            keys, shapes, *counts = contexts[rows].T.tolist()
            values = load_lines(span.folder, "values", rows)
            self._insert(schema.contexts, zip(keys, shapes, values, *counts, strict=True))
        self._contexts += len(contexts)
        self._rules += int(np.count_nonzero(contexts[:, -3:]))
        if self._recipe.examples:
            examples = mapped(span.folder, "examples")
            for rows in _chunks(len(examples)):
                self._insert(schema.examples, zip(*examples[rows].T.tolist(), strict=True))
            shards, lines = mapped(span.folder, "quoted").T
            self._quoted[self._firsts[shards] + lines] = True

    def finish(self, topics: Topics) -> Settings:
        if self._recipe.examples:
            self._add_sentences()
        self._insert(schema.shapes, enumerate(map(" ".join, self._recipe.shapes)))
        self._insert(schema.topics, topics.to_rows())
        settings = self._settings()
        self._insert(schema.settings, ((k, json.dumps(v)) for k, v in asdict(settings).items()))
        self._connection.commit()
        return settings

    def copy_to(self, path: Path) -> None:
        """Write the draft out with every page packed full."""
        self._connection.exec_driver_sql("VACUUM INTO ?", (str(path.absolute()),))

    def _add_sentences(self) -> None:
        for first, part in zip(self._firsts, self._building, strict=False):
            numbers = np.flatnonzero(self._quoted[first : first + part.phrases])
            lines = (line.split("\t", 1) for line in load_lines(part.folder, "sentences", numbers))
            rows = [(sentence_id(text), source, text) for text, source in lines]
            # By id alone: of two sources the earlier is kept, wherever the shards are cut.
            rows.sort(key=itemgetter(0))
            self._insert(schema.sentences, rows, "OR IGNORE")

    def _settings(self) -> Settings:
        sentences = select(func.count()).select_from(schema.sentences)
        return Settings(
            synsets=self._recipe.synsets,
            parser=without_folder(self._recipe.parser),
            min_count=self._recipe.min_count,
            examples=self._recipe.examples,
            protocol=Protocol.TWO_CORPORA if self._scoring else Protocol.ONE_CORPUS,
            documents=sum(part.shard.documents for part in self._building),
            words=sum(part.shard.words for part in self._building),
            phrases=sum(part.phrases for part in self._building),
            scoring_words=sum(part.shard.words for part in self._scoring),
            scoring_phrases=sum(part.phrases for part in self._scoring),
            contexts=self._contexts,
            rules=self._rules,
            sentences=self._connection.execute(sentences).scalar_one(),
            analyser=analyser_record(self._recipe.parser),
        )

    def _insert(self, table: Table, rows: Iterable[tuple[object, ...]], prefix: str = "") -> None:
        """Tuples go straight to the driver, many times faster than through dictionaries."""
        statement = str(insert(table).prefix_with(prefix).compile(self._connection))
        rest = iter(rows)
        while batch := list(islice(rest, INSERT_ROWS)):
            self._connection.exec_driver_sql(statement, batch)


def _chunks(rows: int) -> Iterator[NDArray[np.intp]]:
    """As Python objects, a whole range would take several times its size on disk."""
    for start in range(0, rows, INSERT_ROWS):
        yield np.arange(start, min(start + INSERT_ROWS, rows))
