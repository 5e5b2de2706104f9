"""Trains small Stanza models, into a folder that `--parser stanza:FOLDER` reads.

Usage: python benchmarks/stanza_models.py FOLDER STEPS TREEBANK...
"""

import json
import lzma
import random
import sys
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from stanza.models import lemmatizer, parser, tagger

MOST_SENTENCES = 9000
MOST_LINES = 40
NETWORK = (
    "--lang en --no_pretrain --char_hidden_dim 32 --char_emb_dim 16 --transformed_dim 32"
    " --word_emb_dim 48 --word_cutoff 2 --tag_emb_dim 24 --hidden_dim 64 --num_layers 1"
    " --deep_biaff_hidden_dim 48 --dropout 0.1 --word_dropout 0.05 --optim adam --lr 0.008"
    " --no_second_optim --augment_nopunct 0.1"
)


def train(folder: Path, steps: int, treebanks: Sequence[Path]) -> None:
    texts = (
        lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
        for path in treebanks
    )
    sentences = [
        sentence + b"\n\n"
        for text in texts
        for sentence in text.strip().split(b"\n\n")
        if sentence.count(b"\n") < MOST_LINES
    ]
    random.Random(0).shuffle(sentences)
    network = f"{NETWORK} --max_steps {steps} --eval_interval {steps}"
    trainers = {
        "lemma": (lemmatizer, "--dict_only"),
        "pos": (tagger, f"{network} --batch_size 32 --composite_deep_biaff_hidden_dim 8"),
        "depparse": (parser, f"{network} --batch_size 400 --no_checkpoint"),
    }
    with TemporaryDirectory() as work:
        Path(work, "train").write_bytes(b"".join(sentences[:MOST_SENTENCES]))
        # Stanza saves a model only after scoring it. Nothing is chosen by that score.
        Path(work, "eval").write_bytes(b"".join(sentences[:50]))
        for name, (trainer, options) in trainers.items():
            trainer.main(
                [
                    *options.split(),
                    *("--shorthand", "en_small", "--save_name", "small.pt", "--cpu"),
                    *("--train_file", f"{work}/train", "--eval_file", f"{work}/eval"),
                    *("--save_dir", str(folder / "en" / name)),
                ]
            )
    default = dict.fromkeys(("tokenize", *trainers), "small")
    english: dict[str, object] = {name: {"small": {}} for name in default}
    resources = {"en": {"lang_name": "English", "packages": {"default": default}, **english}}
    (folder / "resources.json").write_text(json.dumps(resources))


if __name__ == "__main__":
    train(Path(sys.argv[1]), int(sys.argv[2]), list(map(Path, sys.argv[3:])))
