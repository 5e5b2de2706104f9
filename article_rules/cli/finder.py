"""From prose to notes on it: in this process, or for much text on all cores."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING

from article_rules.analysis.text.batches import BATCH_CHARACTERS
from article_rules.documents.edits import Edit
from article_rules.documents.prose import Prose

if TYPE_CHECKING:
    from article_rules.checker import Checker, Suggestion
    from article_rules.configuration import Configuration
    from article_rules.correcting.findings import Finding
    from article_rules.rules.build.workers import Map


@dataclass(frozen=True, slots=True)
class Note:
    """A finding that the configuration does not ignore."""

    edit: Edit
    offset: int  # of the written article, or of the place for one
    suggestion: "Suggestion | None"
    """Made only where a reason is needed: it costs more than the finding."""


@dataclass(frozen=True, slots=True)
class Finder:
    """It can be sent to another process, which then makes a checker of its own."""

    make_checker: Callable[[], "Checker"]
    configuration: "Configuration"
    explained: bool
    restore: bool = False

    def notes(self, checker: "Checker", prose: Sequence[Prose]) -> Iterator[Iterator[Note]]:
        """Each prose's notes must be used up before the next one's."""
        configuration = self.configuration
        explained = self.explained or bool(configuration.ignore_reasons)

        def noted(text: str, findings: "Iterator[Finding]") -> Iterator[Note]:
            for finding in findings:
                if configuration.ignores_phrase(text, finding.phrase):
                    continue
                suggestion = checker._suggestion(text, finding) if explained else None
                if not (suggestion and suggestion.reason.id in configuration.ignore_reasons):
                    edit, written = finding.choice.edit, finding.phrase.written
                    yield Note(edit, written.start if written else edit.start, suggestion)

        return map(
            noted, (each.text for each in prose), checker._review(prose, restore=self.restore)
        )

    def shared_out(self, run: "Map", prose: Sequence[Prose]) -> Iterator[Iterator[Note]]:
        tasks: list[list[Prose]] = [[]]
        size = 0
        for each in prose:
            if size >= BATCH_CHARACTERS:
                tasks.append([])
                size = 0
            tasks[-1].append(each)
            size += len(each.text)
        return map(iter, chain.from_iterable(run(partial(_in_worker, self), tasks)))


_worker_checker: list["Checker"] = []


def _in_worker(finder: Finder, prose: Sequence[Prose]) -> list[list[Note]]:
    if not _worker_checker:
        _worker_checker.append(finder.make_checker())
    return list(map(list, finder.notes(_worker_checker[0], prose)))
