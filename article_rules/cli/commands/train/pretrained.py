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

Work = Annotated[
    Path | None,
    typer.Option(help="A folder to keep checkpoints in. Default: OUTPUT.work, until the run ends."),
]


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
    work: Work = None,
    seed: Seed = 0,
) -> None:
    """Train the small encoder. Run the same command again to go on after a stop."""
    origin = repr((paths, native, edits, weak, rough, share, start, seed))
    with training(output) as (target, progress):
        from article_rules.analysis.parsers import load_analyser
        from article_rules.training.encoder import Material, train_encoder
        from article_rules.training.essays import set_aside
        from article_rules.training.held_out import sample
        from article_rules.training.resuming import work_folder

        analyser = load_analyser("embedded")
        material = Material(
            sample(native_texts(native), share, seed),
            pieces,
            set_aside(corrected(analyser, paths, weak, edits))[0],
            corrected(analyser, (), rough, None),
        )
        with work_folder(work, output, origin) as folder:
            train_encoder(material, target, folder, start=start, seed=seed, progress=progress)


def adapter(
    paths: Essays,
    output: Output,
    native: Annotated[
        list[Path] | None, typer.Option(help="Native text, for a first stage. Repeatable.")
    ] = None,
    edits: Edits = None,
    weak: Weak = None,
    rough: Rough = None,
    share: Share = 0.03,
    words: Annotated[
        int, typer.Option(min=1, help="Of native text in the first stage, at most.")
    ] = 500_000,
    epochs: Annotated[int, typer.Option(min=1, help="Passes over the errors.")] = 2,
    start: Annotated[Path | None, typer.Option(help="An adapter to go on from.")] = None,
    large: Annotated[
        bool,
        typer.Option("--large", help="Adapt roberta-large, which is asked after roberta-base."),
    ] = False,
    work: Work = None,
    seed: Seed = 0,
) -> None:
    """Train an adapter of --lm, and its blend. Run the same command again after a stop."""
    origin = repr((paths, native, edits, weak, rough, share, words, epochs, start, large, seed))
    with training(output, "lm") as (target, progress):
        from random import Random

        from article_rules.analysis.text.batches import batches
        from article_rules.ranking.roberta import BASE, LARGE
        from article_rules.training.adapter import train_adapter
        from article_rules.training.adapter_blend import ONE_IN, add_blend
        from article_rules.training.adapter_data import doubts, passes
        from article_rules.training.essays import set_aside
        from article_rules.training.held_out import sample
        from article_rules.training.ranker import lessons
        from article_rules.training.resuming import work_folder

        roberta = LARGE if large else BASE
        base, analyser = rules_and_analyser("bundled")
        essays = corrected(analyser, paths, weak, edits)
        first, (seen, _) = corrected(analyser, (), rough, None), set_aside(essays, ONE_IN)
        texts = sample(native_texts(native), share, seed) if native else ()
        analyses = (each for batch in batches(texts) for each in analyser.analyse(batch))
        taught = lessons(essays, base)
        doubted = doubts(essays, taught)
        drills = passes(
            analyses,
            first,
            seen,
            doubted,
            native_words=words,
            epochs=epochs,
            random=Random(seed),
            masked=roberta.masked,
        )
        with work_folder(work, output, origin) as folder:
            train_adapter(
                roberta, drills, target, folder, start=start, seed=seed, progress=progress
            )
            add_blend(
                roberta, target, essays, taught, lessons(first, base) if first else None, seed
            )
