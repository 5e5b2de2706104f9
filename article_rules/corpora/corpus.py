"""A corpus: files and folders of any format, plain or compressed, read as a stream."""

import codecs
import gzip
import lzma
import os
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from io import BufferedIOBase
from pathlib import Path

from article_rules.corpora.conllu import Tree, read_trees, text_of
from article_rules.documents.document import Document
from article_rules.documents.edits import Edit, apply
from article_rules.documents.formats import SUFFIXES, UNREAD, format_of
from article_rules.documents.jsonl import parse_line
from article_rules.documents.plain import plain_fragments
from article_rules.documents.unread import is_passed_over, not_read
from article_rules.errors import ArticlesError
from article_rules.files import limits
from article_rules.files.decoding import decode

BLOCK_BYTES = 4 << 20
PIECE_CHARACTERS = 300_000
"""A longer document comes in pieces, so that no file is too large to analyse."""

_DECOMPRESSORS: dict[str, Callable[[Path], BufferedIOBase]] = {
    ".gz": gzip.GzipFile,
    ".xz": lzma.LZMAFile,
}
_WANTED = f"a corpus is made of {', '.join(SUFFIXES)} and .conllu files, plain, .gz or .xz"


@dataclass(frozen=True, slots=True)
class CorpusFile:
    path: Path
    name: str  # relative to the corpus
    folder: str
    in_folder: bool = field(default=False, compare=False)  # it was not named itself


@dataclass(frozen=True, slots=True)
class CorpusText:
    text: str
    topic: str
    source: str
    continued: bool = False  # a later piece of a long document
    conllu: str = ""  # the parse of the text, if it came with one


def corpus_files(paths: Sequence[Path], passed_over: list[Path] | None = None) -> list[CorpusFile]:
    """The files under `paths`, each once, in a fixed order, less hidden ones.

    The documents in folders that are not read are added to `passed_over`.
    """
    files: dict[Path, CorpusFile] = {}
    for path in paths:
        try:
            for file in _files(path, [] if passed_over is None else passed_over):
                files.setdefault(file.path.resolve(), file)
        except OSError as error:
            raise _unreadable(error.filename or path, error) from error
    return list(files.values())


def read_documents(
    file: CorpusFile, tell: Callable[[str], None] = lambda message: None
) -> Iterator[CorpusText]:
    """Fragments are left out: headings and their like would teach that articles are optional."""
    format = _format(file.path)
    if format == "jsonl":
        return _records(file)
    if format == "conllu":
        return _parsed(file)
    if format == "text":
        texts = (_without(text, plain_fragments(text)) for text in _cut(_blocks(file.path)))
    else:
        document = Document.from_bytes(_whole(file.path), str(file.path), format=format)
        if document.unread:
            tell(document.unread)
        texts = (_without(prose.text, prose.fragments) + "\n\n" for prose in document.prose)
    return _pieces(texts, file.folder, file.name)


def _without(text: str, fragments: Sequence[range]) -> str:
    return apply(text, (Edit(fragment.start, fragment.stop, "\n") for fragment in fragments))


def _records(file: CorpusFile) -> Iterator[CorpusText]:
    for number, line in enumerate(_lines(file.path), 1):
        if line.strip():
            record = parse_line(line, str(file.path), number)
            topic = _label(record.get("topic"), file.folder)
            yield from _pieces([record["text"]], topic, _label(record.get("id"), file.name))


def _parsed(file: CorpusFile) -> Iterator[CorpusText]:
    source, continued = file.name, False
    for trees in _runs(read_trees(_lines(file.path), str(file.path))):
        if trees[0].document is not None:
            source, continued = trees[0].document or file.name, False
        parse = "".join(tree.source for tree in trees)
        yield CorpusText(
            text_of(trees), _storable(file.folder), _storable(source), continued, parse
        )
        continued = True


def _runs(trees: Iterable[Tree]) -> Iterator[list[Tree]]:
    """The sentences of each document, or of each piece of a long one."""
    run: list[Tree] = []
    size = 0
    for tree in trees:
        if run and (tree.document is not None or size > PIECE_CHARACTERS):
            yield run
            run, size = [], 0
        run.append(tree)
        size += len(tree.text)
    if run:
        yield run


def _lines(path: Path) -> Iterator[str]:
    return (line for block in _blocks(path) for line in block.removesuffix("\n").split("\n"))


def _files(path: Path, passed_over: list[Path]) -> list[CorpusFile]:
    if not path.exists():
        raise ArticlesError(f"{path}: no such file or folder. Check the path of the corpus.")
    if not path.is_dir():
        if _format(path) is None:
            cure = UNREAD.get(path.suffix.lower(), "Convert or rename this file.")
            raise ArticlesError(f"{path}: {_WANTED}. {cure}")
        return [CorpusFile(path, path.name, path.resolve().parent.name)]
    files = []
    for found in _walk(path, set()):
        if is_passed_over(found):
            passed_over.append(found)
            continue
        name = found.relative_to(path)
        folder = name.parent.as_posix() if name.parent.name else path.resolve().name
        files.append(CorpusFile(found, name.as_posix(), folder, in_folder=True))
    if not files:
        others = f" {not_read(passed_over)}" if passed_over else ""
        raise ArticlesError(
            f"{path}: the corpus is empty: {_WANTED}. Put some in this folder.{others}"
        )
    return files


def _walk(folder: Path, visited: set[Path]) -> Iterator[Path]:
    visited.add(folder.resolve())
    for path in sorted(folder.iterdir()):
        if path.name.startswith((".", "~$")):  # the second is Word's lock file
            continue
        if path.is_dir():
            if path.resolve() not in visited:
                yield from _walk(path, visited)
        elif _format(path) is not None or is_passed_over(path):
            yield path


def _format(path: Path) -> str | None:
    name = path.stem if path.suffix.lower() in _DECOMPRESSORS else path.name
    return "conllu" if name.lower().endswith(".conllu") else format_of(name)


@contextmanager
def _opened(path: Path) -> Iterator[BufferedIOBase]:
    decompressor = _DECOMPRESSORS.get(path.suffix.lower())
    try:
        with decompressor(path) if decompressor else path.open("rb") as stream:
            yield stream
    except (EOFError, gzip.BadGzipFile, lzma.LZMAError, zlib.error) as error:
        raise ArticlesError(
            f"{path}: cannot be decompressed ({error}). Replace it with a whole copy."
        ) from error
    except OSError as error:
        raise _unreadable(path, error) from error


def _whole(path: Path) -> bytes:
    with _opened(path) as stream:
        data = stream.read(limits.MOST_BYTES + 1)
    limits.check_size(len(data), f"The content of {path}")
    return data


def _blocks(path: Path) -> Iterator[str]:
    """The file's text in runs of whole lines, which end in a line feed."""
    compressed = path.suffix.lower() in _DECOMPRESSORS
    most = limits.MOST_UNPACKED_BYTES + 1 if compressed else -1
    with _opened(path) as stream:
        lines = 0
        while data := stream.read(BLOCK_BYTES):
            # UTF-16 and UTF-32 cannot be cut at a line feed's byte.
            wide = b"\0" in data or data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
            rest = stream.read(most) if wide else stream.readline(most)
            if compressed:
                limits.check_unpacked(len(rest), str(path) if wide else f"A line of {path}")
            name = f"{path} (counting from line {lines + 1})" if lines else str(path)
            text = decode(data + rest, name).text.replace("\r\n", "\n").replace("\r", "\n")
            lines += text.count("\n")
            yield text


def _pieces(blocks: Iterable[str], topic: str, source: str) -> Iterator[CorpusText]:
    texts = (text for text in _cut(blocks) if text.strip())
    for number, text in enumerate(texts):
        yield CorpusText(_storable(text), _storable(topic), _storable(source), number > 0)


def _cut(blocks: Iterable[str]) -> Iterator[str]:
    """Cut at a paragraph's end, or failing that a line's, a sentence's or a word's."""
    text = ""
    for block in blocks:
        text += block
        start = 0
        while len(text) - start > PIECE_CHARACTERS:
            limit = start + PIECE_CHARACTERS
            breaks = (text.rfind(mark, start, limit) for mark in ("\n\n", "\n", ". ", " "))
            stop = next((found + 1 for found in breaks if found > start), limit)
            yield text[start:stop]
            start = stop
        text = text[start:]
    yield text


def _label(field: object, default: str) -> str:
    return default if field is None or field == "" else str(field)


def _storable(text: str) -> str:
    """JSON escapes and file names can hold lone surrogates, which SQLite refuses."""
    return text.encode(errors="replace").decode()


def _unreadable(path: str | os.PathLike[str], error: OSError) -> ArticlesError:
    return ArticlesError(
        f"{path}: cannot be read ({error.strerror}). Mend that, or take it out of the corpus."
    )
