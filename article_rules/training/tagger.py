"""Trains the embedded analyser's tagger.

One network learns two things at once: tags and chunks from the treebanks, and where articles
stand from native text. The second needs no annotation, and teaches it far more words, and where
phrases begin, than the treebanks alone could.
"""

from collections.abc import Callable
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor
from torch.nn.functional import cross_entropy

from article_rules.analysis.embedded.encoding import UNKNOWN, spelling_ids
from article_rules.analysis.embedded.tagger import DILATIONS
from article_rules.analysis.phrase import Article
from article_rules.files.atomic import replacing
from article_rules.ranking.precision import has_bfloat16
from article_rules.training.tagger_data import Labelled, Treebank, vocabulary
from article_rules.training.tagger_network import WIDTH, WORD_WIDTH, Network
from article_rules.training.vectors import word_vectors

VOCABULARY = 40_000
NATIVE_ROWS, TREEBANK_ROWS = 6144, 1024
LEAST_STEPS = 200
ARTICLE_WEIGHT = 6.0
"""Few words have an article, so their loss is small beside that of the tags."""


def train_tagger(
    treebank: Treebank,
    native: Labelled,
    output: Path,
    *,
    seed: int = 0,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> None:
    """One pass over the native text, and as many over the treebanks as fit beside it."""
    torch.manual_seed(seed)
    random = np.random.default_rng(seed)
    capitalised = vocabulary(native.encoded, VOCABULARY)
    rows = {word: row for row, word in enumerate(capitalised)}
    native_ids = spelling_ids(native.encoded.spellings, rows)
    treebank_ids = spelling_ids(treebank.text.encoded.spellings, rows)
    articles = np.where(native.labels[:, 0] < 0, np.int8(Article.NONE), native.labels[:, 0])
    vectors = word_vectors(native_ids[native.encoded.kinds, 0], articles, len(rows), WORD_WIDTH)
    tags = len(treebank.tags)
    network = Network(torch.from_numpy(vectors), tags + len(treebank.chunks) + len(Article))

    def run(
        text: Labelled, ids: NDArray[np.int32], batch: NDArray[np.int64], dropout: float
    ) -> tuple[Tensor, Tensor]:
        kinds = text.encoded.kinds[batch]
        inputs = ids[kinds]
        inputs[random.random(len(batch)) < dropout / 3, 0] = UNKNOWN
        with torch.autocast("cpu", torch.bfloat16, enabled=has_bfloat16()):
            scores = network(
                torch.from_numpy(inputs),
                torch.from_numpy(text.encoded.casings[batch]).int(),
                torch.from_numpy(kinds > 0)[:, None],
                dropout,
            )
        return scores, torch.from_numpy(text.labels[batch]).long()

    steps = max(len(native.labels) // NATIVE_ROWS, LEAST_STEPS)
    tables = [network.words, network.affixes, network.casings]
    dense = [*network.layers.parameters(), *network.output.parameters()]
    optimiser = torch.optim.AdamW(
        [{"params": tables, "weight_decay": 0.0}, {"params": dense, "weight_decay": 0.05}],
        fused=True,
    )
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser,
        [1.2e-2, 3e-3],
        steps,
        pct_start=0.04,
        anneal_strategy="linear",
        cycle_momentum=False,
    )
    native_batches = native.batches(NATIVE_ROWS, random)
    treebank_batches = treebank.text.batches(TREEBANK_ROWS, random)
    for step in range(steps):
        scores, labels = run(native, native_ids, next(native_batches), 0.0)
        loss = ARTICLE_WEIGHT * cross_entropy(scores[:, -3:], labels[:, 0])
        scores, labels = run(treebank.text, treebank_ids, next(treebank_batches), 0.2)
        loss += 0.6 * cross_entropy(scores[:, :tags], labels[:, 0])
        loss += 0.4 * cross_entropy(scores[:, tags:-3], labels[:, 1])
        optimiser.zero_grad()
        torch.autograd.backward(loss)
        optimiser.step()
        schedule.step()
        progress(step + 1, steps)
    _save(network, capitalised, treebank, output)


def _save(network: Network, capitalised: dict[str, bool], treebank: Treebank, output: Path) -> None:
    weights = {name: tensor.numpy() for name, tensor in network.state_dict().items()}
    scales = np.abs(weights["words"]).max(axis=1) / 127 + 1e-9
    layers = range(len(DILATIONS))
    with replacing(output) as temporary, temporary.open("wb") as file:
        np.savez(
            file,
            vocabulary=np.frombuffer("\n".join(capitalised).encode(), np.uint8),
            capitalised=np.array(list(capitalised.values())),
            tags=np.array(treebank.tags),
            chunks=np.array(treebank.chunks),
            words=np.rint(weights["words"] / scales[:, None]).astype(np.int8),
            scales=scales,
            affixes=weights["affixes"].astype(np.float16),
            casings=weights["casings"],
            layers=np.array(
                [weights[f"layers.{i}.weight"].T.reshape(3, WIDTH, WIDTH) for i in layers],
                np.float16,
            ),
            biases=np.array([weights[f"layers.{i}.bias"] for i in layers]),
            output=np.ascontiguousarray(weights["output.weight"].T),
            output_bias=weights["output.bias"],
        )
