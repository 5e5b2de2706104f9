import pytest

from article_rules.analysis.embedded.boundaries import mend_boundaries


@pytest.mark.parametrize(
    ("tags", "chunks", "expected_at", "mended"),
    [
        ("VBZ RB JJ NN", "B-VP B-ADVP I-NP I-NP", None, "B-VP B-NP I-NP I-NP"),
        ("VBZ JJ CC JJ NN", "B-VP B-ADJP O B-NP I-NP", 1, "B-VP B-NP I-NP I-NP I-NP"),
        ("VBD NNS NNS", "B-VP B-NP I-NP", 2, "B-VP B-NP B-NP"),
        ("RB JJ NN", "B-NP I-NP I-NP", 2, "O O B-NP"),
        ("PRP$ JJ NN", "B-NP I-NP I-NP", 1, "B-NP I-NP I-NP"),
    ],
)
def test_chunks_begin_where_an_article_is_expected(tags, chunks, expected_at, mended):
    chunks = chunks.split()
    mend_boundaries(tags.split(), chunks, [0.9 * (i == expected_at) for i in range(len(chunks))])
    assert chunks == mended.split()


def test_a_verb_that_needs_an_article_is_a_noun():
    tags, chunks = ["VB", "VB"], ["B-VP", "I-VP"]
    mend_boundaries(tags, chunks, [0.0, 0.9])
    assert (tags, chunks) == (["VB", "NN"], ["B-VP", "B-NP"])
