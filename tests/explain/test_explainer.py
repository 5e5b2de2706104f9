"""What is said under each status, from hand-made verdicts."""

from dataclasses import replace

import pytest
from handmade import parse, verdict

from article_rules.analysis.phrase import Article
from article_rules.correcting.findings import findings, proven
from article_rules.correcting.status import Status
from article_rules.documents.edits import apply
from article_rules.documents.prose import Prose
from article_rules.explain.bank import article_shown
from article_rules.explain.catalogue import languages
from article_rules.explain.explainer import Explainer
from article_rules.grammar.rulings import Grammar
from article_rules.ranking.deciders import Method
from article_rules.ranking.verdict import Candidate
from article_rules.rules.layers import open_rules

COUNTABLE, MASS, EITHER = (500, 450, 50), (2, 198, 800), (200, 250, 550)


@pytest.fixture(scope="module")
def said():
    explainer = Explainer(open_rules(["bundled"]), Method.RANKED)

    def suggestion(marked, chances, counts=COUNTABLE, lang="en", **links):
        analysis = parse(marked, **links)
        order = sorted(Article, key=lambda article: -chances[article])
        judged = verdict(analysis, order[0], [({"head": "noun", "number": "sg"}, counts)])
        judged = replace(
            judged,
            candidates=tuple(Candidate(article, chances[article]) for article in order),
            rules=lambda article: [],
        )
        [finding] = findings(analysis, [judged], Grammar(0.5))
        found = explainer.suggestion(Prose(analysis.text), proven(finding), lang)
        return found, [apply(analysis.text, [each.edit]) for each in found.alternatives]

    return suggestion


@pytest.mark.parametrize("lang", languages())
@pytest.mark.parametrize(
    ("marked", "chances", "counts", "expected", "pair"),
    [
        ("We saw the <boat>", (0.3, 0.7, 0), COUNTABLE, "doubt-known", {"a", "the"}),
        ("We saw <boats/NNS>", (0, 0.3, 0.7), COUNTABLE, "doubt-general", {"", "the"}),
        ("We gave <speech>", (0.3, 0, 0.7), EITHER, "doubt-countable", {"", "a"}),
        ("There are/VBP <boat>", (0.7, 0.1, 0.2), COUNTABLE, "doubt-number", {"", "a"}),
        ("Most of <people/NNS> left", (0, 0.3, 0.7), COUNTABLE, "doubt-part", {"", "the"}),
        ("We went to the <prison>", (0, 0.7, 0.3), EITHER, "doubt-institution", {"", "the"}),
        ("We count a <number> of cells", (0.7, 0.3, 0), EITHER, "doubt-amount", {"a", "the"}),
        ("We saw <Zorblet/NNP>", (0, 0.3, 0.7), EITHER, "doubt-name", {"", "the"}),
    ],
)
def test_a_doubt_asks_a_question_and_shows_both_answers(
    said, marked, chances, counts, expected, pair, lang
):
    found, _ = said(marked, chances, counts, lang)
    assert (found.status, found.reason.id) == (Status.DOUBT, expected)
    assert ("?" if lang == "en" else "か。") in found.reason.message
    assert {article_shown(example) for example in found.examples} == pair
    assert all(example.meaning.isascii() == (lang == "en") for example in found.examples)
    assert found.alternatives


@pytest.mark.parametrize(
    ("marked", "chances", "expected"),
    [
        ("There are/VBP <small/JJ box> here", (0.7, 0.1, 0.2), ["There are small boxes here"]),
        ("There are/VBP <URL> here", (0.7, 0.1, 0.2), ["There are URLs here"]),
        ("We are a <good/JJ friend>", (0.9, 0.05, 0.05), ["We are good friends"]),
        ("Most of <young/JJ man> left", (0.1, 0.8, 0.1), ["Most of the young men left"]),
        ("A <child> are here", (0.9, 0, 0.1), ["Children are here"]),
        ("We saw a <children/NNS>", (0.1, 0, 0.9), ["We saw a child"]),
    ],
)
def test_a_fault_of_number_can_be_mended_in_one_edit(said, marked, chances, expected):
    links = {"verb_after": 1} if marked.startswith("A") else {}
    found, readings = said(marked, chances, **links)
    assert readings[-1:] == expected
    assert found.alternatives[-1].number in ("plural", "singular")


@pytest.mark.parametrize(
    ("marked", "chances"),
    [
        ("In the <reality> , nobody came", (0.05, 0.15, 0.8)),
        ("It is <best/JJS film>", (0.1, 0.7, 0.2)),
        ("There is/VBZ <bank>", (0.7, 0.1, 0.2)),
    ],
)
def test_where_grammar_leaves_no_choice_there_is_no_alternative(said, marked, chances):
    found, readings = said(marked, chances, EITHER)
    assert (found.status, readings) == (Status.CHANGE, [])


@pytest.mark.parametrize(
    ("marked", "chances", "counts"),
    [
        ("He left in <coat>", (0.0005, 0.0005, 0.999), COUNTABLE),
        ("It is a <beautiful/JJ scenery>", (0.999, 0.0005, 0.0005), MASS),
        ("We saw <boats/NNS>", (0, 0.1, 0.9), EITHER),
    ],
)
def test_unsure_gives_the_counts_and_no_grammar(said, marked, chances, counts):
    found, _ = said(marked, chances, counts)
    assert (found.status, found.reason.id) == (Status.UNSURE, "unsure")
    assert f'"the" {counts[1]} times' in found.reason.message
    assert found.examples == found.alternatives == ()
