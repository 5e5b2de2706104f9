"""Sections are made small here, so that a few sentences have several."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from article_rules import Checker, Document
from article_rules.analysis.text import cuts
from article_rules.memo import Memo
from article_rules.sections import sections

PARAGRAPHS = [
    "I bought car. It is a old one.",
    "We waited for a hour near the my house.",
    "Dog is useful animal, and she has `int` value in *big* box.",
    "# Results of experiment",
    "He is teacher. <!-- articles: ignore -->",
    "- first item of list\n- She ate a apple at noon.",
    "They gave me an advice about a informations.",
]
TEXT = "\n\n".join(PARAGRAPHS)
TYPED = ["", "a ", "the ", " car", ".", "\n", "\n\n", "`", "*", "$", "# ", "<!-- articles: off -->"]


@pytest.fixture(scope="module")
def checker():
    return Checker()


@pytest.fixture(autouse=True)
def small_sections(monkeypatch):
    monkeypatch.setattr(cuts, "MOST_TOKENS", 24)


def markdown(text):
    return Document.from_text(text, "markdown")


def summary(report):
    """The last digit of a confidence depends on how many rows were multiplied at once."""
    suggestions = [
        replace(
            each,
            confidence=pytest.approx(each.confidence, abs=2e-4),
            alternatives=[replace(other, confidence=0) for other in each.alternatives],
        )
        for each in (report.completed(note).suggestion for note in report.notes)
    ]
    outlines = [
        (each.line, each.column, each.reason, each.source_edits) for each in report.suggestions
    ]
    return suggestions, outlines, report.corrected, report.words, report.doubts


@settings(max_examples=20)
@given(
    st.lists(
        st.tuples(st.floats(0, 1), st.integers(0, 12), st.sampled_from(TYPED + PARAGRAPHS)),
        min_size=1,
        max_size=4,
    )
)
def test_after_any_edits_the_result_is_that_of_the_whole_text(checker, edits):
    text, memo = TEXT, Memo()
    checker.check(markdown(text), doubts=True, memo=memo)
    for share, deleted, typed in edits:
        place = round(share * len(text))
        text = text[:place] + typed + text[place + deleted :]
        recalled = checker.check(markdown(text), doubts=True, memo=memo)
        assert summary(recalled) == summary(checker.check(markdown(text), doubts=True))


def test_only_the_edited_paragraph_is_analysed_again(checker, monkeypatch):
    memo, analysed, analyse = Memo(), [], checker.analyser.analyse
    checker.check(markdown(TEXT), memo=memo)

    def noting(texts, *rest):
        analysed.extend(texts)
        return analyse(texts, *rest)

    monkeypatch.setattr(checker.analyser, "analyse", noting)
    checker.check(markdown(TEXT.replace("informations", "information")), memo=memo)
    assert analysed[0].strip() == "They gave me an advice about a information."
    assert "bought" not in "".join(analysed)


def test_a_comment_in_one_section_reaches_the_others(checker):
    memo = Memo()
    assert checker.check(markdown(TEXT), memo=memo).suggestions
    assert not checker.check(markdown(f"<!-- articles: off -->\n\n{TEXT}"), memo=memo).suggestions


def test_another_question_is_answered_afresh(checker):
    memo, document = Memo(), markdown("I bought car.")
    checker.check(document, memo=memo)
    assert not checker.check(document, lang="ja", memo=memo).suggestions[0].reason.message.isascii()
    assert not Checker(ignore_phrases="car").check(document, lang="ja", memo=memo).suggestions


def test_offsets_are_those_of_the_whole_prose(checker):
    document = markdown(TEXT)
    [prose] = document.prose
    assert len(sections([prose])) > 2
    report = checker.check(document, all=True, top=2)
    for note in report.notes:
        suggestion, sentence = note.suggestion, note.phrase.sentence
        assert suggestion.start <= note.edit.start <= note.edit.end <= suggestion.end
        assert sentence.start - 1 <= suggestion.start <= note.phrase.start
        assert all(map(prose.text.startswith, sentence.words, sentence.starts))
    assert "They gave me" in report.top[-1][0].written_in(prose.text)
    changes = [note.edit for note in report.notes if note.suggestion.status == "change"]
    assert [finding.choice.edit for _, finding in checker.findings([prose])] == changes


def test_a_section_keeps_what_is_known_of_its_text():
    [prose] = markdown(TEXT).prose
    cut = [section.prose for section in sections([prose])]
    for kind in ("fragments", "skipped", "emphases"):
        marked = [
            "".join(each.text[r.start : r.stop] for each in some for r in getattr(each, kind))
            for some in (cut, [prose])
        ]
        assert marked[0] == marked[1] != ""
    assert "".join(each.shown(0, len(each.text)) for each in cut) == prose.shown(0, len(prose.text))
