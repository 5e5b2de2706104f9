"""The commands that train the analyser and compile its tables."""

from pathlib import Path
from typing import Annotated

import typer

from article_rules.cli.commands.train.options import (
    Corpus,
    Output,
    Seed,
    Share,
    Treebanks,
    native_texts,
    training,
)


def tagger(
    corpus: Corpus,
    treebank: Treebanks,
    output: Output,
    start: Annotated[Path | None, typer.Option(help="A tagger to go on from.")] = None,
    share: Share = 1,
    seed: Seed = 0,
) -> None:
    """Train the embedded analyser's tagger and chunker."""
    with training(output) as (target, progress):
        from article_rules.training.held_out import sample
        from article_rules.training.tagger import train_tagger
        from article_rules.training.tagger_data import read_native, read_treebanks

        annotated = read_treebanks(treebank)
        native = read_native(sample(native_texts(corpus), share, seed))
        train_tagger(annotated, native, target, start=start, seed=seed, progress=progress)


def lemmas(treebank: Treebanks, output: Output) -> None:
    """Learn the lemmas that suffix rules get wrong."""
    with training(output) as (target, _):
        from article_rules.training.lemmas import learn_lemmas

        learn_lemmas(treebank, target)


def wordnet(
    folder: Annotated[Path, typer.Argument(help="WordNet's database files.")], output: Output
) -> None:
    """Compile the table of hypernyms."""
    with training(output) as (target, _):
        from article_rules.training.wordnet import compile_wordnet

        compile_wordnet(folder, target)


def sounds(corpus: Corpus, output: Output) -> None:
    """Learn which words take "an"."""
    with training(output) as (target, _):
        from article_rules.training.sound import learn_sounds

        learn_sounds(native_texts(corpus), target)
