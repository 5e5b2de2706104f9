"""From a suggestion to what an editor underlines: never empty, and never over markup."""

import re
from dataclasses import dataclass

from article_rules.correcting.status import Status
from article_rules.documents.edits import Edit
from article_rules.explain.suggestion import Suggestion
from article_rules.server.languagetool.annotated import AnnotatedText

_REST_OF_WORD = re.compile(r"[^\w\s]*(?:[\w\u0300-\u036f]|[-'’](?=\w))*")
_LAST_WORD = re.compile(r"\S*\s*\Z")
_LONGEST_WORD = 40


@dataclass(frozen=True, slots=True)
class Underline:
    """Offsets count the source's code points."""

    start: int
    end: int
    replacements: tuple[str, ...]  # the best first; none if it would have to cross markup


def underline(text: AnnotatedText, suggestion: Suggestion) -> Underline | None:
    """None if the place lies inside markup."""
    prose, start = text.prose, suggestion.start
    run = text.run_at(start)
    if run is None or start > run.end or (start == run.end and suggestion.written):
        return None
    rest = _REST_OF_WORD.match(prose, suggestion.end)
    end = min(rest.end() if rest else suggestion.end, run.end)
    if start == end:
        # Markup follows, so the word before has to carry the insertion.
        last = _LAST_WORD.search(prose, max(run.start, start - _LONGEST_WORD), end)
        if not (last and last[0]):
            return None
        start = last.start()
    others = [
        each.edit
        for each in suggestion.alternatives
        if each.number or each.article != suggestion.written
    ]
    if suggestion.status is Status.DOUBT:  # its underline takes in a noun that may change
        end = max([end, *(edit.end for edit in others if edit.end <= run.end)])
    own = Edit(suggestion.start, suggestion.end, suggestion.replacement)
    best, *further = (_confined(edit, prose, start, end) for edit in (own, *others))
    if suggestion.status is Status.DOUBT:
        readings = tuple(each for each in further if each is not None)
        return Underline(start + run.shift, end + run.shift, readings)
    # "Fix all" takes the first replacement, so a lesser one must not come to stand there.
    replacements = () if best is None else (best, *(each for each in further if each is not None))
    return Underline(start + run.shift, end + run.shift, replacements)


def _confined(edit: Edit, prose: str, start: int, end: int) -> str | None:
    """What makes the same change in place of `prose[start:end]`, if anything does."""
    whole = edit.widened(prose, start, max(end, edit.end)).replacement
    beyond = prose[end : edit.end]
    return whole.removesuffix(beyond) if whole.endswith(beyond) else None
