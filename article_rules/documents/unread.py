"""The documents in a folder that are not read, and how that is said."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from article_rules.documents.formats import FORMATS, UNREAD, WRITABLE_SUFFIXES, format_of


def is_passed_over(path: Path, *, writing: bool = False) -> bool:
    """Whether it is a document, and no image or code, that a run over its folder leaves out."""
    format = format_of(path.name)
    if format is None:
        return path.suffix.lower() in UNREAD
    if FORMATS[format].writable:
        return False
    # Beside its source, a PDF would give each finding, or count each phrase, a second time.
    return writing or any(path.with_suffix(suffix).is_file() for suffix in WRITABLE_SUFFIXES)


def not_read(paths: Sequence[Path]) -> str:
    kinds = Counter(path.suffix.lower() for path in paths).most_common()
    counted = (f"{count:,} {kind} file{'' if count == 1 else 's'}" for kind, count in kinds)
    return (
        f"Not read: {', '.join(counted)}. To have one read, or to learn how to convert it,"
        f" name it: {paths[0]}"
    )
