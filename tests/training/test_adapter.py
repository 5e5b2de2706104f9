"""The command's tests use the real roberta-base."""

import json
from dataclasses import replace
from pathlib import Path
from random import Random

import numpy as np
import pytest
from safetensors.numpy import load_file

from article_rules import ArticlesError, Checker
from article_rules.analysis.parsers import load_analyser
from article_rules.analysis.phrase import Article
from article_rules.cli.commands.train.options import rules_and_analyser
from article_rules.cli.main import application
from article_rules.ranking import roberta
from article_rules.ranking.language_model import LanguageModel, blend_inputs
from article_rules.shipped import shipped
from article_rules.training.adapter_blend import blend_directions
from article_rules.training.adapter_data import doubts, passes
from article_rules.training.essays import essay
from article_rules.training.ranker import lessons

NATIVE = "The function returns a list of the files in the folder that the user chose. " * 60


def train(*arguments):
    line = json.dumps({"text": "I bought car.", "refs": ["I bought a car."]})
    Path("essays.jsonl").write_text(f"{line}\n" * 4)
    command = ["train", "adapter", "essays.jsonl", "-o", "mine.safetensors", *arguments]
    application()(command, standalone_mode=False)
    return load_file("mine.safetensors")


def test_native_text_with_made_up_errors_comes_first_and_real_errors_last():
    native, rough, own = load_analyser("embedded").analyse([NATIVE, "I saw cat.", "I saw dog."])
    corrected = [essay(rough, ["I saw a cat."])], [essay(own, ["I saw a dog."])]
    first, *later = passes([native], *corrected, {}, native_words=500, epochs=2, random=Random(0))
    assert 500 <= sum(len(each.right) for each in first) < 550
    assert {each.passage.written == each.right for each in first} == {True, False}
    assert len({tuple(each.right) for each in first}) == 1
    assert [drill.passage.text for [drill] in later] == ["I saw cat.", "I saw dog.", "I saw dog."]
    assert all(drill.right[2] == Article.A for [drill] in later)


def test_a_masked_drill_is_a_sentence_whose_text_hides_the_made_up_errors():
    native, own = load_analyser("embedded").analyse([NATIVE, "Oh! I saw dog. It barked."])
    essays = [essay(own, ["Oh! I saw a dog. It barked."])]
    first, [real] = passes(
        [native], [], essays, {}, native_words=500, epochs=1, random=Random(0), masked=True
    )
    assert {each.passage.written == each.right for each in first} == {True, False}
    assert len({each.passage.text for each in first}) == 1
    assert real.passage.text == "I saw a dog."
    assert (real.passage.written, real.right) == ([Article.NONE], [Article.A])


def test_a_right_sentence_is_read_if_the_ranker_doubts_it_and_its_editor_was_thorough():
    rules, analyser = rules_and_analyser("bundled")
    wrong, plain, odd, unsure = analyser.analyse(
        ["I saw cat.", "She thanked them.", "I bought car.", "We rented flat."]
    )
    essays = [essay(wrong, ["I saw a cat."]), *(essay(e, [e.text]) for e in (plain, odd, unsure))]
    essays[-1] = replace(essays[-1], thorough=False)
    doubted = doubts(essays, lessons(essays, rules))
    _, read = passes([], [], essays, doubted, native_words=1, epochs=1, random=Random(0))
    assert [drill.passage.text for drill in read] == ["I saw cat.", "I bought car."]


def test_each_direction_of_the_blend_gives_one_voice():
    so_far, read = np.random.default_rng(0).normal(size=(2, 3, 3)).astype(np.float32)
    voices = blend_inputs(np.arange(3), so_far, read) @ blend_directions().sum(axis=1)
    assert np.allclose(voices, [so_far, read, np.eye(3)])


def test_the_adapter_and_its_blend_are_trained():
    Path("mine.safetensors.work").mkdir()
    Path("mine.safetensors.work/notes.txt").touch()
    tensors = train()
    assert (tensors["blend.weight"] != blend_directions()[0].sum(axis=0)).any()
    assert all(tensor.any() for name, tensor in tensors.items() if name.endswith(".up"))
    assert [each.name for each in Path("mine.safetensors.work").iterdir()] == ["notes.txt"]


def test_the_large_model_is_trained_and_asked_last_about_what_is_still_in_doubt(monkeypatch):
    mine = str(Path("mine.safetensors").resolve())
    monkeypatch.setattr(
        roberta, "LARGE", replace(roberta.BASE, layers=2, masked=True, adapter=mine)
    )
    assert train("--large")["head.weight"][-len(Article) :].any()
    asked, read = [], LanguageModel.opinions

    def noted(model, documents, rows, otherwise):
        asked.append((model.room, len(rows)))
        return read(model, documents, rows, otherwise)

    monkeypatch.setattr(LanguageModel, "opinions", noted)
    monkeypatch.setattr(roberta, "LARGE", replace(roberta.LARGE, room=0.5))
    text = "I bought car. We like music and ate the cake in the garden."
    assert Checker(lm=True).correct(text) == text.replace("car", "a car")
    assert [room for room, _ in asked] == [roberta.BASE.room, 0.5]
    assert asked[1][1] == 1


def test_it_goes_on_from_an_earlier_adapter():
    with pytest.raises(ArticlesError, match=r"essays\.jsonl: this is no adapter"):
        train("--start", "essays.jsonl")
    earlier = shipped("adapter.safetensors")
    tensors = train("--start", str(earlier), "--epochs", "1")
    assert np.allclose(tensors["head.weight"], load_file(earlier)["head.weight"], atol=1e-3)
