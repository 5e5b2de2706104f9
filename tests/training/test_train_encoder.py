import json
from pathlib import Path

import numpy as np
import pytest
import torch
from transformers import BertConfig, BertModel

from article_rules import ArticlesError
from article_rules.analysis.parsers import load_analyser
from article_rules.analysis.phrase import Article
from article_rules.cli.main import application
from article_rules.ranking.encoder import Encoder
from article_rules.training import encoder_stage, resuming
from article_rules.training.encoder_network import EncoderNetwork

WORDS = "[PAD] [UNK] [CLS] [SEP] we saw sun dog us .".split()  # noqa: SIM905
RIGHT = "We saw the sun. We saw a dog. We saw us. "


@pytest.fixture(autouse=True)
def bert(isolated):
    from tokenizers import BertWordPieceTokenizer

    torch.manual_seed(0)
    sizes = {"num_hidden_layers": 1, "num_attention_heads": 2, "intermediate_size": 64}
    model = BertModel(BertConfig(vocab_size=len(WORDS), hidden_size=128, **sizes)).eval()
    model.save_pretrained("bert")
    pieces = {word: number for number, word in enumerate(WORDS)}
    BertWordPieceTokenizer(pieces).save("bert/tokenizer.json")
    Path("native.txt").write_text(RIGHT * 5000)
    essay = {"text": RIGHT.replace("a dog", "dog"), "refs": [RIGHT]}
    Path("essays.jsonl").write_text(f"{json.dumps(essay)}\n" * 10)
    return model


def train(*arguments):
    given = ["essays.jsonl", "--native", "native.txt", "--start", "bert", *arguments]
    application()(["train", "encoder", *given], standalone_mode=False)


def test_the_network_starts_as_the_pretrained_model(bert):
    network, pieces = EncoderNetwork.pretrained(Path("bert")), torch.tensor([[2, 4, 5, 6, 3]])
    states = []
    network.layers[-1].register_forward_hook(lambda *arguments: states.append(arguments[-1]))
    network(pieces, torch.zeros_like(pieces))
    assert torch.allclose(states[0], bert(pieces).last_hidden_state, atol=1e-4)


def test_it_learns_and_a_stopped_run_ends_as_an_unbroken_one(monkeypatch):
    train("-o", "whole.onnx")
    [analysis] = load_analyser("embedded").analyse(["We saw sun. We saw dog."])
    phrases = [each for each in analysis.phrases if each.first == 2]
    written = np.full(2, Article.NONE)
    blind, _ = Encoder(Path("whole.onnx")).opinions([(analysis, phrases)], np.arange(2), written)
    assert (blind[:, Article.THE] > blind[:, Article.A]).tolist() == [True, False]

    loss, calls = encoder_stage._loss, [None] * 20
    with monkeypatch.context() as patch:
        patch.setattr(resuming, "SECONDS_TO_CHECKPOINT", 0)
        patch.setattr(encoder_stage, "_loss", lambda *given: (calls.pop(), loss(*given))[1])
        with pytest.raises(IndexError, match="pop from empty"):
            train("-o", "broken.onnx")
    assert not Path("broken.onnx").exists()
    assert Path("broken.onnx.work/native.pt").exists()
    with pytest.raises(ArticlesError, match="a run on other data"):
        train("-o", "broken.onnx", "--seed", "1")
    train("-o", "broken.onnx")
    assert Path("broken.onnx").read_bytes() == Path("whole.onnx").read_bytes()
    assert not Path("broken.onnx.work").exists()


def test_a_damaged_checkpoint_is_named():
    train("-o", "a.onnx", "--pieces", "1", "--work", "work")
    Path("work/native.pt").write_text("cut short")
    with pytest.raises(ArticlesError, match=r"native\.pt: this checkpoint is damaged"):
        train("-o", "a.onnx", "--pieces", "1", "--work", "work")
