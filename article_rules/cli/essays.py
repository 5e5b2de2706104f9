"""The essays on a command line, checked."""

import os
import unicodedata
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from article_rules.classroom.essay import CheckedEssay
from article_rules.classroom.pages import is_ours
from article_rules.classroom.summary import Class, Unread
from article_rules.cli.file_options import FileOptions
from article_rules.cli.options import Configured
from article_rules.cli.review import Review
from article_rules.errors import ArticlesError
from article_rules.files.inputs import Input, find_inputs

# A search of a folder passes over these. Handed in by a pupil, they must be named as unread.
_OTHER_WORD_PROCESSORS = (".doc", ".rtf", ".pages", ".gdoc", ".wps", ".jtd", ".hwp")


def checked_class(
    paths: Sequence[str], files: FileOptions, settings: Configured, output: Path | None
) -> Class:
    """What cannot be read is reported, and the rest is done. `output` must not be an essay."""
    folders = [path for path in paths if os.path.isdir(path)]  # noqa: PTH112 (it never raises)
    others = find_inputs(folders, _OTHER_WORD_PROCESSORS, settings.configuration.excludes).inputs
    review = Review([*paths, *(item.name for item in others)], files, settings)
    review.inputs = [item for item in review.inputs if not (item.path and is_ours(item.path))]
    if output and any(item.path and _same(output, item.path) for item in review.inputs):
        raise ArticlesError(f"{output} is one of the essays. Give -o another name.")
    names = _names(review.inputs)
    essays: list[CheckedEssay] = []
    review.run(
        lambda file, report: essays.append(CheckedEssay(names[file.input], report)), doubts=True
    )
    if not essays:
        raise ArticlesError("No essay could be read. Name the essays' files, or their folder.")
    unread = [Unread(names[item] if item else "", str(error)) for item, error in review.errors]
    return Class(essays, unread)


def _same(one: Path, other: Path) -> bool:
    """Names do not tell: on macOS they may differ in case, or in how a kana is composed."""
    try:
        return one.samefile(other)
    except OSError:
        return False


def _names(inputs: Sequence[Input]) -> dict[Input, str]:
    """Each file's place within its folder, or its whole path where two would be alike."""
    uses = Counter(item.relative for item in inputs)
    names = {
        item: item.relative.as_posix() if item.path and uses[item.relative] == 1 else item.name
        for item in inputs
    }
    # macOS keeps the voicing mark of a kana apart from it, and Excel shows it so.
    return {item: unicodedata.normalize("NFC", name) for item, name in names.items()}
