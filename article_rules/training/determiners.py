"""Where a teacher mended an article with another determiner.

A reference that keeps only the changes of articles shows "an advice" as right when the teacher
wrote "some advice". A ranker that believed it would let the commonest errors pass.
"""

import json
import lzma
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from article_rules.analysis.phrase import Article
from article_rules.errors import ArticlesError
from article_rules.training.essays import Essay

_OF_UNCOUNTABLES = frozenset(("some", "any", "much"))
_DETERMINERS = _OF_UNCOUNTABLES | frozenset(
    "my your his her its our their this that these those another each every one".split()  # noqa: SIM905
)


def with_determiners(essays: Sequence[Essay], paths: Sequence[Path]) -> list[Essay]:
    """`paths` hold all the edits of some of the essays, which are matched by their text."""
    edits = {text: found for path in paths for text, found in _read(path)}
    return [_amended(essay, edits.get(essay.analysis.text, {})) for essay in essays]


def _amended(essay: Essay, determiners: dict[int, str]) -> Essay:
    phrases = essay.analysis.phrases
    corrections, unclear = dict(essay.corrections), set(essay.unclear)
    for offset, word in determiners.items():
        index = bisect_left(phrases, offset, key=lambda each: each.start)
        if index == len(phrases) or (phrase := phrases[index]).start in corrections:
            continue
        if offset < (phrase.written.start if phrase.written else phrase.start) - 1:
            continue
        if phrase.article is Article.A and word in _OF_UNCOUNTABLES:
            corrections[phrase.start] = Article.NONE
        else:
            unclear.add(phrase.start)
    return replace(essay, corrections=corrections, unclear=frozenset(unclear))


def _read(path: Path) -> Iterator[tuple[str, dict[int, str]]]:
    """Each text, with the determiners put in for an article or for nothing, by offset."""
    number = 0
    try:
        with (lzma.open if path.suffix == ".xz" else open)(
            path, "rt", encoding="utf-8-sig"
        ) as lines:
            for line in lines:
                number += 1
                if line.strip():
                    record = json.loads(line)
                    yield record["text"], dict(_determiners(record["text"], record["edits"]))
    except (OSError, EOFError, lzma.LZMAError, ValueError, LookupError, TypeError) as error:
        raise ArticlesError(
            f"{path}, line {number}: cannot be read ({error}). Each line needs"
            ' {"text": …, "edits": [[annotator, [[start, end, correction], …]]]}.'
        ) from error


def _determiners(
    text: str, annotators: Sequence[tuple[int, Sequence[tuple[int, int, str | None]]]]
) -> Iterator[tuple[int, str]]:
    for _, edits in annotators:
        for start, end, correction, *_ in edits:
            old, new = (
                f"{each or ''} -".lower().split()[0] for each in (text[start:end], correction)
            )
            if new in _DETERMINERS and old in ("a", "an", "the", "-"):
                yield start, new
