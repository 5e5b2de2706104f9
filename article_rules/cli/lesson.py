"""Suggestions on the terminal, as a learner reads them."""

import re
from collections.abc import Iterator, Sequence

from rich.console import Console
from rich.text import Text

from article_rules.cli.terminal import harmless, write
from article_rules.explain.catalogue import article_name, say
from article_rules.explain.findings import Finding
from article_rules.explain.plain_rule import in_plain_words
from article_rules.explain.suggestion import Suggestion
from article_rules.explain.wordings import Wording
from article_rules.rules.rule import Example

_WIDEST = 100
_CONTEXT_CHARACTERS = 120
_WORTH_AN_EXAMPLE = 0.05
_LONGEST_REPEATED = 2000
_LONGEST_SOURCE = 40

_Line = tuple[int, Text]
"""A depth of indentation, and what stands there."""


def print_lesson(
    text: str,
    corrected: str,
    explained: Sequence[tuple[Finding, Suggestion]],
    top: Sequence[Sequence[Wording]],
    *,
    weighed: bool,
) -> None:
    lines: list[_Line] = []
    for finding, suggestion in explained:
        lines += [(0, _marked_sentence(text, finding))]
        lines += [*_explanation(finding, suggestion, weighed), (0, Text())]
    if corrected == text:
        lines.append((0, _plain(say("label", "clean"), "green")))
    elif len(text) <= _LONGEST_REPEATED:
        first, *rest = corrected.strip().splitlines()
        lines.append((0, _plain(say("label", "corrected") + " ", "bold") + _plain(first)))
        lines += [(0, _plain(line)) for line in rest]
    if top:
        lines += [(0, Text()), (0, _plain(say("label", "top"), "bold"))]
        lines += [line for versions in top for line in _versions(text, versions)]
    console = Console(highlight=False)
    with console.capture() as captured:
        for depth, line in lines:
            for part in line.wrap(console, max(min(console.width, _WIDEST) - 2 * depth, 20)):
                part.rstrip()
                console.print(Text("  " * depth) + part, soft_wrap=True)
    write(captured.get())


def _plain(text: str, style: str = "") -> Text:
    return Text.assemble((harmless(re.sub(r"\s+", " ", text)), style))


def _marked_sentence(text: str, finding: Finding) -> Text:
    """The sentence with the change in brackets: [a] added, [-the-] removed, [a -> the] replaced."""
    phrase, edit, word = finding.phrase, finding.choice.edit, finding.choice.word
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
        mark, after = _plain(f"({new}{after[:size]})", "bold cyan"), after[size:]
    else:
        mark, after = _change_mark(finding), after if word else " " + after
    return _plain(before) + mark + _plain(after)


def _change_mark(finding: Finding) -> Text:
    written, edit, word = finding.phrase.written, finding.choice.edit, finding.choice.word
    if written and not word:
        gap = " " if edit.start < written.start else ""
        return Text(gap) + _plain(f"[-{written.text}-]", "bold red")
    new = edit.replacement[: len(word)]
    return _plain(f"[{written.text} -> {new}]" if written else f"[{new}]", "bold green")


def _versions(text: str, versions: Sequence[Wording]) -> Iterator[_Line]:
    yield 0, Text()
    for number, version in enumerate(versions, 1):
        line, done, rest = Text(f"{number}. "), version.start, ""
        for finding in version.changes:
            edit, word = finding.choice.edit, finding.choice.word
            line.append(_plain(rest + text[done : edit.start])).append(_change_mark(finding))
            done, rest = edit.end, edit.replacement[len(word) :] if word else " " + edit.replacement
        line.append(_plain(rest + text[done : version.end]))
        notes = {
            "as-written": not version.changes,
            "advised": version.advised and bool(version.changes),
            "unlikely": version.unlikely,
        }
        if said := [say("label", key) for key, holds in notes.items() if holds]:
            line.append(_plain(f" ({say('label', 'comma').join(said)})", "dim"))
        yield 1, line
    if not versions[0].advised:
        yield 1, _plain(say("label", "reordered"), "yellow")


def _explanation(finding: Finding, suggestion: Suggestion, weighed: bool) -> Iterator[_Line]:
    yield 1, _plain(_advice(finding, suggestion, weighed), "bold")
    if suggestion.overruled:
        yield 1, _plain(say("label", "overruled"), "yellow")
    yield 1, _plain(suggestion.reason.message)
    if (rule := suggestion.rule) and finding.verdict:
        conditions = in_plain_words(rule.conditions, finding.verdict)
        article = article_name(suggestion.article)
        yield 1, _plain(say("label", "rule", article=article, conditions=conditions))
        record = say(
            "label",
            "record",
            correct=f"{rule.correct_applications:,}",
            applications=f"{rule.applications:,}",
            score=f"{rule.score:.0%}" if rule.score in (0, 1) else _percent(rule.score),
        )
        yield 2, _plain(record)
        if weighed and rule.score < 0.5:
            yield 2, _plain(say("label", "weak-record"))
    if suggestion.examples:
        yield 1, _plain(say("label", "examples"))
        yield from map(_example, suggestion.examples)
    for other in suggestion.alternatives[:1]:
        key = "runner-up-written" if other.article == suggestion.written else "runner-up"
        article, confidence = article_name(other.article), _percent(other.confidence)
        line = say("label", key, article=article, confidence=confidence)
        if other.confidence < _WORTH_AN_EXAMPLE or other.reason.id == "less-usual":
            yield 1, _plain(line)
        else:
            yield 1, _plain(f"{line} {other.reason.message}")
            yield from map(_example, other.examples[:1])


def _advice(finding: Finding, suggestion: Suggestion, weighed: bool) -> str:
    written, article = suggestion.written, suggestion.article
    if written == article:
        key = "doubtful" if weighed and suggestion.confidence < 0.5 else "keep"
    elif finding.verdict is None:
        key = "respell"
    else:
        key = "add" if not written else "replace" if article else "remove"
    names = {"written": article_name(written), "article": article_name(article)}
    advice = say("label", key, **names)
    # A single rule's score is no probability: the rule's own record says all there is.
    if weighed and suggestion.rule and written != article:
        advice += " " + say("label", "sure", confidence=_percent(suggestion.confidence))
    return advice


def _example(example: Example) -> _Line:
    text, start, end = example.text, example.start, example.end
    marked = _plain(text[:start]) + _plain(f"[{text[start:end]}]", "cyan") + _plain(text[end:])
    source = example.source
    if len(source) > _LONGEST_SOURCE:
        source = "..." + source[-_LONGEST_SOURCE:]
    return 2, marked + _plain(f" ({source})", "dim")


def _percent(share: float) -> str:
    if share < 0.01:
        return say("label", "under-one-percent")
    return say("label", "over-99-percent") if share > 0.99 else f"{share:.0%}"
