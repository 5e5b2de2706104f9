"""Essays whose changes are given by the test, whatever the shipped models would decide."""

import re
from dataclasses import replace
from functools import cache

from article_rules import Checker, Document
from article_rules.analysis.phrase import Article
from article_rules.classroom.essay import CheckedEssay
from article_rules.correcting.editing import choose
from article_rules.correcting.status import Status
from article_rules.explain.reasons import Reason
from article_rules.report import Note, Part, Report


@cache
def _checker():
    return Checker("bundled")


@cache
def _pattern():
    return _checker().suggest("I bought car.")[0]


def mark(noun, article, reason, confidence=0.99, third=0.0, status=Status.CHANGE):
    """A suggestion for the phrase that ends in `noun`. `third` is the other article's chance."""

    def note(analysis):
        end = re.search(rf"\b{noun}\b", analysis.text).end()
        [phrase] = [each for each in analysis.phrases if each.start < end <= each.end]
        choice = choose(analysis.text, phrase, Article.spelt(article))
        written = phrase.written.text.lower() if phrase.written else ""
        other = next(each for each in ("the", "a", "") if each not in (written, article))
        suggestion = replace(
            _pattern(),
            start=choice.edit.start,
            end=choice.edit.end,
            written=written,
            article=choice.word,
            confidence=confidence,
            reason=Reason(reason, f"Because of {noun}."),
            alternatives=(replace(_pattern().alternatives[0], article=other, confidence=third),),
            status=status,
        )
        return Note(choice.edit, "", phrase=phrase, noun=noun, suggestion=suggestion)

    return note


def essay(text, *marks, name="essay.txt"):
    [analysis] = _checker().analyser.analyse([text])
    notes = [each(analysis) for each in marks]
    doubts = [note.edit for note in notes if note.suggestion.status is Status.DOUBT]
    part = Part(notes, doubts=doubts, words=len(text.split()))
    return CheckedEssay(name, Report(Document.from_text(text), [part]))
