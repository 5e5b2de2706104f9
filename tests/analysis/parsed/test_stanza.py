"""The real Stanza pipeline, on tiny models that have learnt a few sentences by heart."""

import json
import os
import runpy
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from treebank import PARSES, TREEBANK

from article_rules import Checker
from article_rules.analysis.features import features
from article_rules.analysis.lexicon.wordnet import first_hypernym
from article_rules.analysis.parsed.conllu import analyse_conllu
from article_rules.analysis.parsers import load_analyser, shipped_tagger
from article_rules.errors import ArticlesError
from article_rules.rules.build.builder import build
from article_rules.rules.build.recipe import Recipe
from article_rules.rules.layers import open_rules

TRAINER = Path(__file__).parents[3] / "benchmarks" / "stanza_models.py"


@pytest.fixture(scope="module")
def models(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stanza")
    (folder / "train.conllu").write_text(TREEBANK * 3)
    runpy.run_path(str(TRAINER))["train"](folder, 60, [folder / "train.conllu"])
    return folder


@pytest.fixture
def parser(models):
    return f"stanza:{models}"


def described(analysis):
    return features(analysis, analysis.phrases, first_hypernym)


def test_stanza_finds_the_treebanks_features(parser):
    gold = analyse_conllu(TREEBANK, "test", shipped_tagger())
    [analysis] = load_analyser(parser).analyse([gold.text])
    assert described(analysis) == described(gold)
    [embedded] = load_analyser("embedded").analyse([gold.text])
    assert described(embedded) != described(gold)


def test_no_feature_sees_an_article(parser):
    texts = ["She put the book on a table.", "She put book on table."]
    written, bare = map(described, load_analyser(parser).analyse(texts))
    assert written == bare != []


def test_offsets_are_exact_in_a_batch(parser):
    texts = [
        "🙂 We  don’t sit in\r\nthe teacher’s car. I cannot see the \ufffc here.",
        "",
        "Voy a la escuela con mi hermano.",
        f"I bought a {'x' * 300} and a cafe\u0301.",
    ]
    analyses = load_analyser(parser).analyse(texts)
    assert [len(analysis.sentences) for analysis in analyses] == [2, 0, 0, 1]
    assert analyses[0].sentences[0].words[1:3] == ["do", "n’t"]
    for text, analysis in zip(texts, analyses, strict=True):
        for sentence in analysis.sentences:
            assert all(map(text.startswith, sentence.words, sentence.starts))
        written = [w for each in analysis.sentences for w in each.articles.values()]
        assert [phrase.written for phrase in analysis.phrases if phrase.written] == written


def test_it_works_with_the_shipped_rules(parser):
    checker = Checker(parser=parser)
    assert checker.correct("I bought car.") == "I bought a car."
    assert checker.suggest("") == []
    [suggestion] = checker.suggest("We don't sit in teacher's car.", all=True)[:1]
    assert (suggestion.start, suggestion.phrase) == (16, "teacher")


def test_a_rule_base_records_its_parser_without_the_folder(parser, models):
    Path("corpus.txt").write_text(" ".join(PARSES) * 3)
    build([Path("corpus.txt")], Path("own.db"), Recipe(parser=parser), jobs=1)
    assert open_rules(["own.db"]).layers[0].settings.parser == "stanza"
    assert os.fsencode(models) not in Path("own.db").read_bytes()


def test_the_command_finds_the_models_by_the_environment_and_is_quiet(models):
    done = subprocess.run(
        [sys.executable, "-m", "article_rules", "correct", "--parser", "stanza", "-"],
        input="I bought car.",
        env={**os.environ, "STANZA_RESOURCES_DIR": str(models)},
        capture_output=True,
        text=True,
    )
    assert (done.stdout, done.stderr) == ("I bought a car.", "")


def test_missing_models_are_not_downloaded(tmp_path):
    with pytest.raises(ArticlesError, match=r"are missing.*stanza\.download\('en'.*nowhere"):
        load_analyser("stanza:nowhere")
    assert not list(tmp_path.iterdir())


def test_the_command_in_the_error_fetches_what_is_missing(models, monkeypatch):
    """Stanza's own `download` runs. Only its requests are answered here, with the tiny models."""
    resources = json.loads((models / "resources.json").read_text()) | {"url": "{filename}"}
    for name in resources["en"]["packages"]["default"]:
        resources["en"][name]["small"]["md5"] = ""

    def answer(url, path, *_, **__):
        Path(path).parent.mkdir(parents=True, exist_ok=True)
        if url.endswith(".json"):
            Path(path).write_text(json.dumps(resources))
        elif not url.startswith("tokenize"):
            shutil.copy(models / "en" / url, path)

    monkeypatch.setattr("stanza.resources.common.request_file", answer)
    with pytest.raises(ArticlesError) as raised:
        load_analyser("stanza:my models")
    python, flag, script, folder = shlex.split(str(raised.value).partition("run: ")[2])
    assert python == sys.executable
    monkeypatch.setattr(sys, "argv", [flag, folder])
    exec(script, {})
    assert load_analyser("stanza:my models").analyse(["I bought car."])[0].phrases


def test_a_damaged_model_is_named(models):
    shutil.copytree(models, "copy")
    Path("copy/en/pos/small.pt").write_text("damaged")
    with pytest.raises(ArticlesError, match=r"copy: .* cannot be loaded"):
        load_analyser("stanza:copy")


def test_without_the_extra_the_error_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "stanza.resources.common", None)
    with pytest.raises(ArticlesError, match=r"pip install '\.\[stanza\]'"):
        load_analyser("stanza")
