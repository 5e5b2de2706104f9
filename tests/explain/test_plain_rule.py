import re

import pytest
from handmade import clues, parse, verdict

from article_rules.analysis.features import FEATURE_NAMES
from article_rules.analysis.phrase import Article
from article_rules.explain.catalogue import languages, messages
from article_rules.explain.plain_rule import rule_for_phrase, rule_in_words
from article_rules.explain.shown_rule import readable_rule
from article_rules.grammar.points import Point
from article_rules.rules.shapes import SHAPE_SETS

BUY_CAR = {"head": "car", "number": "sg", "verb_before": "buy", "preposition": ""}
ABSTRACT = {"tag_pattern": "NN", "previous_tag": "VBD", "next_tag": "."}


def shown(marked, article, contexts, reason="singular-countable", **links):
    return readable_rule(
        clues(marked, article, contexts, **links), article, Point(reason)
    ).conditions


def test_every_feature_has_a_wording():
    assert messages("en")["feature"].keys() == set(FEATURE_NAMES)


@pytest.mark.parametrize(
    "analysis",
    [
        parse("<car>"),
        parse(
            "We/PRP sat/VBD in/IN <old/JJ sports/NNS car> of/IN rich/JJ men/NNS ./SYM",
            preposition=2,
            verb_before=1,
            link=6,
            post=range(7, 9),
        ),
    ],
)
@pytest.mark.parametrize("lang", languages())
def test_no_internal_name_reaches_the_learner(analysis, lang):
    judged = verdict(analysis, Article.A)
    for shape in (shape for shapes in SHAPE_SETS.values() for shape in shapes):
        conditions = {name: getattr(judged.features, name) for name in shape}
        with_phrase = rule_for_phrase(conditions, "a", judged, lang)
        for words in (with_phrase, rule_in_words(conditions, Article.A, lang)):
            assert " → a" in words
            assert not re.search(r'[A-Z]{2}|[_<>{}\d]|""|\b(sg|pl)\b', words), words


def test_wording():
    car, japan = (verdict(parse(text), Article.A) for text in ("I bought <car>", "in <Japan/NNP>"))
    assert rule_for_phrase(BUY_CAR, "a", car, "en") == "buy + car → a"
    assert rule_for_phrase({"phrase": "japan"}, "", japan, "en") == "Japan → no article"
    assert (
        rule_in_words(BUY_CAR | {"number": "pl"}, Article.NONE, "ja")
        == "buy + car（複数） → 無冠詞"
    )


def test_a_rule_about_the_words_is_preferred():
    contexts = [(ABSTRACT, (80, 10, 10)), (BUY_CAR, (70, 30, 0))]
    assert shown("I bought/VBD <car>", Article.A, contexts, verb_before=1) == BUY_CAR


def test_a_rule_that_favours_another_article_is_passed_over():
    contexts = [(BUY_CAR, (45, 55, 0)), (ABSTRACT, (40, 30, 30))]
    assert shown("I bought/VBD <car>", Article.A, contexts, verb_before=1) == ABSTRACT


def test_the_rule_shows_the_point():
    noun = {"head": "film", "number": "sg"}
    best = {"first_modifier": "best", "number": "sg", "noun_kind": "common"}
    contexts = [(noun, (5, 90, 5)), (best, (5, 85, 10))]
    assert shown("It is <best/JJS film>", Article.THE, contexts, "superlative") == best
    assert shown("It is <best/JJS film>", Article.THE, contexts, "mentioned-before") == noun


def test_a_comma_beside_the_noun_is_no_part_of_its_rule():
    noun = {"head": "advice", "number": "sg"}
    contexts = [({**noun, "previous_word": ","}, (0, 1, 99)), (noun, (1, 19, 80))]
    assert shown("Yes, <advice> helps", Article.NONE, contexts, "uncountable") == noun


def test_code_in_a_rule_is_called_code():
    conditions = {"first_modifier": "X", "number": "sg", "noun_kind": "common"}
    assert (
        rule_in_words(conditions, Article.THE, "en") == "(symbol or code) + (singular noun) → the"
    )
