from pathlib import Path

import pytest

from article_rules.analysis.embedded.tagger import Tagger
from article_rules.analysis.parsed.chunks import chunk_labels
from article_rules.analysis.parsed.conllu import read_conllu
from article_rules.cli.main import application
from article_rules.errors import ArticlesError
from article_rules.training import tagger

PARSE = """
She PRON PRP 2 nsubj
saw VERB VBD 0 root
the DET DT 4 det
teacher NOUN NN 7 nmod:poss
's PART POS 4 case
red ADJ JJ 7 amod
car NOUN NN 2 obj
"""


@pytest.fixture
def treebank(tmp_path):
    rows = (line.split() for line in PARSE.strip().splitlines())
    lines = (
        f"{i}\t{form}\t{form}\t{upos}\t{tag}\t_\t{head}\t{relation}\t_\t_\n"
        for i, (form, upos, tag, head, relation) in enumerate(rows, 1)
    )
    (tmp_path / "tiny.conllu").write_text("# text\n" + "".join(lines))
    return tmp_path / "tiny.conllu"


def test_a_possessor_is_a_phrase_of_its_own(treebank):
    [words] = read_conllu(treebank)
    assert chunk_labels(words) == ["B-NP", "B-VP", "O", "B-NP", "O", "B-NP", "I-NP"]


def test_a_broken_treebank_line_is_named(treebank):
    treebank.write_text("1 She she\n")
    with pytest.raises(ArticlesError, match=r"tiny\.conllu:1"):
        list(read_conllu(treebank))


def test_the_trained_tagger_runs_without_pytorch(treebank, monkeypatch):
    for name, small in (("LEAST_STEPS", 60), ("NATIVE_ROWS", 100), ("TREEBANK_ROWS", 100)):
        monkeypatch.setattr(tagger, name, small)
    monkeypatch.setattr("article_rules.training.vectors.NEIGHBOURS", 30)
    Path("native.txt").write_text("She saw the teacher's red car.")
    application()(
        ["train", "tagger", "native.txt", "--treebank", str(treebank), "-o", "t.npz"],
        standalone_mode=False,
    )
    [tagged] = Tagger(Path("t.npz")).tag([["She", "saw", "teacher", "'s", "red", "car"]])
    assert tagged.tags == ["PRP", "VBD", "NN", "POS", "JJ", "NN"]
    assert [chance > 0.5 for chance in tagged.article_chances] == [0, 0, 1, 0, 0, 0]
