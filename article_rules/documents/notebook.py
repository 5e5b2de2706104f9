"""Jupyter notebooks: their Markdown cells, as one text."""

import json
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate

from article_rules.documents.edits import Edit
from article_rules.documents.json_source import JsonString, items, members
from article_rules.documents.markup.markdown import read_markdown
from article_rules.documents.prose import Landmark, Prose
from article_rules.errors import ArticlesError
from article_rules.files.decoding import Decoded
from article_rules.files.limits import MOST_DEPTH, check_depth

_CURE = "Open it in Jupyter and save it again."


class Notebook:
    def __init__(self, decoded: Decoded, name: str) -> None:
        self._cells = list(_markdown_cells(decoded.text, name))
        sizes = (len(cell.prose.text) for cell in self._cells)
        self._starts = list(accumulate(sizes, initial=0))[:-1]
        placed = list(zip(self._starts, self._cells, strict=True))

        def moved(field: str) -> list[range]:
            return [
                range(start + each.start, start + each.stop)
                for start, cell in placed
                for each in getattr(cell.prose, field)
            ]

        prose = Prose(
            "".join(cell.prose.text for cell in self._cells),
            moved("fragments"),
            moved("skipped"),
            {start + at: span for start, cell in placed for at, span in cell.prose.spans.items()},
            moved("emphases"),
            [Landmark(start, f"cell {cell.number}") for start, cell in placed],
        )
        self.prose = (prose,)

    def span(self, part: int, start: int, end: int) -> range:
        if not self._cells:
            return range(0)
        cell, shift = self._cell_at(start)
        return cell.span(start - shift, min(end - shift, len(cell.prose.text)))

    def place(self, part: int, edit: Edit) -> list[Edit] | None:
        if not self._cells:
            return None
        cell, shift = self._cell_at(edit.start)
        return cell.place(Edit(edit.start - shift, edit.end - shift, edit.replacement))

    def _cell_at(self, offset: int) -> tuple["_Cell", int]:
        index = bisect_right(self._starts, offset) - 1
        return self._cells[index], self._starts[index]


class _Cell:
    """Its Markdown is saved as one string or as a list of them, most often a line each."""

    def __init__(self, source: str, strings: list[range], number: int, name: str) -> None:
        texts: list[str] = [json.loads(source[each.start : each.stop]) for each in strings]
        self.number = number
        self._strings = [JsonString(source, each) for each in strings]
        self._starts = list(accumulate(map(len, texts), initial=0))
        self._markdown = read_markdown(Decoded("".join(texts), "utf-8", b"", name), name)
        (self.prose,) = self._markdown.prose

    def span(self, start: int, end: int) -> range:
        span = self._markdown.span(0, start, end)
        parts = list(self._in_source(Edit(span.start, span.stop, "")))
        return range(parts[0].start, parts[-1].end)

    def place(self, edit: Edit) -> list[Edit] | None:
        edits = self._markdown.place(0, edit)
        return edits and [part for each in edits for part in self._in_source(each)]

    def _in_source(self, edit: Edit) -> Iterator[Edit]:
        """An edit of each string that it touches."""
        index = min(bisect_right(self._starts, edit.start), len(self._strings)) - 1
        replacement = edit.replacement
        while True:
            start, end = self._starts[index : index + 2]
            within = Edit(max(edit.start - start, 0), min(edit.end, end) - start, replacement)
            yield self._strings[index].place(within)
            if edit.end <= end:
                return
            index, replacement = index + 1, ""


def _markdown_cells(source: str, name: str) -> Iterator[_Cell]:
    """Those with prose. Cells of every kind are counted, from 1."""
    if not source.strip():
        return  # Jupyter opens an empty file as a new notebook
    cells = _cells(source, name)
    spans = items(source, members(source, 0)["cells"].start)
    for number, (cell, span) in enumerate(zip(cells, spans, strict=True), 1):
        if not isinstance(cell, dict):
            raise ArticlesError(f"{name} is damaged: cell {number} is not a JSON object. {_CURE}")
        if cell.get("cell_type") != "markdown" or not (text := cell.get("source")):
            continue
        lines = text if isinstance(text, list) else [text]
        if not all(isinstance(line, str) for line in lines):
            raise ArticlesError(f"{name} is damaged: cell {number} holds no text. {_CURE}")
        value = members(source, span.start)["source"]
        strings = list(items(source, value.start)) if lines is text else [value]
        if (read := _Cell(source, strings, number, name)).prose.text:
            yield read


def _cells(source: str, name: str) -> list[object]:
    try:
        notebook = json.loads(source)
    except json.JSONDecodeError as error:
        raise ArticlesError(
            f"{name}, line {error.lineno}: broken JSON ({error.msg.removesuffix(' at')}). "
            "Mend that line, which may be left from a merge, or restore an earlier copy."
        ) from error
    except RecursionError:
        check_depth(MOST_DEPTH + 1, name)
    except ValueError as error:
        raise ArticlesError(f"{name} holds a number too long to read. {_CURE}") from error
    cells = notebook.get("cells") if isinstance(notebook, dict) else None
    if not isinstance(cells, list):
        raise ArticlesError(f"{name} is not a notebook, or is older than format 4. {_CURE}")
    return cells
