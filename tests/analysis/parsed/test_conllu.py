import gzip
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from treebank import PARSES, TREEBANK, conllu

from article_rules import Checker
from article_rules.analysis.features import features
from article_rules.analysis.lexicon.wordnet import first_hypernym
from article_rules.analysis.parsed.conllu import analyse_conllu
from article_rules.analysis.parsers import shipped_tagger
from article_rules.corpora.corpus import corpus_files, read_documents
from article_rules.errors import ArticlesError
from article_rules.rules.build.builder import build
from article_rules.rules.build.recipe import Recipe


def described(source):
    analysis = analyse_conllu(source, "test", shipped_tagger())
    return {row.head: row for row in features(analysis, analysis.phrases, first_hypernym)}


def documents(source):
    Path("a.conllu").write_text(source)
    return list(read_documents(*corpus_files([Path("a.conllu")])))


@pytest.mark.parametrize(
    ("sentence", "head", "wanted"),
    [
        (1, "book", {"verb_before": "put", "post_phrase": ""}),
        (1, "table", {"verb_before": "put", "preposition": "on"}),
        (2, "price", {"verb_after": "rise", "post_head": "house", "post_modifiers": "old"}),
        (2, "house", {"verb_after": "", "preposition": "of"}),
        (3, "teacher", {"verb_before": "sit", "preposition": "in", "possessive": "y"}),
        (4, "queen", {"conjunct": "NN"}),
        (5, "help", {"verb_before": "be"}),
    ],
)
def test_features_come_from_the_parse(sentence, head, wanted):
    row = described(conllu(list(PARSES.values())[sentence]))[head]
    assert {name: getattr(row, name) for name in wanted} == wanted


def test_the_text_is_rebuilt_and_the_letter_a_is_no_article():
    analysis = analyse_conllu(TREEBANK, "test", shipped_tagger())
    assert analysis.text.splitlines() == list(PARSES)
    assert [written.text for written in analysis.sentences[-1].articles.values()] == ["a"]


def test_words_that_do_not_spell_their_token_are_written_apart():
    source = conllu(PARSES["We don't sit in the teacher's car."]).replace("don't", "dunt")
    assert (
        analyse_conllu(source, "test", shipped_tagger()).text
        == "We do n't sit in the teacher's car.\n"
    )


def test_without_penn_tags_the_embedded_ones_stand_in():
    source = conllu(PARSES["She put the book on the table."])
    assert described(re.sub(r"\t(NN|VBD)\t", "\t_\t", source)) == described(source)


def test_other_languages_are_left_out():
    spanish = conllu("Voy/VB/0/root a/IN/4/case la/DT/4/det escuela/NN/1/obl")
    assert not analyse_conllu(spanish, "test", shipped_tagger()).sentences


@st.composite
def trees(draw):
    forms = st.sampled_from(["the", "a", "A", "car", "of", "+'s", "and", "+-", "\ufffc", "is"])
    tags = st.sampled_from(["NN", "DT", "IN", "POS", "VBZ", "CC", "JJS", "HYPH", "CD"])
    relations = st.sampled_from("det case nmod nmod:poss conj cc cop nsubj obj flat amod".split())  # noqa: SIM905
    order = draw(st.permutations(range(1, draw(st.integers(2, 10)))))
    heads = {word: draw(st.sampled_from(order[:n])) if n else 0 for n, word in enumerate(order)}
    words = (f"{draw(forms)}/{draw(tags)}/{heads[n]}/{draw(relations)}" for n in sorted(heads))
    return conllu(" ".join(words))


@given(st.lists(trees(), max_size=3).map("".join))
def test_any_tree_gives_exact_offsets_and_a_phrase_for_each_article(source):
    analysis = analyse_conllu(source, "test", shipped_tagger())
    for sentence in analysis.sentences:
        assert all(map(analysis.text.startswith, sentence.words, sentence.starts))
    written = [w for each in analysis.sentences for w in each.articles.values()]
    assert all(analysis.text[w.start : w.end] == w.text for w in written)
    assert [phrase.written for phrase in analysis.phrases if phrase.written] == written
    assert len(features(analysis, analysis.phrases, first_hypernym)) == len(analysis.phrases)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("\t2\tobj", "\t_\tobj", ":4: expected word 4"),
        ("\t2\tobj", "\t3\tobj", ":1: .* no tree"),
        ("\t2\tobj", "\t9\tobj", ":1: .* no tree"),
        ("4\tcar", "4 car", ":4: this is no CoNLL-U line"),
        ("4\tcar", "7\tcar", ":4: expected word 4"),
    ],
)
def test_a_fault_is_named_by_its_line(old, new, message):
    with pytest.raises(ArticlesError, match=f"a.conllu{message}"):
        documents(conllu(PARSES["I bought a car."]).replace(old, new))


def test_newdoc_begins_a_document_and_long_ones_come_in_pieces(monkeypatch):
    monkeypatch.setattr("article_rules.corpora.corpus.PIECE_CHARACTERS", 100)
    found = documents(f"{TREEBANK}# newdoc id = second\n{conllu(PARSES['I bought a car.'])}")
    assert [(each.source, each.continued) for each in found] == [
        ("a.conllu", False),
        ("a.conllu", True),
        ("second", False),
    ]


def test_rules_are_built_from_parses_beside_plain_text():
    Path("a.conllu.gz").write_bytes(gzip.compress(TREEBANK.encode() * 3))
    Path("b.txt").write_text("We adjusted the flange. " * 3)
    build([Path("a.conllu.gz"), Path("b.txt")], Path("own.db"), Recipe(), jobs=1)
    checker = Checker("own.db", method="paper")
    assert checker.correct("She put book on table.") == "She put the book on the table."
    assert checker.correct("We adjusted flange.") == "We adjusted the flange."
