from dataclasses import replace

import pytest
from handmade import parse, verdict

from article_rules.analysis.phrase import Article
from article_rules.grammar.discourse import ALONE, Setting
from article_rules.grammar.rulings import Grammar
from article_rules.ranking.verdict import Candidate

A, THE, NONE = Article
COUNTABLE, MASS, EITHER = (500, 450, 50), (2, 198, 800), (200, 250, 550)
JUST_SEEN = Setting(mentioned=True, particular=True)


def ruling(marked, chances, counts=COUNTABLE, setting=ALONE, threshold=0.5, **links):
    """`chances` of a, the and none are the ranker's; `counts` are the noun's own."""
    order = sorted(Article, key=lambda article: -chances[article])
    judged = verdict(parse(marked, **links), order[0], [({"head": "", "number": ""}, counts)])
    candidates = tuple(Candidate(article, chances[article]) for article in order)
    return Grammar(threshold).ruling(replace(judged, candidates=candidates), setting)


def chosen(*arguments, **options):
    return ruling(*arguments, **options).verdict.candidates[0].article


@pytest.mark.parametrize(
    ("marked", "chances", "counts", "links", "expected"),
    [
        ("I saw a <children/NNS>", (0.7, 0.1, 0.2), COUNTABLE, {}, NONE),
        ("I saw a <fees/NNS>", (0.7, 0.1, 0.2), COUNTABLE, {}, A),
        ("I saw a <apples/NNS>", (0.7, 0.1, 0.2), COUNTABLE, {}, NONE),
        ("I have a <luggage>", (0.8, 0.15, 0.05), MASS, {}, NONE),
        ("I have a <luggage>", (0.8, 0.15, 0.05), COUNTABLE, {}, A),
        ("I have a <deep/JJ knowledge> of birds", (0.8, 0.1, 0.1), MASS, {"link": 4}, A),
        ("See the <Figure> 2/CD", (0, 0.9, 0.1), COUNTABLE, {}, NONE),
        ("See the <table> 20/CD guests/NNS shared", (0, 0.9, 0.1), COUNTABLE, {}, THE),
        ("Can I borrow/VB <pen> ?", (0.35, 0.05, 0.6), COUNTABLE, {}, A),
        ("Can I borrow/VB <pen> ?", (0.35, 0.05, 0.6), MASS, {}, NONE),
        ("I want to be <nurse>", (0.35, 0.05, 0.6), COUNTABLE, {"verb_before": 3}, A),
        ("Call <parse_all function> now", (0.1, 0.2, 0.7), COUNTABLE, {}, THE),
        ("We climbed the <Mount/NNP Kenya/NNP>", (0, 0.7, 0.3), COUNTABLE, {}, NONE),
        ("We come/VBP by the <train>", (0, 0.7, 0.3), COUNTABLE, {}, NONE),
        ("We come/VBP and stand/VBP by the <train>", (0, 0.7, 0.3), COUNTABLE, {}, THE),
        ("It was love at the <first/JJ sight>", (0, 0.7, 0.3), COUNTABLE, {}, NONE),
    ],
)
def test_an_error_is_found_only_where_the_counts_agree(marked, chances, counts, links, expected):
    assert chosen(marked, chances, counts, **links) is expected


@pytest.mark.parametrize(
    ("marked", "chances", "options"),
    [
        ("There are/VBP <mistake>", (0.7, 0.2, 0.1), {}),
        ("We are <good/JJ friend>", (0.9, 0.05, 0.05), {}),
        ("Most of <young/JJ man> left", (0.1, 0.8, 0.1), {}),
        ("I need <informations/NNS>", (0.8, 0.1, 0.1), {}),
        ("I like/VBP <dog>", (0.7, 0.1, 0.2), {"verb_before": 1}),
        ("The <society> meets", (0, 0.2, 0.8), {"counts": EITHER, "setting": JUST_SEEN}),
        ("It stops outside the <college>", (0, 0.2, 0.8), {"counts": EITHER}),
        ("Ask for an <example> .", (0.1, 0, 0.9), {"counts": EITHER}),
        ("We look at the <work>", (0, 0.2, 0.8), {"counts": EITHER}),
        ("It has a <remainder> of 1/CD", (0.3, 0.7, 0), {}),
        ("<Most/JJS real/JJ data> is messy", (0, 0.7, 0.3), {"counts": MASS}),
        ("Then <arrow> runs", (0.1, 0.7, 0.2), {"setting": Setting(named=True)}),
    ],
)
def test_a_change_that_would_break_the_sentence_is_vetoed(marked, chances, options):
    assert not ruling(marked, chances, **options).verdict.change


@pytest.mark.parametrize(
    ("marked", "chances", "expected"),
    [
        ("There is/VBZ <mistake>", (0.7, 0.2, 0.1), A),
        ("There are/VBP <lot> of them", (0.9, 0, 0.1), A),
        ("There are/VBP <bank> and shops/NNS", (0.8, 0.1, 0.1), A),
        ("We are <good/JJ team>", (0.9, 0.05, 0.05), A),
        ("It is one of <biggest/JJS city>", (0, 0.9, 0.1), THE),
        ("I stayed <few/JJ days/NNS>", (0.8, 0.1, 0.1), A),
        ("For an <example> , take this", (0.1, 0, 0.9), NONE),
    ],
)
def test_a_change_that_only_looks_like_one_of_those_stands(marked, chances, expected):
    assert chosen(marked, chances, EITHER) is expected


def test_a_fault_of_number_is_reported_and_leaves_no_impossible_candidate():
    found = ruling("There are/VBP <mistake>", (0.7, 0.2, 0.1))
    assert found.faulty
    assert found.verdict.candidates == (Candidate(NONE, pytest.approx(1)),)
    assert not ruling("There is/VBZ <mistake>", (0.7, 0.2, 0.1)).faulty


@pytest.mark.parametrize(
    "marked",
    [
        "It is a <hands/NNS>-on course",
        "There are/VBP a <total> of 2",
        "It is the one of the <firm>",
    ],
)
def test_what_only_looks_like_a_fault_of_number(marked):
    assert not ruling(marked, (0.45, 0.45, 0.1)).faulty


def test_the_users_threshold_holds_for_grammar_too():
    marked, chances = "Can I borrow/VB <pen> ?", (0.35, 0.05, 0.6)
    assert 0.5 < ruling(marked, chances).verdict.confidence < 0.9
    assert chosen(marked, chances, threshold=0.9) is NONE


def test_a_ranker_that_is_sure_is_not_overturned():
    assert chosen("See the <Figure> 2/CD", (0, 0.997, 0.003)) is THE
