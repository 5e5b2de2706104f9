"""One version of an open file, and what it reads as."""

from dataclasses import dataclass, field
from pathlib import Path

from article_rules.configuration import Configuration
from article_rules.documents.document import Document
from article_rules.errors import ArticlesError
from article_rules.memo import Memo
from article_rules.server.lsp.languages import buffer_format

MOST_CHARACTERS = 2_000_000
"""About 300,000 words. The first check of more would keep all other files waiting."""


@dataclass(frozen=True, slots=True)
class Buffer:
    uri: str
    language_id: str
    version: int
    text: str
    path: Path  # only a name, if it is not absolute
    memo: Memo = field(default_factory=Memo)  # shared by all its versions

    def document(self, configuration: Configuration) -> Document | None:
        """None for what is not to be checked."""
        name = self.path.name
        format = buffer_format(name, self.language_id, self.text)
        if format is None or (self.path.is_absolute() and configuration.excludes(self.path)):
            return None
        if len(self.text) > MOST_CHARACTERS:
            raise ArticlesError(
                f"{name} is longer than the limit of {MOST_CHARACTERS:,} characters for an editor."
                " Split it into smaller files, or use articles check."
            )
        return Document.from_text(
            self.text, format, name=name, **configuration.document_arguments()
        )
