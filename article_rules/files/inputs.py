"""From the paths on a command line to the files that they stand for."""

import os
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import BinaryIO

from article_rules.errors import ArticlesError
from article_rules.files.decoding import Decoded, decode
from article_rules.files.limits import MOST_BYTES, check_size

NOT_PROSE = (
    r"~\$[^/]*|(requirements|constraints)([-_.][^/]*)?\.txt|(CMakeLists|robots)\.txt"
    r"|((UN)?LICEN[CS]ES?|COPYING|COPYRIGHT|NOTICE)([-_.][^/]*)?\.(txt|md|rst)"
    r"|[Ll]icen[cs]e\.txt"
)
"""Names of Word's lock files, of files that programs read, and of legal texts, whose wording
is fixed. A folder's search and the pre-commit hooks pass over them."""

_PASSED_OVER = re.compile(
    rf"{NOT_PROSE}|\..*|node_modules|bower_components|site-packages|__pycache__|__MACOSX"
    r"|.*\.egg-info",
    re.DOTALL,
)
_Test = Callable[[Path], bool]


@dataclass(frozen=True, slots=True)
class Input:
    path: Path | None
    """None for standard input."""
    relative: Path
    """Its place within the folder that was named, or else its file name."""
    in_folder: bool = field(default=False, compare=False)
    """It was not named itself."""

    @property
    def name(self) -> str:
        return "standard input" if self.path is None else str(self.path)

    @property
    def size(self) -> int:
        """In bytes. 0 where it is not known without reading."""
        try:
            return self.path.stat().st_size if self.path else 0
        except OSError:
            return 0

    def data(self) -> bytes:
        check_size(self.size, self.name)
        try:
            if self.path is None:
                return self._limited(sys.stdin.buffer)
            with self.path.open("rb") as file:
                return self._limited(file)
        except OSError as error:
            raise _unreadable(self.name, error) from error

    def read(self, encoding: str | None = None) -> Decoded:
        return decode(self.data(), self.name, encoding)

    def _limited(self, stream: BinaryIO) -> bytes:
        """A pipe has no size to ask for, and may never end."""
        data = stream.read(MOST_BYTES + 1)
        check_size(len(data), self.name)
        return data


STANDARD_INPUT = Input(None, Path("stdin.txt"))


@dataclass(frozen=True, slots=True)
class Found:
    inputs: list[Input]
    """Each file once, in the order given."""
    excluded: list[str]
    """The paths that were named but are excluded."""
    errors: list[ArticlesError]
    passed_over: list[Path]
    """The documents in folders that are not among the inputs."""


def find_inputs(
    paths: Sequence[str],
    suffixes: Sequence[str],
    excludes: _Test,
    passes_over: _Test = lambda path: False,
) -> Found:
    """A folder stands for its files with these suffixes. A bad path does not stop the search."""
    inputs: dict[str, Input] = {}
    found = Found([], [], [], [])
    for name in paths:
        if name == "-":
            inputs[name] = STANDARD_INPUT
        elif name and excludes(Path(name)):
            found.excluded.append(name)
        else:
            try:
                for item in _inputs_at(name, suffixes, excludes, passes_over, found):
                    inputs.setdefault(os.path.realpath(item.name), item)
            except OSError as error:
                found.errors.append(_unreadable(name, error))
    others = {os.path.realpath(path): path for path in found.passed_over}
    passed_over = [path for real, path in others.items() if real not in inputs]
    return replace(found, inputs=list(inputs.values()), passed_over=passed_over)


def _inputs_at(
    name: str, suffixes: Sequence[str], excludes: _Test, passes_over: _Test, found: Found
) -> Iterator[Input]:
    path, errors = Path(name), found.errors
    if not name or not path.exists():
        errors.append(
            ArticlesError(
                f"{name or 'An empty path'}: no such file or folder. "
                'Check the path; to check a sentence, use: articles suggest "TEXT".'
            )
        )
    elif not path.is_dir():
        yield Input(path, Path(path.name))
    else:
        earlier, met = len(errors), False
        for file in _walk(path, excludes, errors):
            if passes_over(file):
                found.passed_over.extend([] if excludes(file) else [file])
            elif file.suffix.lower() in suffixes or file.is_dir():
                met = True
                if not excludes(file):
                    yield Input(file, file.relative_to(path), in_folder=True)
        if not met and len(errors) == earlier:
            errors.append(
                ArticlesError(
                    f"{name} holds no file of a known format ({' '.join(suffixes)}). "
                    "Name another folder, or the files."
                )
            )


def _walk(folder: Path, excludes: _Test, errors: list[ArticlesError]) -> Iterator[Path]:
    """The files, and the excluded folders, which are not entered."""
    try:
        for path in sorted(folder.iterdir()):
            if _PASSED_OVER.fullmatch(path.name):
                continue
            if path.is_symlink() or not path.is_dir():
                if path.is_file():
                    yield path
            elif excludes(path):
                yield path
            elif not os.path.lexists(path / "pyvenv.cfg"):
                yield from _walk(path, excludes, errors)
    except OSError as error:
        errors.append(_unreadable(str(folder), error))


def _unreadable(name: str, error: OSError) -> ArticlesError:
    return ArticlesError(
        f"Cannot read {name}: {error.strerror}. Check the path and its permissions."
    )
