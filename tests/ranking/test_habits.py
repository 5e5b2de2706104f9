from dataclasses import replace

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from article_rules.analysis.phrase import Article
from article_rules.ranking.deciding import confidence_in_change, decided, in_its_document
from article_rules.ranking.habits import without_distrust
from article_rules.ranking.memory import MEMORY_SHAPES
from article_rules.ranking.situations import Situations

A, THE, NONE = Article
OF_WRITER = np.array([0.25] * 16 + [0] * 8, np.float32)
OF_USAGE = np.array([0] * 16 + [0.3] * 8, np.float32)
BORDERLINE, SURE_OF_A, SURE_OF_NONE = (0.55, 0.01, 0.44), (0.98, 0.01, 0.01), (0.01, 0.01, 0.98)


def situations(written, nouns, documents=None):
    size = len(written)
    nothing = np.zeros((size, 0), np.float32)
    return Situations(
        np.array(written, np.intp),
        np.ones((size, 1, 3), np.float32),
        nothing,
        nothing,
        np.repeat(np.array(nouns, np.int64)[:, None], len(MEMORY_SHAPES), axis=1),
        nothing,
        np.array(documents or [0] * size, np.intp),
        np.ones(size, np.bool_),
    )


def decision(found, chances, weights):
    scores = np.log(np.array(chances, np.float32))
    return in_its_document(found, scores, scores, weights, 0.5)


def test_a_lone_phrase_is_decided_as_without_the_evidence():
    found = situations([NONE], [1])
    alone = decided(found, np.log(np.array([BORDERLINE], np.float32)), 0.5)
    assert np.allclose(decision(found, [BORDERLINE], OF_WRITER + OF_USAGE).chances, alone.chances)


def test_a_good_writer_has_the_benefit_of_the_doubt_and_a_poor_one_has_not():
    chances = [BORDERLINE] + [SURE_OF_A] * 300
    good, poor = (situations([NONE] + [each] * 300, range(301)) for each in (A, NONE))
    assert decision(good, chances, OF_WRITER).chosen[0] == NONE
    assert decision(poor, chances, OF_WRITER).confidence[0] > 0.75


def test_without_distrust_a_poor_writer_is_judged_as_a_lone_phrase_and_a_good_one_as_before():
    chances, weights = [BORDERLINE] + [SURE_OF_A] * 300, without_distrust(OF_WRITER)
    good, poor = (situations([NONE] + [each] * 300, range(301)) for each in (A, NONE))
    assert np.allclose(*(decision(good, chances, w).chances for w in (weights, OF_WRITER)))
    bare_only = without_distrust(OF_WRITER * (np.arange(24) % 4 < 2))
    assert np.allclose(decision(poor, chances, bare_only).chances[0], BORDERLINE)
    assert (without_distrust(OF_USAGE) == OF_USAGE).all()


def test_a_term_that_the_document_always_leaves_bare_is_left():
    chances = [BORDERLINE] * 6
    assert (decision(situations([NONE] * 6, [1] * 6), chances, OF_USAGE).chosen == NONE).all()
    assert (decision(situations([NONE] * 6, range(6)), chances, OF_USAGE).chosen == A).all()


def test_another_document_of_the_batch_is_no_evidence():
    found = situations([NONE] * 6, [1] * 6, documents=list(range(6)))
    assert (decision(found, [BORDERLINE] * 6, OF_WRITER + OF_USAGE).chosen == A).all()


@given(
    st.lists(
        st.tuples(
            st.sampled_from(Article),
            st.integers(0, 2),
            st.sampled_from([BORDERLINE, SURE_OF_A, SURE_OF_NONE, (0.7, 0.1, 0.2)]),
        ),
        min_size=1,
        max_size=12,
    )
)
def test_phrases_that_were_left_are_left_again_among_the_mended_ones(phrases):
    written, nouns, chances = zip(*phrases, strict=True)
    found = situations(written, nouns)
    first = decision(found, chances, OF_USAGE).chosen
    scores = np.log(np.array(chances, np.float32))
    # The ranker is sure of an article that it has just put in.
    mended = first != found.written
    sure = np.where(mended[:, None], np.log(np.eye(3)[first] + 1e-9), scores).astype(np.float32)
    second = in_its_document(replace(found, written=first), sure, scores, OF_USAGE, 0.5).chosen
    assert (second == first).all()


def test_confidence_counts_the_runner_up_half_and_is_flattened_above_a_half():
    assert confidence_in_change(0.25, 0.5) == 0.375
    assert 0.5 < confidence_in_change(0.9, 0.9) < 0.85
    assert confidence_in_change(1.0, 1.0) == 1
