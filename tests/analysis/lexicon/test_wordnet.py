import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from article_rules.analysis.lexicon.wordnet import first_hypernym, is_word, noun_class


@pytest.mark.parametrize(
    ("lemma", "pos", "hypernym"),
    [
        ("car", "n", "motor_vehicle.1"),
        ("paris", "n", "national_capital.1"),
        ("buy", "v", "get.1"),
        ("be", "v", "be.1"),
        ("huge", "a", "large.1"),
        ("car", "v", ""),
    ],
)
def test_first_hypernym(lemma, pos, hypernym):
    assert first_hypernym(lemma, pos) == hypernym


def test_noun_class():
    assert [noun_class(w) for w in ("teacher", "car", "blorf")] == ["person", "artifact", ""]


def test_a_word_is_known_by_its_part_of_speech():
    assert [is_word("quickly", pos) for pos in "nvar"] == [False, False, False, True]


@settings(derandomize=True)
@given(st.text(), st.sampled_from(["\t", "\n", " ", "\ud800", "é"]))
def test_only_whole_keys_match(text, mark):
    assert not is_word(f"car{mark}{text}", "n")
