"""For each file format, how to correct its prose and keep the rest."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import PurePath

from article_rules.documents.jsonl import parse_line, with_text
from article_rules.errors import ArticlesError

Corrector = Callable[[Iterable[str]], Iterator[str]]
"""From pieces of prose to the same pieces, corrected."""


def _plain(content: str, name: str, correct: Corrector) -> str:
    return next(correct([content]))


def _json_lines(content: str, name: str, correct: Corrector) -> str:
    # Not splitlines(): a JSON string may hold U+2028 and its like as they are.
    lines = content.split("\n")
    texts = {
        i: parse_line(line, name, i + 1)["text"] for i, line in enumerate(lines) if line.strip()
    }
    for (index, text), corrected in zip(texts.items(), correct(texts.values()), strict=True):
        if corrected != text:
            lines[index] = with_text(lines[index], corrected)
    return "\n".join(lines)


FORMATS = {".txt": _plain, ".jsonl": _json_lines}

# Read as plain text, these would have articles put into their code and commands.
_MARKUP = {".md", ".markdown", ".tex", ".html", ".htm", ".xml", ".rtf"}


def rewrite(content: str, name: str, correct: Corrector) -> str:
    """The content of the file `name`, with its prose corrected."""
    suffix = PurePath(name).suffix.lower()
    if suffix in _MARKUP:
        raise ArticlesError(
            f"{name}: {suffix} files are not supported, and their markup could be damaged. "
            "Save the prose as .txt, or pass it on standard input to have it read as plain text."
        )
    if suffix not in FORMATS:
        suffix = ".jsonl" if content.lstrip().startswith(('{"', '{ "')) else ".txt"
    return FORMATS[suffix](content, name, correct)
