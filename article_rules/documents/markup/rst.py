"""reStructuredText's blocks, with the directives of Sphinx.

Docutils tells no columns and knows no directive of Sphinx, so it serves only to test this.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from article_rules.documents.fragments import Block
from article_rules.documents.markup.rst_directives import DIRECTIVE, directive_parts
from article_rules.documents.markup.rst_inline import Inline, name_of, referenced_names
from article_rules.documents.markup.rst_rows import (
    Row,
    blank_from,
    hanging,
    indented_end,
    margin,
    rows_of,
)
from article_rules.documents.markup.rst_tables import (
    GRID_TOP,
    SIMPLE_BORDER,
    grid_table,
    simple_table,
)
from article_rules.documents.markup.rst_widths import Fitted, Slot
from article_rules.documents.markup.source_map import Markup
from article_rules.documents.markup.transcript import Transcript
from article_rules.files.decoding import Decoded
from article_rules.files.limits import MOST_DEPTH, check_depth

_PUNCTUATION = r"[!-/:-@\[-`{-~]"
_ORDINAL = r"(?:[0-9]++|[a-zA-Z#]|[ivxlcdm]++|[IVXLCDM]++)"
_ENUMERATOR = rf"(?:\({_ORDINAL}\)|{_ORDINAL}[.)])(?!\S)"
_OPTION = r"(?:--?|/)\w[\w-]*+(?:[ =](?:[a-zA-Z][\w-]*+|<[^<>]++>))?"
_FIELD = r":(?![: ])(?:[^:\\]|\\.|:(?![ `]|\Z))++(?<! ):(?!\S)"
_ITEM = re.compile(
    rf"[-*+•‣⁃|](?!\S)|(?P<number>{_ENUMERATOR})|{_FIELD}|{_OPTION}(?:, {_OPTION})*+  |---? (?=\S)"
)
_EXPLICIT = re.compile(r"(?:\.\.|__)(?!\S)(?P<note>\s++\[[^\s\]]++\](?!\S))?")
_ADORNMENT = re.compile(rf"({_PUNCTUATION})\1*+")
# What would open a block at the start of a line, or would change how a delimiter pairs up.
_HAZARD = re.compile(
    rf"(?<=\s)(?:{_ITEM.pattern}|(?:\.\.|__|>>>)(?!\S)"
    rf"|{_PUNCTUATION}++(?:[ \t]*+(?![^\r\n])|\s[=+]))"
    r"|(?<=[*`])[^\w\s]|(?<=[^\w\s])[*`_]|(?<=\\)|(?<=\s)\s"
)
_SHORTEST_RULE = 4


def read_rst(decoded: Decoded, name: str) -> Fitted:
    reader = _Reader(Transcript(decoded, name))
    try:
        reader.blocks(rows_of(decoded.text), Block.PARAGRAPH)
    except RecursionError:
        check_depth(MOST_DEPTH + 1, name)
    return Fitted(reader.transcript.document(_HAZARD), decoded.text, reader.slots)


class _Reader:
    """A method that takes an index reads what starts at that row, and gives the next index."""

    def __init__(self, transcript: Transcript) -> None:
        self.transcript = transcript
        self.slots: list[Slot] = []
        self._referenced = referenced_names(transcript.source)
        self._depth = 0
        self._in_glossary = False

    def blocks(self, rows: Sequence[Row], block: Block) -> None:
        check_depth(self._depth, self.transcript.name)
        self._depth += 1
        index, left = 0, margin(rows)
        while index < len(rows):
            if not rows[index].text:
                index += 1
            elif rows[index].column > left:
                end = indented_end(rows, index, left)
                self.blocks(rows[index:end], block)
                index = end
            else:
                index = self._block(rows, index, block)
        self._depth -= 1

    def _block(self, rows: Sequence[Row], index: int, block: Block) -> int:
        row = rows[index]
        end = indented_end(rows, index + 1, row.column)
        if explicit := _EXPLICIT.match(row.text):
            return self._explicit(rows, index, end, explicit)
        if (item := _ITEM.match(row.text)) and not (item["number"] and _runs_on(rows, index)):
            self.blocks(hanging(row.after(item.end()), rows[index + 1 : end]), Block.ITEM)
            return end
        if row.text.startswith(">>>"):
            return blank_from(rows, index)
        if (grid := GRID_TOP.fullmatch(row.text)) or SIMPLE_BORDER.fullmatch(row.text):
            table = (grid_table if grid else simple_table)(rows, index)
            self.slots += table.slots
            for cell in table.cells:
                self.blocks(cell, Block.ITEM)
            return table.end
        if _ADORNMENT.fullmatch(row.text) and row.text != "::":
            if _is_title(rows, index + 1):
                return self._title(rows, index + 1)
            if len(row.text) >= _SHORTEST_RULE:
                return index + 1
        if _is_title(rows, index):
            return self._title(rows, index)
        return self._paragraph(rows, index, block)

    def _explicit(self, rows: Sequence[Row], index: int, end: int, found: re.Match[str]) -> int:
        row, body = rows[index], rows[index + 1 : end]
        if found["note"]:
            self.blocks(hanging(row.after(found.end()), body), Block.PARAGRAPH)
        elif directive := DIRECTIVE.match(row.text):
            name = directive[1].lower()
            outer, self._in_glossary = self._in_glossary, name == "glossary"
            for part, block in directive_parts(name, row.after(directive.end()), body):
                self.blocks(part, block)
            self._in_glossary = outer
        elif row.text == ".." and body and not body[0].text:
            return index + 1  # an empty comment, which only ends what is before it
        else:
            self.transcript.comment(row.start, row.end)
        return end

    def _title(self, rows: Sequence[Row], index: int) -> int:
        row, underline = rows[index : index + 2]
        room = underline.columns()[-1] - row.columns()[-1]
        self.slots.append(Slot(row.start, row.end, max(room, 0), padded=False))
        self._text([row], Block.HEADING, is_key=name_of(row.text) in self._referenced)
        return index + 2

    def _paragraph(self, rows: Sequence[Row], index: int, block: Block) -> int:
        left, end = rows[index].column, index + 1
        while end < len(rows) and rows[end].text and rows[end].column == left:
            end += 1
        *lines, last = rows[index:end]
        if last.text.endswith("::"):
            text = last.text[:-1] if last.text[-3:-2].strip() else last.text[:-2].rstrip()
            self._text([*lines, replace(last, text=text)], block)
            return _literal_end(rows, end, left)
        is_term = end < len(rows) and bool(rows[end].text) and (self._in_glossary or not lines)
        self._text(
            [*lines, last], Block.HEADING if is_term else block, is_term and self._in_glossary
        )
        return end

    def _text(self, rows: Sequence[Row], block: Block, is_key: bool = False) -> None:
        opening = self.transcript.open(rows[0].start)
        Inline(self.transcript, rows, self._referenced).read()
        if is_key:
            self.transcript.close(opening, rows[-1].end, Markup.KEY)
        self.transcript.end_block(block)


def _is_title(rows: Sequence[Row], index: int) -> bool:
    if index + 1 >= len(rows):
        return False
    row, line = rows[index : index + 2]
    long_enough = len(line.text) >= min(len(row.text), _SHORTEST_RULE)
    underlined = line.column <= row.column and _ADORNMENT.fullmatch(line.text) is not None
    return bool(row.text) and long_enough and underlined


def _runs_on(rows: Sequence[Row], index: int) -> bool:
    """As in "A. Einstein was", which opens no list if the next line is its paragraph's."""
    following = rows[index + 1] if index + 1 < len(rows) else None
    if following is None or not following.text or following.column > rows[index].column:
        return False
    return re.match(_ENUMERATOR, following.text) is None


def _literal_end(rows: Sequence[Row], index: int, left: int) -> int:
    """A literal block is indented, or else each of its lines opens with the same sign."""
    end = indented_end(rows, index, left)
    if end < len(rows) and not any(row.text for row in rows[index:end]):
        sign = rows[end].text[0]
        while end < len(rows) and re.match(_PUNCTUATION, sign) and rows[end].text.startswith(sign):
            end += 1
    return end
