from concurrent.futures import ThreadPoolExecutor

import pytest

from article_rules.browsing.rule_page import rule_page
from article_rules.browsing.telling_contexts import Frame, telling_contexts
from article_rules.browsing.usage import usage
from article_rules.rules.layers import open_rules
from article_rules.rules.rule import Context


@pytest.fixture(scope="module")
def rules():
    return open_rules(["bundled"])


@pytest.mark.parametrize(
    ("word", "forms"),
    [
        ("CARS", ["cars", "car"]),
        ("child", ["child", "children"]),
        ("advice", ["advice"]),
        ("english", ["English"]),
        ("HIGH SCHOOLS", ["high schools", "high school"]),
        ("the united states", ["United States"]),
    ],
)
def test_forms(rules, word, forms):
    assert [form.text for form in usage(rules, word).forms] == forms


def test_an_unknown_word_gets_near_spellings(rules):
    found = usage(rules, "shcool")
    assert (found.forms, found.similar[0]) == ((), "school")


def test_threads_share_a_rule_base(rules):
    with ThreadPoolExecutor(3) as pool:
        assert set(pool.map(usage, [rules] * 3, ["bus"] * 3)) == {usage(rules, "bus")}


def test_a_context_leads_to_its_rule(rules):
    [by_bus] = [c for c in usage(rules, "bus").forms[0].contexts if c.text.endswith("by + bus")]
    page = rule_page(rules, by_bus.rule)
    assert (page.article, page.applications) == ("", by_bus.applications)
    assert page.examples
    assert all("by bus" in example.text.lower() for example in page.examples)


def test_only_telling_contexts_are_kept():
    def context(correct, **conditions):
        return Context(0, conditions, sum(correct), correct)

    contexts = [
        context((0, 0, 100), verb_before="go", preposition="to"),
        context((20, 20, 110), previous_word="to"),  # repeats the first
        context((0, 90, 0), next_word=","),  # unreadable
        context((0, 5, 0), next_word="that"),  # rare
        context((30, 30, 40), previous_word="in"),  # as usual
        context((5, 50, 5), next_word="of"),
    ]
    found = telling_contexts(context((300, 300, 400)), contexts)
    assert [telling.frame for telling in found] == [Frame(after="of"), Frame(before="go to")]
