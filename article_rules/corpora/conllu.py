"""Parsed text in the CoNLL-U format of Universal Dependencies."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from article_rules.errors import ArticlesError

ROOT = -1
_COLUMNS = 10


@dataclass(frozen=True, slots=True)
class Word:
    form: str
    lemma: str
    upos: str
    tag: str
    head: int  # an index into the sentence, or ROOT
    relation: str


@dataclass(frozen=True, slots=True)
class Tree:
    """A sentence. Each word's form stands in `text` at its start."""

    text: str
    words: list[Word]
    starts: list[int]
    source: str  # its lines, without the comments
    document: str | None  # the id, perhaps empty, of the document that it begins


def read_trees(lines: Iterable[str], name: str) -> Iterator[Tree]:
    """Raises an error that names the line, unless every sentence is a tree."""
    rows: dict[int, str] = {}
    document = None
    for number, line in enumerate(lines, 1):
        if line.startswith("#"):
            key, _, value = line[1:].partition("=")
            if key.split()[:1] == ["newdoc"]:
                document = value.strip()
        elif line.strip():
            rows[number] = line.rstrip("\r\n")
        elif rows:
            yield _tree(rows, name, document)
            rows, document = {}, None
    if rows:
        yield _tree(rows, name, document)


def text_of(trees: Iterable[Tree]) -> str:
    return "".join(f"{tree.text}\n" for tree in trees)


def _tree(rows: dict[int, str], name: str, document: str | None) -> Tree:
    words: list[Word] = []
    spaced: list[bool] = []
    tokens: list[tuple[int, int, str, bool]] = []
    for number, row in rows.items():
        columns = row.split("\t")
        if len(columns) != _COLUMNS or not columns[1].strip():
            raise ArticlesError(
                f"{name}:{number}: this is no CoNLL-U line."
                " It needs ten columns, with tabs between."
            )
        index, form, lemma, upos, tag, _, head, relation, _, misc = columns
        space = "SpaceAfter=No" not in misc.split("|")
        first, _, last = index.partition("-")
        if first == str(len(words) + 1) and _is_index(last):
            tokens.append((len(words), int(last), form, space))
        elif "." not in index:  # else an empty node, which is not in the text
            if index != str(len(words) + 1) or not _is_index(head):
                raise ArticlesError(
                    f"{name}:{number}: expected word {len(words) + 1} with the number of its head."
                    " Give parsed sentences, with an empty line after each."
                )
            words.append(Word(form.strip(), lemma, upos, tag, int(head) - 1, relation))
            spaced.append(space)
    if not _is_tree(words) or any(not start < stop <= len(words) for start, stop, *_ in tokens):
        raise ArticlesError(
            f"{name}:{min(rows)}: the words of this sentence form no tree."
            " Mend its ID and HEAD columns, or take it out."
        )
    for start, stop, form, space in tokens:
        # "don't" is "do" and "n't". Words that do not spell their token are written apart.
        apart = "".join(word.form for word in words[start:stop]) != form
        spaced[start:stop] = [*[apart] * (stop - start - 1), space]
    text, starts = "", []
    for word, space in zip(words, spaced, strict=True):
        starts.append(len(text))
        text += word.form + " " * space
    return Tree(text.rstrip(), words, starts, "\n".join(rows.values()) + "\n\n", document)


def _is_index(column: str) -> bool:
    return column.isdecimal() and len(column) < 10


def _is_tree(words: Sequence[Word]) -> bool:
    rooted = {ROOT}
    for index in range(len(words)):
        path = set()
        while index not in rooted:
            if index in path or index >= len(words):
                return False
            path.add(index)
            index = words[index].head
        rooted |= path
    return bool(words)
