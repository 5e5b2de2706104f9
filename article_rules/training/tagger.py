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

from article_rules.analysis.embedded.encoding import UNKNOWN, UPPER, spelling_ids
from article_rules.analysis.embedded.tagger import DILATIONS
from article_rules.analysis.phrase import Article
from article_rules.analysis.text.tokens import SYMBOL
from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing
from article_rules.ranking.precision import has_bfloat16
from article_rules.training.tagger_data import Labelled, Treebank, vocabulary
from article_rules.training.tagger_network import WIDTH, WORD_WIDTH, Network
from article_rules.training.vectors import word_vectors

VOCABULARY = 40_000
NEW_WORDS = 5_000
"""At most so many are added to the vocabulary of a tagger that training goes on from."""
SYMBOL_SHARE = 0.02
"""Of the treebanks' nouns, to be shown as code or maths, of which they have next to none."""
NATIVE_ROWS, TREEBANK_ROWS = 6144, 1024
LEAST_STEPS = 200
ARTICLE_WEIGHT = 6.0
"""Few words have an article, so their loss is small beside that of the tags."""


def train_tagger(
    treebank: Treebank,
    native: Labelled,
    output: Path,
    *,
    start: Path | None = None,
    seed: int = 0,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> None:
    """One pass over the native text, and as many over the treebanks as fit beside it."""
    torch.manual_seed(seed)
    random = np.random.default_rng(seed)
    capitalised = vocabulary(native.encoded, VOCABULARY)
    tags = len(treebank.tags)
    if start:
        network, capitalised = _resumed(start, capitalised, treebank)
    rows = {word: row for row, word in enumerate(capitalised)}
    native_ids = spelling_ids(native.encoded.spellings, rows)
    treebank_ids = spelling_ids(treebank.text.encoded.spellings, rows)
    if not start:
        articles = np.where(native.labels[:, 0] < 0, np.int8(Article.NONE), native.labels[:, 0])
        vectors = word_vectors(native_ids[native.encoded.kinds, 0], articles, len(rows), WORD_WIDTH)
        network = Network(torch.from_numpy(vectors), tags + len(treebank.chunks) + len(Article))
    nouns = [number for number, tag in enumerate(treebank.tags) if tag in ("NN", "NNP")]
    symbol = spelling_ids([SYMBOL], rows)

    def run(
        text: Labelled, ids: NDArray[np.int32], batch: NDArray[np.int64], dropout: float
    ) -> tuple[Tensor, Tensor]:
        kinds = text.encoded.kinds[batch]
        inputs, casings, labels = ids[kinds], text.encoded.casings[batch], text.labels[batch]
        inputs[random.random(len(batch)) < dropout / 3, 0] = UNKNOWN
        if text is treebank.text and nouns:
            swapped = np.isin(labels[:, 0], nouns) & (random.random(len(batch)) < SYMBOL_SHARE)
            inputs[swapped], casings[swapped], labels[swapped, 0] = symbol, UPPER, nouns[-1]
        with torch.autocast("cpu", torch.bfloat16, enabled=has_bfloat16()):
            scores = network(
                torch.from_numpy(inputs),
                torch.from_numpy(casings).int(),
                torch.from_numpy(kinds > 0)[:, None],
                dropout,
            )
        return scores, torch.from_numpy(labels).long()

    steps = max(len(native.labels) // NATIVE_ROWS, LEAST_STEPS)
    tables = [network.words, network.affixes, network.casings]
    dense = [*network.layers.parameters(), *network.output.parameters()]
    optimiser = torch.optim.AdamW(
        [{"params": tables, "weight_decay": 0.0}, {"params": dense, "weight_decay": 0.05}],
        fused=True,
    )
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser,
        [8e-3, 1e-3] if start else [1.2e-2, 3e-3],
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


def _resumed(
    start: Path, commonest: dict[str, bool], treebank: Treebank
) -> tuple[Network, dict[str, bool]]:
    """The network that `_save` wrote, and its vocabulary with the commonest words that it lacks."""
    try:
        with np.load(start) as file:
            saved = dict(file)
        forms = saved["vocabulary"].tobytes().decode().split("\n")
    except (OSError, ValueError, KeyError) as error:
        raise ArticlesError(
            f"{start}: this is no tagger. Give a file made by `articles train tagger`."
        ) from error
    if (saved["tags"].tolist(), saved["chunks"].tolist()) != (treebank.tags, treebank.chunks):
        raise ArticlesError(f"{start} has other tags. Give the treebanks that it was trained on.")
    known = dict(zip(forms, saved["capitalised"].tolist(), strict=True))
    new = dict([each for each in commonest.items() if each[0] not in known][:NEW_WORDS])
    words = saved["words"] * saved["scales"][:, None]
    weights = {
        "words": np.vstack((words, words[[UNKNOWN] * len(new)])),
        "affixes": saved["affixes"],
        "casings": saved["casings"],
        "output.weight": saved["output"].T,
        "output.bias": saved["output_bias"],
    }
    for number, (layer, bias) in enumerate(zip(saved["layers"], saved["biases"], strict=True)):
        weights[f"layers.{number}.weight"] = layer.reshape(-1, WIDTH).T
        weights[f"layers.{number}.bias"] = bias
    network = Network(torch.zeros(weights["words"].shape), len(saved["output_bias"]))
    network.load_state_dict({name: torch.tensor(each) for name, each in weights.items()})
    return network, known | new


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
