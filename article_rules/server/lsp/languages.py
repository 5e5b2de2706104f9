"""Which format an editor's buffer is in."""

from pathlib import PurePath

from article_rules.documents.formats import FORMATS, chosen_format, format_by_opening
from article_rules.errors import ArticlesError

_PLAIN = ("plaintext", "text", "")
_LANGUAGE_IDS = {
    **{format.name: format.name for format in FORMATS.values() if not format.binary},
    **dict.fromkeys(("md", "gfm", "pandoc", "quarto", "rmd"), "markdown"),
    **dict.fromkeys(("tex", "plaintex"), "latex"),
    **dict.fromkeys(("mhtml", "xhtml"), "html"),
    **dict.fromkeys(("jsonlines", "ndjson"), "jsonl"),
    "restructuredtext": "rst",
    "ipynb": "notebook",
}


def buffer_format(name: str, language_id: str, text: str) -> str | None:
    """None for a buffer that holds no prose, such as a program."""
    try:
        named = chosen_format(name, None)
    except ArticlesError:
        return None  # a .sty is LaTeX to an editor, and a .bib may be plain text
    language_id = language_id.lower()
    if named and named.name == "notebook" and not text.lstrip().startswith("{"):
        return _LANGUAGE_IDS.get(language_id)  # one of its cells
    if named and named.name != "text":
        return None if named.binary else named.name
    by_name = named.name if named else None
    if language_id not in _PLAIN:
        return _LANGUAGE_IDS.get(language_id, by_name)
    # Editors call whatever they do not know plain text: a .log, an .aux.
    return by_name if PurePath(name).suffix else format_by_opening(text).name
