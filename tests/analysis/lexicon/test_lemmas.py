import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from article_rules.analysis.lexicon.lemmas import lemma

CASES = """cars NNS car, cities NNS city, movies NNS movie, buses NNS bus, classes NNS class,
    mice NNS mouse, women NNS woman, species NNS species, states NNPS state, news NN news,
    smartphones NNS smartphone, sub-committees NNS sub-committee, bought VBD buy, were VBD be,
    hoping VBG hope, hopping VBG hop, singing VBG sing, fled VBD flee, ranged VBD range,
    blogged VBD blog, tokenized VBN tokenize, 's VBZ be, 's POS 's, n't RB not, 've VBP have,
    wo MD will, best JJS best, bigger JJR bigger"""


@pytest.mark.parametrize("case", [case.strip() for case in CASES.split(",")])
def test_lemma(case):
    form, tag, expected = case.split()
    assert lemma(form, tag) == expected


@settings(derandomize=True)
@given(st.text("seding-'y", min_size=1), st.sampled_from(["NNS", "VBZ", "VBD", "VBG"]))
def test_a_lemma_is_never_empty(form, tag):
    assert lemma(form, tag)


def test_a_long_chain_of_hyphens():
    assert lemma("x-" * 5000 + "cars", "NNS") == "x-" * 5000 + "car"
