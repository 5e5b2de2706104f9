"""Articles before code and maths, from the source and back, with the choice of article given."""

import pytest

from article_rules import Checker
from article_rules.analysis.inline import is_obscured, with_spans
from article_rules.analysis.phrase import Analysis, Article, Kind, Phrase
from article_rules.correcting.editing import choose
from article_rules.documents.document import Document
from article_rules.documents.prose import OPAQUE, Change

A, THE, NONE = Article


@pytest.fixture(scope="module")
def checker():
    return Checker("bundled")


def located(checker, format, source):
    """The document, and as a phrase its first code or maths with the word after it."""
    document = Document.from_text(source, format)
    [prose] = document.prose
    [sentence, *_] = checker.analyser.analyse([prose.text])[0].sentences
    first = next(i for i, word in enumerate(sentence.words) if word in (OPAQUE, "1"))
    phrase = Phrase(sentence, first, first + 1, first + 2, Kind.OPEN)
    return document, with_spans(Analysis(prose.text, [sentence], [phrase]), prose.spans).phrases[0]


@pytest.mark.parametrize(
    ("format", "source", "article", "expected"),
    [
        ("markdown", "It returns `None` value.", A, "It returns a `None` value."),
        ("markdown", "It returns **`Err`** value.", A, "It returns an **`Err`** value."),
        (
            "markdown",
            "It has [`Err`] value.\n\n[`Err`]: u",
            A,
            "It has an [`Err`] value.\n\n[`Err`]: u",
        ),
        ("markdown", "It has {class}`Err` value.", A, "It has an {class}`Err` value."),
        ("markdown", "`init` function runs.", THE, "The `init` function runs."),
        ("markdown", "- [`Init`](u) function runs.", THE, "- The [`Init`](u) function runs."),
        ("markdown", "The `init` function runs.", NONE, "`init` function runs."),
        ("markdown", "Use `--all` option.", THE, "Use the `--all` option."),
        ("markdown", "Use `--all` option.", A, None),
        ("markdown", "Use the `&str` value.", A, None),
        ("mdx", "It has <code>Err</code> value.", A, "It has an <code>Err</code> value."),
        (
            "html",
            "<p>It has <b><code>Err</code></b> value.",
            A,
            "<p>It has an <b><code>Err</code></b> value.",
        ),
        ("latex", "So for~$n$-th term", THE, "So for~the $n$-th term"),
        ("latex", r"It is \emph{$\epsilon$-net}.", A, r"It is an \emph{$\epsilon$-net}."),
        ("latex", r"{\tt Map} class runs.", THE, r"The {\tt Map} class runs."),
        ("latex", r"It is $\frac12$ share.", A, None),
    ],
)
def test_the_article_goes_before_the_markup(checker, format, source, article, expected):
    document, phrase = located(checker, format, source)
    choice = choose(document.prose[0].text, phrase, article)
    assert (choice and document.edited([[Change(choice.edit)]])) == expected


@pytest.mark.parametrize(
    ("source", "obscured"),
    [
        (r"So $n_{i=1}$ holds.", False),
        (r"So \texttt{a = b} holds.", False),
        (r"So $n \le 1$ holds.", True),
        (r"So \[n\] holds.", True),
        (r"So \eqref{a} holds.", True),
        (r"In \cite{a} authors agree.", True),
        (r"So $n$ holds \unknown.", True),
    ],
)
def test_what_is_no_noun_is_not_judged(checker, source, obscured):
    assert is_obscured(located(checker, "latex", source)[1]) is obscured


def test_a_wrong_sound_is_found_and_shown_with_its_code(checker):
    report = checker.check(Document.from_text("It raises a `IndexError` exception.", "markdown"))
    assert report.corrected == "It raises an `IndexError` exception."
    assert report.suggestions[0].phrase == "`IndexError` exception"


def test_nothing_is_said_of_the_word_after_a_citation(checker):
    assert not checker.check(Document.from_text(r"It is an \cite{a} method.", "latex")).suggestions
