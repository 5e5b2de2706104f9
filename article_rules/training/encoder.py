"""Trains the small encoder: on native text, then on real corrections. A stopped run goes on."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray

from article_rules.analysis.phrase import Article
from article_rules.errors import ArticlesError
from article_rules.ranking.windows import Speller
from article_rules.training.encoder_data import Drills, essay_drills, instructiveness, native_drills
from article_rules.training.encoder_export import export
from article_rules.training.encoder_network import EncoderNetwork
from article_rules.training.encoder_stage import Stage, train_stage
from article_rules.training.essays import Essay
from article_rules.training.slips import slipped, writers
from article_rules.training.tagger_data import IGNORED

MODEL = "sentence-transformers/all-MiniLM-L6-v2"
REVISION = "1110a243fdf4706b3f48f1d95db1a4f5529b4d41"
CLEAN_SHARE = 0.85
"""Of the corrected sentences without an error, at most, in each pass."""
REPLAY_SHARE = 0.2
"""Native text among the corrections, so that the first stage is not forgotten."""


@dataclass(frozen=True, slots=True)
class Material:
    native: Iterable[str]
    pieces: int  # of the native text, at most
    essays: Sequence[Essay]
    rough: Sequence[Essay]  # for the first pass alone


def train_encoder(
    material: Material,
    output: Path,
    work: Path,
    *,
    start: Path | None = None,
    seed: int = 0,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> None:
    """`work` keeps the checkpoints, and `start` is the folder of a pretrained BERT."""
    folder = start or _downloaded()
    tokenizer = (folder / "tokenizer.json").read_text("utf-8")
    speller = Speller(tokenizer)
    if not (work / "native.npz").exists():
        drills = native_drills(material.native, speller, np.random.default_rng(seed))
        if not len(drills.sizes):
            raise ArticlesError("No sentence to train on. Name a larger corpus, or raise --share.")
        drills.save(work / "native.npz")
    native = Drills.load(work / "native.npz")
    random = np.random.default_rng(seed)
    batches = native.batches(instructiveness(native), random)
    taken = int(np.searchsorted(np.cumsum([each.size for each in batches]), material.pieces)) + 1
    stages = {
        "native.pt": Stage(native, batches[:taken], 8, rate=3e-4, cooling=0.4, sees_errors=False),
        "corrections.pt": _corrections(material, native, speller, random),
    }
    torch.manual_seed(seed)
    network = EncoderNetwork.pretrained(folder)
    for name, stage in stages.items():
        train_stage(network, stage, work / name, lambda done, total, _: progress(done, total))
    export(network, tokenizer, output)


def _corrections(
    material: Material, native: Drills, speller: Speller, random: np.random.Generator
) -> Stage:
    """Two passes over the sentences with errors, each among other clean and native ones."""
    essays, rough = (essay_drills(each, speller) for each in (material.essays, material.rough))
    drills = Drills.joined([essays, rough, _with_slips(native, random)])
    of_essays = np.where(essays.errors, 1, CLEAN_SHARE * instructiveness(essays) ** 0.25)
    of_native = instructiveness(native)
    of_native *= REPLAY_SHARE * (of_essays @ essays.sizes) / (of_native @ native.sizes)
    batches: list[NDArray[np.int64]] = []
    for of_rough in (rough.errors, np.zeros(len(rough.sizes))):
        batches += drills.batches(np.concatenate((of_essays, of_rough, of_native)), random)
    return Stage(drills, batches, 3, rate=1e-4, cooling=0.8, sees_errors=True)


def _with_slips(native: Drills, random: np.random.Generator) -> Drills:
    """Only written articles are spoilt here: a stray one needs a phrase to stand before."""
    written = native.written.copy()
    places = np.flatnonzero((native.right != IGNORED) & (native.right != Article.NONE))
    written[places] = slipped(written[places].astype(np.intp), random, writers(len(places), random))
    return replace(native, written=written)


def _downloaded() -> Path:
    from huggingface_hub import snapshot_download

    files = ["config.json", "model.safetensors", "tokenizer.json"]
    try:
        return Path(snapshot_download(MODEL, revision=REVISION, allow_patterns=files))
    except OSError as error:
        raise ArticlesError(
            f"{MODEL} cannot be downloaded: {str(error).splitlines()[0]}"
            f" Connect to the internet, or give --start a folder with {', '.join(files)}."
        ) from error
