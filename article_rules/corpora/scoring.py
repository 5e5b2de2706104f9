"""The files that scorers read: one sentence a line, and a table of human scores."""

import csv
import math
import re
from pathlib import Path

from article_rules.errors import ArticlesError
from article_rules.files.inputs import STANDARD_INPUT, Input


def scoring_input(path: str) -> Input:
    return STANDARD_INPUT if path == "-" else Input(Path(path), Path(Path(path).name))


def read_lines(file: Input) -> list[str]:
    """Only line ends are removed: empty lines and outer blanks count towards scores."""
    text = file.read().text
    lines = re.split(r"\r*\n" if "\n" in text else r"\r", text)
    return lines if lines[-1] else lines[:-1]


def read_parallel(file: Input, sentences: int, other: str) -> list[str]:
    """The lines of `file`, which must pair up with the `sentences` of the file `other`."""
    lines = read_lines(file)
    if len(lines) != sentences:
        raise ArticlesError(
            f"{file.name}, line {min(len(lines), sentences) + 1}: the line count is {len(lines):,},"
            f" but the sentence count of {other} is {sentences:,}."
            " Give one line for each sentence; empty lines count."
        )
    return lines


def read_human_scores(file: Input, column: str | None) -> dict[str, float]:
    """From a table with systems in its first column, and scores in the second or in `column`."""
    rows = _rows(file)
    index = 1
    if column is not None:
        header = rows[0][1] if rows else []
        if column not in header[1:]:
            raise ArticlesError(
                f"{file.name} has no column {column!r}. Name one from its first line: "
                + ", ".join(header[1:])
            )
        index, rows = header.index(column, 1), rows[1:]
    elif rows and len(first := rows[0][1]) > 1 and re.search(r"[^\W\d_eE]", first[1]):
        rows = rows[1:]
    scores: dict[str, float] = {}
    for line, cells in rows:
        if not cells[0]:
            raise ArticlesError(
                f"{file.name}, line {line}: the first column is empty. Name the system there."
            )
        try:
            score = float(cells[index].replace("−", "-"))
        except (ValueError, IndexError):
            score = math.nan
        if not math.isfinite(score):
            raise ArticlesError(
                f"{file.name}, line {line}: column {index + 1} holds no number. Give a system's"
                " name and a score such as 0.5 on each line, below at most one line of headings."
            )
        if cells[0] in scores:
            raise ArticlesError(f"{file.name}, line {line}: {cells[0]} is listed twice. Keep one.")
        scores[cells[0]] = score
    return scores


def _rows(file: Input) -> list[tuple[int, list[str]]]:
    """Each row that holds anything, with its line number."""
    lines = [
        (number, line)
        for number, line in enumerate(read_lines(file), 1)
        if line.strip(' \t;,"') and not line.startswith(("#", "sep="))
    ]
    delimiter = next((mark for mark in "\t;,|" if lines and mark in lines[-1][1]), " ")
    rows = []
    for number, line in lines:
        try:
            cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        except csv.Error as error:
            raise ArticlesError(
                f"{file.name}, line {number}: this is not a table's row. Save it as CSV or TSV."
            ) from error
        rows.append((number, [cell.strip() for cell in cells]))
    return rows
