import pytest
from hypothesis import given
from hypothesis import strategies as st

from article_rules.analysis.text.tokens import HALF_WIDTH, LONGEST_SENTENCE, form, sentences

PIECES = ["a", "The", "an", "A", "cat", "n't", "'s", ".", "?", '"', "-", "é", "🎉", "3.5", "U.S."]
TEXTS = st.text() | st.lists(st.sampled_from([*PIECES, " ", " ", "\n", "\r\n"])).map("".join)


def is_unread(gap):
    """White space, invisible characters and pictures."""
    return all(c.isspace() or (c > "\u2000" and not c.isalpha()) for c in gap)


def cut(text):
    return [text[each.start : each.end] for each in sentences(text)]


@given(TEXTS)
def test_tokens_hold_every_visible_character_once_at_exact_offsets(text):
    end = 0
    for each in sentences(text):
        articles = [(written.start, written.text) for written in each.articles.values()]
        for start, word in sorted([*zip(each.starts, each.words, strict=True), *articles]):
            assert start >= end
            assert is_unread(text[end:start])
            end = start + len(word)
            assert text[start:end].translate(HALF_WIDTH) == word
        assert all(written.end < each.starts[i] for i, written in each.articles.items())
    assert is_unread(text[end:])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("I don’t know Jo's dog.", "I do n’t know Jo 's dog ."),
        ("Dr. Li paid $5,000.50 at 9:30", "Dr. Li paid $ 5,000.50 at 9:30"),
        ("See https://example.org/a/the, e.g. now", "See https://example.org/a/the , e.g. now"),
        ("state-of-the-art", "state - of - the - art"),
    ],
)
def test_words(text, words):
    [each] = sentences(text)
    assert each.words == words.split()


@pytest.mark.parametrize(
    "parts",
    [
        ["He left. ", "she stayed."],
        ['"Go." ', "He went."],
        ['"Why?" she asked.'],
        ["It rained.", "Then it stopped."],
        ["J. K. Smith met Mr. Brown in the U.S. last year."],
        ["Dear Sir,\n", "I am writing."],
        ["This line is long enough to have been wrapped by\nMary's editor."],
        ["no stop\n\n", "next paragraph"],
    ],
)
def test_sentences(parts):
    assert cut("".join(parts)) == [part.strip() for part in parts]


@pytest.mark.parametrize(
    ("text", "articles"),
    [
        ("A cat saw the dog eat an egg", ["A", "the", "an"]),
        ('He said: "A cat."', ["A"]),
        ("Vitamin A helps", []),
        ("Let a and b be equal", []),
        ("Choose a) or b)", []),
        ("a once-a-week class", ["a"]),
        ("I saw the the cat", ["the"]),
    ],
)
def test_articles_are_set_aside(text, articles):
    assert [w.text for each in sentences(text) for w in each.articles.values()] == articles


def test_text_without_punctuation_is_cut():
    assert [len(each.words) for each in sentences("word " * (LONGEST_SENTENCE + 1))] == [400, 1]


def test_forms_do_not_depend_on_typography():
    assert [form(word) for word in ("Cafe\u0301", "N’T", "ｃａｒ")] == ["café", "n't", "car"]


@pytest.mark.parametrize(
    "typed",
    [
        "Yes、Mr. Ito has a cat。a dog（3.5 kg）is “here”！The end。",
        "Yes，Mr．Ito\u3000has\u3000ａ\u3000ｃａｔ．a dog （３．５ kg） is 「here」！ Ｔｈｅ end．",
    ],
)
def test_what_a_japanese_input_method_types_reads_as_clean_text(typed):
    def read(text):
        return [
            (each.words, {index: article.text for index, article in each.articles.items()})
            for each in sentences(text)
        ]

    assert read(typed) == read("Yes, Mr. Ito has a cat. a dog (3.5 kg) is “here”! The end.")
