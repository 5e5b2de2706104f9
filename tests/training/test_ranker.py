import json
from pathlib import Path

import pytest

from article_rules import ArticlesError, Checker
from article_rules.analysis.parsers import load_analyser
from article_rules.analysis.phrase import Article
from article_rules.cli.main import application
from article_rules.rules.layers import open_rules
from article_rules.training.determiners import with_determiners
from article_rules.training.essays import essay, read_corrected
from article_rules.training.ranker import cross_validated

SUBJECTS = ["I", "We", "They", "You", "She", "He"]


def write_essays(pairs):
    lines = (json.dumps({"text": text, "refs": [corrected]}) for text, corrected in pairs)
    Path("essays.jsonl").write_text("\n".join(lines))


def train(*arguments):
    application()(["train", "ranker", *arguments], standalone_mode=False)


def test_corrections_are_what_every_reference_changes():
    [analysis] = load_analyser("embedded").analyse(["I ate a apple at the home in morning."])
    references = [
        "I ate an apple at home in the morning.",
        "I ate an apple at the home in a morning.",
    ]
    assert essay(analysis, references).corrections == {analysis.text.index("morning"): Article.THE}


def test_a_teachers_essays_move_the_ranker_and_the_seed_fixes_it():
    # This teacher wants "the" in a phrase where native writers leave it out.
    write_essays([(f"{who} liked coffee.", f"{who} liked the coffee.") for who in SUBJECTS] * 100)
    train("essays.jsonl", "-o", "one.npz")
    train("essays.jsonl", "-o", "two.npz")
    assert Path("one.npz").read_bytes() == Path("two.npz").read_bytes()
    assert Checker(ranker="open").correct("We liked coffee.") == "We liked coffee."
    assert Checker(ranker="one.npz").correct("We liked coffee.") == "We liked the coffee."


def test_native_text_alone_teaches_a_ranker():
    sentences = ["{} bought a car.", "{} sat in the middle of the room.", "{} went to London."]
    Path("native.txt").write_text(" ".join(s.format(who) for s in sentences for who in SUBJECTS))
    train("native.txt", "--native", "--share", "1", "-o", "mine.npz")
    checker = Checker(ranker="mine.npz")
    assert checker.correct("We went to the London.") == "We went to London."
    assert checker.correct("We bought a car.") == "We bought a car."


def test_essays_without_corrections_are_refused():
    write_essays([("I bought a car.", "I bought a car.")])
    with pytest.raises(ArticlesError, match="nothing to learn"):
        train("essays.jsonl", "-o", "mine.npz")
    assert not Path("mine.npz").exists()


def test_cross_validation_does_not_show_an_essay_to_its_own_ranker():
    odd = ("We liked coffee. " * 300, "We liked the coffee. " * 300)
    write_essays([odd, *[("I bought car.", "I bought a car.")] * 5])
    essays = read_corrected([Path("essays.jsonl")], load_analyser("embedded"))
    verdicts = cross_validated(essays, open_rules())
    assert [len(each) for each in verdicts] == [300, 1, 1, 1, 1, 1]
    assert not any(verdict.change for verdict in verdicts[0])


def test_other_determiners_are_not_taken_for_approval():
    text = "He gave me an advice. I lost key."
    [analysis] = load_analyser("embedded").analyse([text])
    edits = [[11, 13, "some"], [29, 29, "my "], [0, 2, None]]
    Path("edits.jsonl").write_text(json.dumps({"text": text, "edits": [[0, edits]]}))
    [amended] = with_determiners([essay(analysis, [text])], [Path("edits.jsonl")])
    assert amended.corrections == {text.index("advice"): Article.NONE}
    assert amended.unclear == {text.index("key")}
