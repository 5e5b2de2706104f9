"""What the readers of Markdown, LaTeX and HTML return."""

from collections.abc import Sequence
from dataclasses import dataclass

from article_rules.documents.edits import Edit
from article_rules.documents.markup.placing import Placer
from article_rules.documents.markup.source_map import SourceMap
from article_rules.documents.prose import Prose


@dataclass(frozen=True, slots=True)
class MarkedUp:
    prose: Sequence[Prose]
    origins: SourceMap
    placer: Placer

    def span(self, part: int, start: int, end: int) -> range:
        first = self.origins.source_of(start).start
        last = self.origins.source_of(end - 1).stop if start < end else first
        return range(first, max(first, last))

    def place(self, part: int, edit: Edit) -> list[Edit] | None:
        return self.placer.place(edit)
