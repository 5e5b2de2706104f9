import re

import pytest
from handmade import parse, verdict
from hypothesis import given
from hypothesis import strategies as st

from article_rules.analysis.parsers import load_analyser
from article_rules.analysis.phrase import Article
from article_rules.correcting.editing import choose
from article_rules.correcting.findings import findings
from article_rules.documents.edits import apply
from article_rules.ranking.verdict import Candidate, Verdict

A, THE, NONE = Article


@pytest.mark.parametrize(
    ("marked", "article", "expected"),
    [
        ("I bought <car>", A, "I bought a car"),
        ("I waited <hour>", A, "I waited an hour"),
        ("I saw a <owl>", THE, "I saw the owl"),
        ("I saw the <owl>", A, "I saw an owl"),
        ("I love the <life>.", NONE, "I love life."),
        ("I love The <life>.", NONE, "I love life."),
        ("<Book> was good", THE, "The book was good"),
        ("<Sun/NNP> rises", THE, "The sun rises"),
        ("<United/NNP States/NNPS> is big", THE, "The United States is big"),
        ("<Zorvath/NNP> flows north", THE, "The Zorvath flows north"),
        ("<English/JJ teacher> came", A, "An English teacher came"),
        ("<FBI/NNP> came", THE, "The FBI came"),
        ("<iPhone> rang", THE, "The iPhone rang"),
        ("<X-ray> showed it", A, "An X-ray showed it"),
        ("<book> was good", THE, "the book was good"),
        ("1. <Book> was good", THE, "1. The book was good"),
        ("<Role> of Modern Government", THE, "The Role of Modern Government"),
        ("The <life> is short", NONE, "Life is short"),
        ("The <eBay/NNP> is big", NONE, "eBay is big"),
        ("A <sun> rises", THE, "The sun rises"),
        ("I BOUGHT <CAR> TODAY", A, "I BOUGHT A CAR TODAY"),
        ("A <SUN> RISES", THE, "THE SUN RISES"),
        ("I saw <UFO>", A, "I saw a UFO"),
        ('I bought "<car>" today', A, 'I bought a "car" today'),
        ('I bought <"car>" today', A, 'I bought a "car" today'),
        ("I bought “<smart” phone>", A, "I bought a “smart” phone"),
        ("I bought (<old) car>", A, "I bought an (old) car"),
        ("my pet/NN (<dog>) barks", A, "my pet (a dog) barks"),
        ('He said, "<Book> was good."', THE, 'He said, "The book was good."'),
        ('He said, "The <life> is good."', NONE, 'He said, "Life is good."'),
        ('"<Good/JJ idea>," he said', A, '"A good idea," he said'),
        ('The <"life>" is short', NONE, '"Life" is short'),
        ("I paid $<8 fee>", A, "I paid an $8 fee"),
        ("I love the\r\n<life>", NONE, "I love\r\nlife"),
        ("I love\nthe <life>", NONE, "I love\nlife"),
        ("I love the\u00a0<life>", NONE, "I love life"),
    ],
)
def test_edit(marked, article, expected):
    analysis = parse(marked)
    choice = choose(analysis.text, analysis.phrases[0], article)
    assert apply(analysis.text, [choice.edit]) == expected


@pytest.mark.parametrize("marked", ["my ex-<wife>", "cat/<dog>", "see #<topic>"])
def test_no_article_goes_inside_a_word(marked):
    analysis = parse(marked)
    assert choose(analysis.text, analysis.phrases[0], THE) is None


@pytest.mark.parametrize(
    ("marked", "expected"),
    [
        ("It took a <hour>", "It took an hour"),
        ("An <university> opened", "A university opened"),
        ("A <apple> fell", "An apple fell"),
        ("I ate a\n<apple>", "I ate an\napple"),
        ("Take vitamin A <instead>", "Take vitamin A instead"),
    ],
)
def test_sound_is_mended_without_a_verdict(marked, expected):
    analysis = parse(marked)
    assert apply(analysis.text, [f.choice.edit for f in findings(analysis, [])]) == expected


def test_a_change_of_article_comes_before_a_change_of_sound():
    analysis = parse("I need a <advice>")
    [finding] = findings(analysis, [verdict(analysis, NONE)])
    assert finding.choice.word == ""


_WORDS = "a an the The A THE car Book hour I bought of is my ßeta İzmir 8 don't e\u0301clair 日本"
_GAPS = [" "] * 8 + [
    "\n",
    "\r\n",
    ". ",
    ", ",
    ' "',
    '" ',
    " (",
    ") ",
    "-",
    " $",
    "\u00a0",
    "'",
    ".",
]
_texts = st.lists(st.tuples(st.sampled_from(_WORDS.split()), st.sampled_from(_GAPS)), max_size=14)


def _skeleton(text):
    tokens = re.findall(r"\w+(?:['’-]\w+)*|\S|[\r\n]", text.casefold())
    return [token for token in tokens if token not in ("a", "an", "the")]


@given(_texts, st.randoms())
def test_only_articles_change(pieces, random):
    text = "".join(word + gap for word, gap in pieces)
    [analysis] = load_analyser("embedded").analyse([text])
    verdicts = [
        Verdict(phrase, None, (Candidate(random.choice(list(Article)), 1),), 1, None, None)
        for phrase in analysis.phrases
    ]
    edits = [finding.choice.edit for finding in findings(analysis, verdicts)]
    assert _skeleton(apply(text, edits)) == _skeleton(text)
