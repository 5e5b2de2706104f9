"""A project's settings: `articles.toml`, or `[tool.articles]` in `pyproject.toml`."""

import os
import re
import tomllib
from collections.abc import Collection
from dataclasses import dataclass, fields
from difflib import get_close_matches
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from article_rules.errors import ArticlesError
from article_rules.explain.catalogue import languages, messages
from article_rules.files.inputs import Input

if TYPE_CHECKING:
    from pathspec import GitIgnoreSpec

OWN_FILE, _SHARED_FILE = "articles.toml", "pyproject.toml"


@dataclass(frozen=True)
class Configuration:
    """Each field but `file` is a key. Paths have been joined to the file's folder."""

    file: Path | None = None
    threshold: float | None = None
    lang: str = "en"
    ranker: str = "learner"
    rules: tuple[str, ...] = ()
    examples: tuple[str, ...] = ()
    exclude: tuple[str, ...] = ()
    ignore_reasons: tuple[str, ...] = ()
    ignore_phrases: tuple[str, ...] = ()
    latex_prose: tuple[str, ...] = ()
    latex_code: tuple[str, ...] = ()

    def excludes(self, path: Path) -> bool:
        if not (self.file and self.exclude):
            return False
        # The last part is not resolved: a link is excluded by its own name.
        place = Path(os.path.realpath(path.parent), path.name)
        root = os.path.realpath(self.file.parent)
        return place.is_relative_to(root) and self._excluded.match_file(
            place.relative_to(root).as_posix() + ("/" if os.path.isdir(place) else "")  # noqa: PTH112
        )

    def checker_arguments(self) -> dict[str, Any]:
        from article_rules.rules.layers import VARIABLE

        keys = ("threshold", "lang", "ranker", "examples", "ignore_reasons", "ignore_phrases")
        rules = None if os.environ.get(VARIABLE) else self.rules or None
        return {key: getattr(self, key) for key in keys} | {"rules": rules}

    def document_arguments(self) -> dict[str, Any]:
        return {"latex_prose": self.latex_prose, "latex_code": self.latex_code}

    @cached_property
    def _excluded(self) -> "GitIgnoreSpec":
        return _globs(self.exclude)


_KEYS = [field.name.replace("_", "-") for field in fields(Configuration) if field.name != "file"]


def load_configuration(named: str | None = None, folder: Path | None = None) -> Configuration:
    """From the file named, or else from the nearest one, going up from the (working) folder."""
    if named is not None:
        if (table := _table(Path(named))) is None:
            raise ArticlesError(f"{named} has no [tool.articles] table. Add one, or drop --config.")
        return _checked(table, Path(named))
    for file in possible_files(folder):
        if os.path.isfile(file) and (table := _table(file)) is not None:  # noqa: PTH113
            return _checked(table, file)
    return Configuration()


def possible_files(folder: Path | None = None) -> list[Path]:
    """Where a configuration is looked for, nearest first."""
    if folder is None:
        folders = [Path(*[".."] * depth) for depth in range(len(Path.cwd().parts))]
    else:
        folders = [folder, *folder.parents]
    return [each / name for each in folders for name in (OWN_FILE, _SHARED_FILE)]


def checked_reasons(ids: Collection[str]) -> frozenset[str]:
    try:
        return frozenset(_one_of(messages("en")["reason"], id, "reason") for id in ids)
    except ValueError as error:
        raise ArticlesError(f"ignore_reasons: {error}") from error


def _table(file: Path) -> object:
    """None for a `pyproject.toml` that says nothing about articles."""
    text = Input(file, file).read().text
    shared = file.name == _SHARED_FILE
    if shared and "articles" not in text:
        return None
    try:
        whole = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise ArticlesError(f"{file}: broken TOML: {error}. Mend it there.") from error
    tool = whole.get("tool")
    if isinstance(tool, dict) and "articles" in tool:
        return tool["articles"]
    return None if shared else whole


def _checked(table: object, file: Path) -> Configuration:
    if not isinstance(table, dict):
        raise ArticlesError(f"{file}: tool.articles must be a table. Write [tool.articles].")
    values = {}
    for key, value in table.items():
        try:
            values[key.replace("-", "_")] = _value(key, value, file.parent)
        except ValueError as error:
            raise ArticlesError(f"{file}: {error}") from error
    return Configuration(file, **values)


def _value(key: str, value: object, folder: Path) -> Any:
    _one_of(_KEYS, key, "key")
    if key == "threshold":
        if isinstance(value, bool) or not (isinstance(value, int | float) and 0 <= value <= 1):
            raise ValueError(f'"threshold" must be a number from 0 to 1, not {value!r}.')
        return value
    if key in ("lang", "ranker"):
        if not _is_text(value):
            raise ValueError(f'"{key}" must be a name in quotes, not {value!r}.')
        if key == "lang":
            return _one_of(languages(), str(value), "lang")
        from article_rules.ranking.ranker import SHIPPED_RANKERS

        return value if value in SHIPPED_RANKERS else _joined(folder, str(value))
    items = [value] if isinstance(value, str) else value
    if not (isinstance(items, list) and all(map(_is_text, items))):
        raise ValueError(f'"{key}" must be a list like ["one", "two"], not {value!r}.')
    if key == "ignore-reasons":
        return tuple(_one_of(messages("en")["reason"], item, "reason") for item in items)
    if key == "rules":
        from article_rules.rules.layers import BUNDLED

        return tuple(item if item == BUNDLED else _joined(folder, item) for item in items)
    if key == "examples":
        return tuple(_joined(folder, item) for item in items)
    if key == "exclude":
        items = [item.removeprefix(".") if item.startswith("./") else item for item in items]
        _globs(items)
    return tuple(items)


def _is_text(value: object) -> bool:
    return isinstance(value, str) and bool(value.strip()) and "\0" not in value


def _joined(folder: Path, path: str) -> str:
    return str(folder / os.path.expanduser(path))  # noqa: PTH111


def _globs(patterns: Collection[str]) -> "GitIgnoreSpec":
    from pathspec import GitIgnoreSpec

    try:
        return GitIgnoreSpec.from_lines(patterns)
    except (ValueError, re.error) as error:
        raise ValueError(f'"exclude": {error}. Write patterns as in .gitignore.') from error


def _one_of(known: Collection[str], name: str, kind: str) -> str:
    if name in known:
        return name
    if nearest := get_close_matches(name.lower(), known, n=1):
        cure = f'Did you mean "{nearest[0]}"?'
    else:
        cure = f"Use one of: {', '.join(known)}."
    raise ValueError(f'there is no {kind} "{name}". {cure}')
