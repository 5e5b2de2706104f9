"""Which format a corrected file is written in. Its name must not promise another."""

from pathlib import PurePath

from article_rules.documents.formats import FORMATS, UNREAD, Format, format_of
from article_rules.errors import ArticlesError

_TEXT = FORMATS["text"]


def output_format(format: Format, name: str, target: str | None, *, track: bool) -> Format:
    """For the document `name`, saved as `target` if that is known."""
    if not format.writable:
        raise ArticlesError(
            f"{name}: a {format.suffixes[0]} file cannot be corrected. List its "
            "errors with articles check, and mend the file that it was made from."
        )
    written = format if target is None else _named(format, name, target)
    if track and not written.trackable:
        kinds = " or ".join(each.suffixes[0] for each in FORMATS.values() if each.trackable)
        cure = "Leave out --track; --diff shows the changes to other files."
        if format is _TEXT:
            cure = "To make one from this text, give -o a name that ends in .docx."
        raise ArticlesError(f"{name}: only a {kinds} file can hold tracked changes. {cure}")
    return written


def _named(format: Format, name: str, target: str) -> Format:
    suffix = PurePath(target).suffix.lower()
    promised = FORMATS.get(format_of(target) or "")
    if suffix == PurePath(name).suffix.lower() or promised is format:
        return format
    if promised is None and suffix not in UNREAD:
        return format
    if promised and promised.trackable and format is _TEXT:
        return promised
    # Any markup is text, and what came without an extension may be any markup.
    textual = promised and not promised.binary and not format.binary
    if textual and (promised is _TEXT or (format is _TEXT and format_of(name) is None)):
        return format
    cure = f"Give the output a name that ends in {format.suffixes[0]}"
    cure += ", or in .docx or .odt for a word processor." if format is _TEXT else "."
    raise ArticlesError(f"{name} cannot be turned into {target}, which is another format. {cure}")
