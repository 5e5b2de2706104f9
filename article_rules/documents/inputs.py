"""From the paths on a command line to the files that they stand for."""

import os
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from article_rules.documents.decoding import Decoded, decode
from article_rules.documents.formats import FORMATS
from article_rules.errors import ArticlesError


@dataclass(frozen=True, slots=True)
class Input:
    path: Path | None
    """None for standard input."""
    relative: Path
    """Its place within the folder that was named, or else its file name."""

    @property
    def name(self) -> str:
        return "standard input" if self.path is None else str(self.path)

    def read(self) -> Decoded:
        try:
            data = sys.stdin.buffer.read() if self.path is None else self.path.read_bytes()
        except OSError as error:
            raise _unreadable(self.name, error) from error
        return decode(data, self.name)


STANDARD_INPUT = Input(None, Path("stdin.txt"))


def find_inputs(paths: Sequence[str]) -> list[Input]:
    """Each file once, in the order given. A folder gives its visible files of known formats."""
    found: dict[str, Input] = {}
    for path in paths:
        for item in [STANDARD_INPUT] if path == "-" else _inputs_at(path):
            found.setdefault(os.path.realpath(item.path) if item.path else "-", item)
    return list(found.values())


def _inputs_at(name: str) -> list[Input]:
    path = Path(name)
    try:
        if not name or not path.exists():
            raise ArticlesError(
                f"{name or 'An empty path'}: no such file or folder. "
                'Check the path; to check a sentence, use: articles suggest "TEXT".'
            )
        if not path.is_dir():
            return [Input(path, Path(path.name))]
        inputs = [Input(file, file.relative_to(path)) for file in _files_in(path)]
    except OSError as error:
        raise _unreadable(error.filename or name, error) from error
    if not inputs:
        raise ArticlesError(
            f"{name} holds no {' or '.join(FORMATS)} file. Name another folder, or the files."
        )
    return inputs


def _files_in(folder: Path) -> list[Path]:
    files = []
    for path in sorted(folder.iterdir()):
        if path.name.startswith("."):
            continue
        if path.is_dir() and not path.is_symlink():
            files += _files_in(path)
        elif path.suffix.lower() in FORMATS and path.is_file():
            files.append(path)
    return files


def _unreadable(name: str, error: OSError) -> ArticlesError:
    return ArticlesError(
        f"Cannot read {name}: {error.strerror}. Check the path and its permissions."
    )
