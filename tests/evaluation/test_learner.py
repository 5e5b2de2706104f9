import pytest

from article_rules.corpora.essays import GoldEssay, read_essays
from article_rules.errors import ArticlesError
from article_rules.evaluation.corrections import Correction, Opinion
from article_rules.evaluation.learner import Error, compare, evaluate_learner
from article_rules.evaluation.scores import scores
from article_rules.evaluation.tally import Tally

M2 = """S He bought car in the Paris with a friends .
A 2 2|||ArtOrDet|||a||the|||REQUIRED|||-NONE-|||0
A 4 5|||ArtOrDet|||-NONE-|||REQUIRED|||-NONE-|||0
A 7 9|||Nn|||the friend|||REQUIRED|||-NONE-|||0
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||1

S Fine .
"""


def compared(text, output, *references, opinions=None):
    return [compare(GoldEssay("1", text, references), Correction(output, opinions))]


def test_changes_are_tallied_by_kind():
    result = evaluate_learner(
        compared("cat the dog a owl fox", "a cat the dog the owl a fox", "a cat dog an owl fox")
    )
    assert result.errors == {
        Error.MISSING: Tally(1, 2, 1),
        Error.UNNECESSARY: Tally(0, 0, 1),
        Error.WRONG: Tally(0, 1, 1),
    }
    assert [m.kind for m in result.mistakes] == ["miss", "wrong fix", "false alarm"]
    assert result.wrong_per_1000_words == pytest.approx(2000 / 6)
    assert Tally(1, 2, 4).f(0.5) == pytest.approx(1.25 * 0.5 * 0.25 / (0.125 + 0.25))


@pytest.mark.parametrize(("output", "tally"), [("tea", Tally()), ("the tea", Tally(1, 1, 1))])
def test_an_optional_change_is_right_but_not_needed(output, tally):
    assert evaluate_learner(compared("tea", output, "tea", "the tea")).overall == tally


def test_a_mistake_shows_whole_words_around_its_slot():
    text = f"{'elephants ' * 9}like The\nmusic{' endlessly' * 9}"
    essays = compared(text, text, text.replace("The", ""), opinions={10: Opinion([], 0.7)})
    [mistake] = evaluate_learner(essays).mistakes
    assert (mistake.before, mistake.after) == (
        "elephants elephants elephants like",
        "music endlessly endlessly endlessly",
    )
    assert (mistake.written, mistake.wanted, mistake.confidence) == ("the", ("",), 0.7)


def test_mrr_gives_nothing_for_an_error_without_candidates():
    opinions = {0: Opinion([("",), ("a", "an")], 0.5), 2: Opinion([("",)], 1)}
    found = scores(compared("owl cat tea", "owl cat tea", "an owl a cat tea", opinions=opinions))
    assert (found["mrr_errors"], found["mrr_all"]) == (0.25, 0.5)


def test_the_scorers_see_only_articles():
    text, reference = "I has big cat. It like the warm milk.", "I has a big cat. It like warm milk."
    perfect = scores(compared(text, reference.replace("like", "likes"), reference))
    half = scores(compared(text, text.replace("big", "a big"), reference))
    assert [perfect[name] for name in ("m2", "green", "gleu")] == pytest.approx([1, 1, 1])
    assert half["m2"] == pytest.approx(5 / 6)
    assert 0 < half["green"] < 1 and 0 < half["gleu"] < 1 and half["mrr_all"] is None


def test_only_the_article_edits_of_m2_count(tmp_path):
    (path := tmp_path / "gold.m2").write_text(M2)
    first, second = read_essays(path).essays
    assert set(first.references) == {
        "He bought a car in Paris with a friends .",
        "He bought the car in Paris with a friends .",
        first.text,
    }
    assert second.references == ("Fine .",)


@pytest.mark.parametrize(
    ("gold", "output", "message"),
    [
        ("", "", "gold.jsonl is empty"),
        ('\n{"text": "x"}', "", 'line 2: "refs"'),
        ('{"text": "x", "refs": "x"}', "", 'line 1: "refs"'),
        ('{"text": "x", "refs": []}', "", 'line 1: "refs"'),
        ('{"id": 1, "text": "x", "refs": ["x"]}', '{"id": 2, "text": "x"}', "no text with id 1"),
        ('{"text": "x", "refs": ["x"]}', '{"text": "x"}\n{"text": "x"}', "has 2 texts"),
    ],
)
def test_bad_files_are_named(tmp_path, gold, output, message):
    (tmp_path / "gold.jsonl").write_text(gold)
    (tmp_path / "out.jsonl").write_text(output)
    with pytest.raises(ArticlesError, match=message):
        read_essays(tmp_path / "gold.jsonl").read_output(tmp_path / "out.jsonl")
