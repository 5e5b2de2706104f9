"""These use the real roberta-base."""

import sys
from dataclasses import replace
from pathlib import Path

import pytest
from safetensors.numpy import load_file

from article_rules import ArticlesError, Checker
from article_rules.analysis.parsers import load_analyser
from article_rules.analysis.phrase import Article
from article_rules.cli.main import application
from article_rules.ranking import language_model, pretrained, roberta
from article_rules.ranking.passages import gapped, passage, runs
from article_rules.ranking.ranker import Ranker
from article_rules.ranking.sites import is_open
from article_rules.shipped import shipped

pytestmark = pytest.mark.usefixtures("without_large_model")


@pytest.fixture(scope="module")
def checker(without_large_model):
    return Checker("bundled", lm=True)


def test_passages_are_plain_and_keep_their_offsets():
    [analysis] = load_analyser("embedded").analyse(["The  cat’s\nhere.  I saw  dog."])
    [run] = runs(analysis.sentences, analysis.sentences)
    spelt = passage(run, {analysis.text.index("dog"): "a"})
    assert spelt.text == "The cat's here. I saw a dog."
    assert (spelt.written[0], spelt.written[-2]) == (Article.THE, Article.A)
    assert [spelt.text[p] for p in spelt.positions[2:]] == [
        analysis.text[o] for o in spelt.offsets[2:]
    ]


@pytest.mark.parametrize(
    ("text", "article", "spelt"),
    [
        ("The dog barks.", "", "Dog barks."),
        ("The dog barks.", "a", "A dog barks."),
        ("Dogs often bark.", "the", "The dogs often bark."),
        ("France is large.", "the", "The France is large."),
        ("the dog barks.", "", "dog barks."),
    ],
)
def test_a_rewritten_sentence_keeps_its_capital(text, article, spelt):
    [sentence] = load_analyser("embedded").analyse([text])[0].sentences
    assert passage([sentence], {sentence.starts[0]: article}).text == spelt


def test_an_interrupted_run_leaves_each_file_as_it_was_or_corrected(monkeypatch):
    files = [Path(f"{name}.txt") for name in "abc"]
    for file in files:
        file.write_text("I bought car.\n")
    read, calls = language_model.LanguageModel.opinions, iter([False, True])

    def interrupted(*given):
        if next(calls):
            raise KeyboardInterrupt
        return read(*given)

    monkeypatch.setattr("article_rules.analysis.text.batches.BATCH_CHARACTERS", 1)
    monkeypatch.setattr(language_model.LanguageModel, "opinions", interrupted)
    with pytest.raises(SystemExit):
        application()(["correct", "--lm", "--in-place", *map(str, files)])
    assert sorted(Path().iterdir()) == files
    assert [file.read_text() for file in files] == ["I bought a car.\n", *["I bought car.\n"] * 2]


def test_suggestions_keep_their_rule_and_examples(checker):
    [found] = checker.suggest("I bought car yesterday.")
    assert (found.article, found.overruled) == ("a", False)
    assert found.rule.applications > 0
    assert found.examples


def test_it_says_where_it_overrules_the_rules(checker):
    text = (Path(__file__).parents[1] / "snapshot/essay.txt").read_text("utf-8")
    replace(Ranker.load("learner"), habits=None, blend=None).save(Path("alone.npz"))
    alone = {found.start for found in Checker(ranker="alone.npz").suggest(text)}
    further = [found for found in checker.suggest(text) if found.start not in alone]
    assert any(found.overruled for found in further)


@pytest.mark.parametrize("text", ["", "<s> </s> \ud800", "zq9 " * 390 + "fine"])
def test_odd_text_is_left(checker, text):
    assert checker.correct(text) == text


def test_it_says_before_it_downloads(monkeypatch, capsys):
    def offline(*arguments, **options):
        assert "Downloading FacebookAI/roberta-base" in capsys.readouterr().err
        raise OSError("No connection.")

    monkeypatch.setattr(roberta, "try_to_load_from_cache", lambda *_, **__: None)
    monkeypatch.setattr(roberta, "hf_hub_download", offline)
    with pytest.raises(ArticlesError, match="Connect to the internet"):
        Checker(lm=True)


def test_without_the_large_model_it_says_so_and_goes_on(capsys):
    assert Checker(lm=True).correct("I bought car.") == "I bought a car."
    said = capsys.readouterr().err
    assert "roberta-large cannot be downloaded: No connection." in said
    assert "Going on with FacebookAI/roberta-base alone." in said


@pytest.mark.parametrize("model", [roberta.BASE, roberta.LARGE])
def test_each_shipped_adapter_ends_at_its_models_top_layer(model):
    tensors = load_file(shipped(model.adapter))
    layers = {int(name.split(".")[2]) for name in tensors if name.endswith(".up")}
    assert max(layers) == model.layers - 1
    assert len(tensors["head.bias"]) == (12 if model.masked else 9)
    assert tensors["blend.weight"].any()


def test_a_masked_model_sees_no_article_and_takes_no_mask_from_the_text():
    model = pretrained.Pretrained(replace(roberta.BASE, layers=1, masked=True))
    texts = ["The dogs ate an apple, not <mask>.", "Dogs ate the apple, not <mask>."]
    analyses = load_analyser("embedded").analyse(texts)
    batch = model.batch([gapped(list(filter(is_open, each.phrases))[:2]) for each in analyses])
    assert batch.ids[0].tolist() == batch.ids[1].tolist()
    assert batch.written.tolist() == [Article.THE, Article.A, Article.NONE, Article.THE]
    masks = (batch.ids[0] == model.model.config.vocab_size - 1).nonzero().ravel()
    assert masks.tolist() == (batch.pieces[:2] - 1).tolist()


def test_a_damaged_download_is_named(monkeypatch, tmp_path):
    for name in roberta.FILES:
        (tmp_path / name).write_text("{")
    found = str(tmp_path / "config.json")
    monkeypatch.setattr(roberta, "try_to_load_from_cache", lambda *_, **__: found)
    with pytest.raises(ArticlesError, match=r"is damaged .* to download it again"):
        Checker(lm=True)


def test_only_the_wanted_sentences_are_read_with_some_before_them():
    text = " ".join(f"We saw {number} red cars in town last night ." for number in range(20))
    sentences = load_analyser("embedded").analyse([text])[0].sentences
    found = runs(sentences, [sentences[number] for number in (0, 8, 9, 11)])
    assert [list(map(sentences.index, run)) for run in found] == [[0], [7, 8, 9], [10, 11]]


def test_without_the_extra_the_install_command_is_given(monkeypatch):
    for module in (language_model, pretrained):
        monkeypatch.delitem(sys.modules, module.__name__)
    monkeypatch.setitem(sys.modules, "transformers", None)
    with pytest.raises(ArticlesError, match=r"pip install '\.\[lm\]'"):
        Checker(lm=True)
