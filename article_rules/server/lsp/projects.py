"""The configuration and the checker that hold for a file, kept as they are on disk."""

import os
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from article_rules.checker import Checker
from article_rules.configuration import (
    OWN_FILE,
    Configuration,
    load_configuration,
    possible_files,
)
from article_rules.errors import ArticlesError
from article_rules.rules.layers import BUNDLED, FILE_NAME, default_sources

Stamps = Mapping[Path, tuple[int, ...] | None]
_SHIPPED = {"rules": [BUNDLED], "ranker": "learner", "examples": []}


@dataclass(frozen=True, slots=True)
class Place:
    """Where a file lies."""

    folder: Path
    workspace: Path  # the editor's folder that holds it, or else its own


@dataclass(frozen=True, slots=True)
class Project:
    configuration: Configuration
    checker: Checker
    own_file: Path | None  # the configuration's, or where it would be made; None if it is broken
    faults: tuple[str, ...]
    stamps: Stamps  # of all files that have a say, or would if they were there
    source: object  # all that the checker was made from

    @property
    def is_outdated(self) -> bool:
        return _stamps(self.stamps) != self.stamps


class Projects:
    """`config` and `arguments` are the command's flags, which win over any file."""

    def __init__(self, config: str | None, arguments: Mapping[str, Any]) -> None:
        self._config = config and os.path.abspath(config)  # noqa: PTH100
        self._arguments = arguments
        self._projects: dict[Place, Project] = {}

    @property
    def weighed(self) -> bool:
        return self._arguments.get("method") != "paper"

    def at(self, place: Place) -> Project:
        if place not in self._projects or self._projects[place].is_outdated:
            self._projects[place] = self._loaded(place)
        return self._projects[place]

    def keep_only(self, places: Collection[Place]) -> None:
        """The last one stays, since the next file to be opened is likely to lie in it."""
        if places:
            self._projects = {key: each for key, each in self._projects.items() if key in places}

    def _loaded(self, place: Place) -> Project:
        stamps = _stamps([self._config] if self._config else possible_files(place.folder))
        faults = []
        try:
            configuration = load_configuration(self._config, place.folder)
        except ArticlesError as error:
            last = self._projects.get(place)
            configuration = last.configuration if last else Configuration()
            faults.append(f"{error} Checking goes on with the last good settings.")
        file = configuration.file
        root = file.parent if file and file.is_relative_to(place.workspace) else place.workspace
        own_file = None if faults else file or root / OWN_FILE
        arguments = configuration.checker_arguments() | dict(self._arguments)
        arguments["rules"] = arguments["rules"] or default_sources(root)
        models = _stamps([*arguments["rules"], arguments["ranker"], *arguments["examples"]])
        stamps = {**stamps, **models, **_stamps([root / FILE_NAME])}
        try:
            checker = self._checker(arguments, models)
        except ArticlesError as error:
            arguments |= _SHIPPED
            checker = self._checker(arguments, models)
            faults.append(f"{error} Checking goes on with the shipped rules.")
        return Project(configuration, checker, own_file, tuple(faults), stamps, (arguments, models))

    def _checker(self, arguments: dict[str, Any], models: Stamps) -> Checker:
        """Folders with the same settings share one."""
        same = (each for each in self._projects.values() if each.source == (arguments, models))
        return next((each.checker for each in same), None) or Checker(**arguments)


def _stamps(files: Iterable[Path | str]) -> Stamps:
    return {file: _stamp(file) for file in map(Path, files)}


def _stamp(file: Path) -> tuple[int, ...] | None:
    try:
        status = file.stat()
    except (OSError, ValueError):
        return None
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
