"""The document that the readers of Markdown, LaTeX and HTML return."""

from collections.abc import Sequence
from dataclasses import dataclass

from article_rules.documents.edits import Edit, apply
from article_rules.documents.lines import Lines
from article_rules.documents.markup.placing import Placer
from article_rules.documents.markup.source_map import SourceMap
from article_rules.documents.prose import Change, Position, Prose
from article_rules.files.decoding import Decoded


@dataclass(frozen=True, slots=True)
class MarkedUp:
    prose: Sequence[Prose]
    decoded: Decoded
    lines: Lines
    origins: SourceMap
    placer: Placer

    def position(self, part: int, offset: int) -> Position:
        return self.lines.position(self.origins.source_of(offset).start)

    def accepts(self, part: int, edit: Edit) -> bool:
        return self.placer.place(edit) is not None

    def rewritten(self, changes: Sequence[Sequence[Change]]) -> bytes:
        edits = [edit for change in changes[0] for edit in self.placer.place(change.edit) or ()]
        # A footnote is read after its paragraph, so the prose's order is not the source's.
        edits.sort(key=lambda edit: (edit.start, edit.end))
        return self.decoded.encode(apply(self.decoded.text, edits))
