"""The commands that go on from a pretrained model."""

from pathlib import Path
from typing import Annotated

import typer

from article_rules.cli.commands.train.options import (
    Edits,
    Essays,
    Output,
    Rough,
    Seed,
    Share,
    Weak,
    corrected,
    native_texts,
    rules_and_analyser,
    training,
)


def encoder(
    paths: Essays,
    native: Annotated[list[Path], typer.Option(help="Native text. Repeatable.")],
    output: Output,
    edits: Edits = None,
    weak: Weak = None,
    rough: Rough = None,
    share: Share = 1,
    pieces: Annotated[
        int, typer.Option(min=1, help="Of native text to learn from, at most.")
    ] = 25_000_000,
    start: Annotated[
        Path | None, typer.Option(help="A folder with a BERT. Default: all-MiniLM-L6-v2.")
    ] = None,
    work: Annotated[
        Path | None, typer.Option(help="For checkpoints. Default: the output's name with .work.")
    ] = None,
    seed: Seed = 0,
) -> None:
    """Train the small encoder. Run the same command again to go on after a stop."""
    with training(output) as (target, progress):
        from article_rules.analysis.parsers import load_analyser
        from article_rules.training.encoder import Material, train_encoder
        from article_rules.training.essays import set_aside
        from article_rules.training.held_out import sample

        analyser = load_analyser("embedded")
        material = Material(
            sample(native_texts(native), share, seed),
            pieces,
            set_aside(corrected(analyser, paths, weak, edits))[0],
            corrected(analyser, (), rough, None),
            origin=repr((paths, native, edits, weak, rough, share, start, seed)),
        )
        folder = work or output.with_name(f"{output.name}.work")
        train_encoder(material, target, folder, start=start, seed=seed, progress=progress)


def adapter(
    paths: Essays,
    output: Output,
    epochs: Annotated[int, typer.Option(min=1, help="Passes over the errors.")] = 2,
    seed: Seed = 0,
) -> None:
    """Train the adapter of --lm, and how far the ranker should trust it."""
    with training(output, "lm") as (target, progress):
        from article_rules.training.adapter import train_adapter
        from article_rules.training.adapter_blend import ONE_IN, add_blend
        from article_rules.training.essays import read_corrected, set_aside

        base, analyser = rules_and_analyser("bundled")
        essays, unseen = set_aside(read_corrected(paths, analyser), ONE_IN)
        train_adapter(essays, target, epochs=epochs, seed=seed, progress=progress)
        add_blend(target, essays, unseen, base, seed)
