"""Suggestions on the terminal, as a learner reads them."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from rich.text import Text

from article_rules.analysis.phrase import Written
from article_rules.cli.views.lines import Line, plain, print_lines
from article_rules.cli.views.remarks import remark_line
from article_rules.correcting.status import Status
from article_rules.documents.edits import Edit
from article_rules.explain.catalogue import say
from article_rules.explain.margin_note import margin_note
from article_rules.report import Note, Report

if TYPE_CHECKING:
    from article_rules.correcting.wordings import Wording

_CONTEXT_CHARACTERS = 120
_LONGEST_REPEATED = 2000


def print_lesson(report: Report, *, weighed: bool, lang: str) -> None:
    text, corrected, top = report.document.source or "", report.corrected, report.top
    lines: list[Line] = []
    for note in report.notes:
        lines += [(0, _marked_sentence(text, note))]
        lines += map(remark_line, margin_note(note.suggestion, note.noun, weighed, lang))
        lines += [(0, Text())]
    if not report.words:
        lines.append((0, plain(say("label", "no-english", lang), "yellow")))
    elif corrected == text:
        lines.append((0, plain(say("label", "clean", lang))))
    elif len(text) <= _LONGEST_REPEATED:
        first, *rest = corrected.strip().splitlines()
        lines.append((0, plain(say("label", "corrected", lang) + " ", "bold") + plain(first)))
        lines += [(0, plain(line)) for line in rest]
    if top:
        lines += [(0, Text()), (0, plain(say("label", "top", lang), "bold"))]
        lines += [line for versions in top for line in _versions(text, versions, lang)]
    if report.doubts and not any(each.status is Status.DOUBT for each in report.suggestions):
        key = "one-doubt" if report.doubts == 1 else "doubts"
        lines.append((0, plain(say("label", key, lang, count=f"{report.doubts:,}"), "yellow")))
    print_lines(lines)


def _marked_sentence(text: str, note: Note) -> Text:
    """The sentence with the change in brackets: [a] added, [-the-] removed, [a -> the] replaced."""
    phrase, edit, word = note.phrase, note.edit, note.suggestion.article
    written = phrase.written.text if phrase.written else ""
    new, rest = edit.replacement[: len(word)], edit.replacement[len(word) :]
    start, end = min(edit.start, phrase.sentence.start), phrase.sentence.end
    before = text[max(start, edit.start - _CONTEXT_CHARACTERS) : edit.start]
    after = rest + text[edit.end : min(end, edit.end + _CONTEXT_CHARACTERS)]
    if edit.start - start > _CONTEXT_CHARACTERS:
        before = "... " + before.partition(" ")[2]
    if end - edit.end > _CONTEXT_CHARACTERS:
        after = after.rsplit(" ", 1)[0] + " ..."
    if written.lower() == word:
        size = phrase.end - edit.end
        doubt = note.suggestion.status is Status.DOUBT
        shown = f"({new}{after[:size]}{'?' if doubt else ''})"
        mark, after = plain(shown, "bold yellow" if doubt else "bold cyan"), after[size:]
    else:
        mark, after = _change_mark(phrase.written, edit, word), after if word else " " + after
    return plain(before) + mark + plain(after)


def _change_mark(written: Written | None, edit: Edit, word: str) -> Text:
    if written and not word:
        gap = " " if edit.start < written.start else ""
        return Text(gap) + plain(f"[-{written.text}-]", "bold red")
    new = edit.replacement[: len(word)]
    return plain(f"[{written.text} -> {new}]" if written else f"[{new}]", "bold green")


def _versions(text: str, versions: Sequence["Wording"], lang: str) -> Iterator[Line]:
    yield 0, Text()
    for number, version in enumerate(versions, 1):
        line, done, rest = Text(f"{number}. "), version.start, ""
        for finding in version.changes:
            edit, word = finding.choice.edit, finding.choice.word
            line.append(plain(rest + text[done : edit.start]))
            line.append(_change_mark(finding.phrase.written, edit, word))
            done, rest = edit.end, edit.replacement[len(word) :] if word else " " + edit.replacement
        line.append(plain(rest + text[done : version.end]))
        notes = {
            "as-written": not version.changes,
            "advised": version.advised and bool(version.changes),
            "unlikely": version.unlikely,
        }
        if said := [say("label", key, lang) for key, holds in notes.items() if holds]:
            line.append(plain(f" ({say('label', 'comma', lang).join(said)})", "dim"))
        yield 1, line
    if not versions[0].advised:
        yield 1, plain(say("label", "reordered", lang), "yellow")
