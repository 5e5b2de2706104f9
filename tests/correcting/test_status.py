from dataclasses import replace

import pytest
from handmade import parse, verdict

from article_rules.analysis.phrase import Article
from article_rules.correcting.status import DOUBT_FROM, RIGHT_BELOW, Status, status
from article_rules.ranking.verdict import Candidate

PHRASE = parse("We saw the <dog>")


def kept(chance_of_error):
    others = (Candidate(article, chance_of_error / 2) for article in (Article.A, Article.NONE))
    candidates = Candidate(Article.THE, 1 - chance_of_error), *others
    return replace(verdict(PHRASE, Article.THE), candidates=candidates)


@pytest.mark.parametrize(
    ("chance", "expected"),
    [
        (RIGHT_BELOW - 0.001, Status.RIGHT),
        (RIGHT_BELOW + 0.001, Status.UNSURE),
        (DOUBT_FROM - 0.001, Status.UNSURE),
        (DOUBT_FROM + 0.001, Status.DOUBT),
        (0.9, Status.DOUBT),
    ],
)
def test_the_chance_of_an_error_decides_what_is_claimed_of_an_article_that_stays(chance, expected):
    assert status(kept(chance)) is expected


def test_grammar_can_withhold_right_but_makes_no_change_of_a_doubt():
    assert status(kept(0), unproven=True) is Status.UNSURE
    assert status(kept(0), faulty=True) is Status.DOUBT
    assert status(verdict(PHRASE, Article.A), faulty=True) is Status.CHANGE


def test_a_phrase_whose_mend_was_vetoed_is_not_thereby_right():
    assert status(kept(0), ranked=kept(0.4)) is Status.UNSURE
    assert status(kept(0), ranked=kept(0)) is Status.RIGHT
