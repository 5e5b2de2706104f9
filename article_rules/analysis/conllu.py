"""Reads treebanks in the CoNLL-U format."""

import lzma
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from article_rules.errors import ArticlesError


@dataclass(frozen=True, slots=True)
class Word:
    form: str
    lemma: str
    upos: str
    tag: str
    head: int  # an index into the sentence; -1 for the root
    relation: str


def read_conllu(path: Path) -> Iterator[list[Word]]:
    """The sentences of a plain or .xz file, without multi-word tokens and empty nodes."""
    words: list[Word] = []
    try:
        with (lzma.open if path.suffix == ".xz" else open)(
            path, "rt", encoding="utf-8-sig"
        ) as lines:
            for number, line in enumerate(lines, 1):
                if not line.strip():
                    if words:
                        yield words
                    words = []
                elif not line.startswith("#") and (word := _word(line, path, number)):
                    words.append(word)
    except (OSError, EOFError, UnicodeError, lzma.LZMAError) as error:
        raise ArticlesError(f"{path}: {error}. Name a CoNLL-U file in UTF-8.") from error
    if words:
        yield words


def _word(line: str, path: Path, number: int) -> Word | None:
    try:
        index, form, lemma, upos, tag, _, head, relation, *_ = line.rstrip("\r\n").split("\t")
        return Word(form, lemma, upos, tag, int(head) - 1, relation) if index.isdigit() else None
    except ValueError as error:
        raise ArticlesError(
            f"{path}:{number}: this is no CoNLL-U line. It needs ten columns, with tabs between."
        ) from error
