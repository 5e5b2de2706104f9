"""A corpus: files and folders of .txt and .jsonl, plain or compressed, read as a stream."""

import codecs
import gzip
import lzma
import os
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from io import BufferedIOBase
from pathlib import Path

from article_rules.documents.decoding import decode
from article_rules.documents.jsonl import parse_line
from article_rules.errors import ArticlesError

BLOCK_BYTES = 4 << 20
PIECE_CHARACTERS = 300_000
"""A longer document comes in pieces, so that no file is too large to analyse."""

_DECOMPRESSORS: dict[str, Callable[[Path], BufferedIOBase]] = {
    ".gz": gzip.GzipFile,
    ".xz": lzma.LZMAFile,
}
_FORMATS = (".txt", ".jsonl")
_WANTED = "a corpus is made of .txt and .jsonl files, plain, .gz or .xz"


@dataclass(frozen=True, slots=True)
class CorpusFile:
    path: Path
    name: str  # relative to the corpus
    folder: str


@dataclass(frozen=True, slots=True)
class Document:
    text: str
    topic: str
    source: str
    continued: bool = False  # a later piece of a long document


def corpus_files(paths: Sequence[Path]) -> list[CorpusFile]:
    """The files under `paths`, each once, in a fixed order. Hidden ones are passed over."""
    files: dict[Path, CorpusFile] = {}
    for path in paths:
        try:
            for file in _files(path):
                files.setdefault(file.path.resolve(), file)
        except OSError as error:
            raise _unreadable(error.filename or path, error) from error
    return list(files.values())


def read_documents(file: CorpusFile) -> Iterator[Document]:
    if _format(file.path) == ".txt":
        yield from _pieces(_blocks(file.path), file.folder, file.name)
        return
    lines = (line for block in _blocks(file.path) for line in block.removesuffix("\n").split("\n"))
    for number, line in enumerate(lines, 1):
        if line.strip():
            record = parse_line(line, str(file.path), number)
            topic = _label(record.get("topic"), file.folder)
            yield from _pieces([record["text"]], topic, _label(record.get("id"), file.name))


def _files(path: Path) -> list[CorpusFile]:
    if not path.exists():
        raise ArticlesError(f"{path}: no such file or folder. Check the path of the corpus.")
    if not path.is_dir():
        if _format(path) not in _FORMATS:
            raise ArticlesError(f"{path}: {_WANTED}. Convert or rename this file.")
        return [CorpusFile(path, path.name, path.resolve().parent.name)]
    files = []
    for found in _walk(path, set()):
        name = found.relative_to(path)
        folder = name.parent.as_posix() if name.parent.name else path.resolve().name
        files.append(CorpusFile(found, name.as_posix(), folder))
    if not files:
        raise ArticlesError(f"{path}: the corpus is empty: {_WANTED}. Put some in this folder.")
    return files


def _walk(folder: Path, visited: set[Path]) -> Iterator[Path]:
    visited.add(folder.resolve())
    for path in sorted(folder.iterdir()):
        if path.name.startswith("."):
            continue
        if path.is_dir():
            if path.resolve() not in visited:
                yield from _walk(path, visited)
        elif _format(path) in _FORMATS:
            yield path


def _format(path: Path) -> str:
    compressed = path.suffix.lower() in _DECOMPRESSORS
    return (path.with_suffix("") if compressed else path).suffix.lower()


def _blocks(path: Path) -> Iterator[str]:
    """The file's text in runs of whole lines, which end in a line feed."""
    decompressor = _DECOMPRESSORS.get(path.suffix.lower())
    try:
        with decompressor(path) if decompressor else path.open("rb") as stream:
            lines = 0
            while data := stream.read(BLOCK_BYTES):
                # UTF-16 and UTF-32 cannot be cut at a line feed's byte.
                wide = b"\0" in data or data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
                data += stream.read() if wide else stream.readline()
                name = f"{path} (counting from line {lines + 1})" if lines else str(path)
                text = decode(data, name).text.replace("\r\n", "\n").replace("\r", "\n")
                lines += text.count("\n")
                yield text
    except (EOFError, gzip.BadGzipFile, lzma.LZMAError, zlib.error) as error:
        raise ArticlesError(
            f"{path}: cannot be decompressed ({error}). Replace it with a whole copy."
        ) from error
    except OSError as error:
        raise _unreadable(path, error) from error


def _pieces(blocks: Iterable[str], topic: str, source: str) -> Iterator[Document]:
    texts = (text for text in _cut(blocks) if text.strip())
    for number, text in enumerate(texts):
        yield Document(_storable(text), _storable(topic), _storable(source), number > 0)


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
