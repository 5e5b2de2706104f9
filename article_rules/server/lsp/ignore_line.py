"""The comment that has a line left alone, put where it harms nothing."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from article_rules.configuration import Configuration
from article_rules.documents.document import Document
from article_rules.documents.edits import Edit, apply
from article_rules.documents.lines import LINE_BREAK, Lines
from article_rules.errors import ArticlesError

_COMMENTS = {
    "text": "[articles: {}]",
    "markdown": "<!-- articles: {} -->",
    "html": "<!-- articles: {} -->",
    "mdx": "{{/* articles: {} */}}",
    "latex": "% articles: {}",
    "typst": "/* articles: {} */",
    "rst": ".. articles: {}",
}
_PARAGRAPH = re.compile(r"^(?:[ \t]*+\S[^\n]*+\n?)++", re.MULTILINE)


@dataclass(frozen=True, slots=True)
class Ignoring:
    edits: tuple[Edit, ...]
    paragraph: bool = False  # the format has no place for a comment within one


def ignoring(document: Document, phrase: range, configuration: Configuration) -> Ignoring | None:
    """For the line on which `phrase` starts in the source. Each way is tried by reading it."""
    for way in _ways(document, phrase):
        try:
            source = apply(document.source or "", way.edits)
            changed = Document.from_text(
                source, document.format.name, **configuration.document_arguments()
            )
        except ArticlesError:
            continue
        place = phrase.start + sum(len(e.replacement) for e in way.edits if e.end <= phrase.start)
        if _blocks(changed) == _blocks(document) and _skips(changed, place):
            return way
    return None


def _ways(document: Document, phrase: range) -> Iterator[Ignoring]:
    if document.format.name not in _COMMENTS:
        return
    comment, source = _COMMENTS[document.format.name].format, document.source or ""
    lines, found = Lines(source), LINE_BREAK.search(source)
    index, newline = lines.index(phrase.start), found[0] if found else "\n"
    start = lines.start(index)
    line = source[start : lines.start(index + 1)].rstrip()
    indent = line[: len(line) - len(line.lstrip())]

    def put(offset: int, text: str) -> Edit:
        return Edit(offset, offset, text)

    if document.format.name != "rst":
        yield Ignoring((put(start + len(line), " " + comment("ignore")),))
        if document.format.name != "latex":
            yield Ignoring((put(phrase.stop, comment("ignore")),))
        yield Ignoring((put(start, indent + comment("ignore-next") + newline),))
        return
    gap = 2 * newline
    yield Ignoring((put(start, indent + comment("ignore-next") + gap),))
    for paragraph in _PARAGRAPH.finditer(source):
        if paragraph.start() <= phrase.start < paragraph.end():
            text = paragraph[0].rstrip()
            indent = text[: len(text) - len(text.lstrip())]
            before = put(paragraph.start(), indent + comment("off") + gap)
            after = put(paragraph.start() + len(text), gap + indent + comment("on"))
            yield Ignoring((before, after), paragraph=True)


def _blocks(document: Document) -> list[list[str]]:
    return [block.split() for prose in document.prose for block in prose.text.split("\n\n")]


def _skips(document: Document, offset: int) -> bool:
    spans = (
        document.span(part, skipped.start, skipped.stop)
        for part, prose in enumerate(document.prose)
        for skipped in prose.skipped
    )
    return any(span and offset in span for span in spans)
