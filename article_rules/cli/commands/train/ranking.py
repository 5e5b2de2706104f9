"""The commands that train the networks over the rules."""

from pathlib import Path
from typing import Annotated

import typer

from article_rules.cli.commands.train.options import (
    Corpus,
    Edits,
    Essays,
    Output,
    Rough,
    Rules,
    Seed,
    Share,
    Weak,
    corrected,
    native_texts,
    rules_and_analyser,
    training,
)


def combiner(
    corpus: Corpus,
    output: Output,
    rules: Rules = "bundled",
    share: Share = 0.1,
    seed: Seed = 0,
) -> None:
    """Train the network that combines matching rules."""
    with training(output) as (target, _):
        from article_rules.ranking.situations import Situations
        from article_rules.training.combiner import train_combiner
        from article_rules.training.held_out import held_out, sample

        base, analyser = rules_and_analyser(rules)
        texts = sample(native_texts(corpus), share, seed)
        batches = held_out(texts, analyser, base, base.shapes, strays=False)
        phrases = Situations.joined([situations for _, situations in batches])
        train_combiner(phrases.counts, phrases.written, base.shapes, seed).save(target)


def ranker(
    paths: Essays,
    output: Output,
    native: Annotated[
        bool, typer.Option("--native", help="The paths are native text: inject errors into it.")
    ] = False,
    start: Annotated[
        str, typer.Option(metavar="open|learner|FILE", help="The ranker to go on from.")
    ] = "open",
    edits: Edits = None,
    weak: Weak = None,
    rough: Rough = None,
    blend: Annotated[
        list[Path] | None,
        typer.Option(help="Native text: also learn the blends, with its last part. Repeatable."),
    ] = None,
    blend_share: Share = 0.01,
    encoder: Annotated[Path | None, typer.Option(help="The encoder to blend with.")] = None,
    rules: Rules = "bundled",
    share: Share = 0.05,
    seed: Seed = 0,
) -> None:
    """Train the ranker, which decides what to change and how sure that is."""
    if encoder and not blend:
        raise typer.BadParameter("--encoder needs --blend and a corpus.")
    with training(output) as (target, _):
        from dataclasses import replace

        from article_rules.analysis.parsers import analyser_record
        from article_rules.ranking.combiner import shipped_combiner
        from article_rules.ranking.encoder import Encoder
        from article_rules.ranking.ranker import Ranker
        from article_rules.ranking.situations import Situations
        from article_rules.training.blend import Trials, essay_trials, native_trials, with_blends
        from article_rules.training.held_out import held_out, sample
        from article_rules.training.ranker import lessons, train_on_essays, train_on_native

        base, analyser = rules_and_analyser(rules)
        shapes, trials = shipped_combiner().shapes, []
        if native:
            # Other documents than the combiner's, which are drawn with the seed itself.
            texts = sample(native_texts(paths), share, seed + 1)
            batches = held_out(texts, analyser, base, shapes, strays=True)
            trained = tried = train_on_native(Situations.joined([s for _, s in batches]), seed)
        else:
            earlier = Ranker.load(start)
            if rough:
                first = lessons(corrected(analyser, (), rough, None), base)
                earlier = train_on_essays(first, earlier, seed)
            essays = corrected(analyser, paths, weak, edits)
            taught = lessons(essays, base)
            trained = train_on_essays(taught, earlier, seed)
            if blend:
                seen, unseen = essay_trials(essays, taught)
                tried, trials = train_on_essays(seen, earlier, seed), [unseen]
        if blend:
            texts = sample(native_texts(blend), blend_share, seed, last=True)
            trials.append(native_trials(held_out(texts, analyser, base, shapes, strays=True), seed))
            tried = with_blends(tried, Trials.joined(trials), Encoder(encoder) if encoder else None)
            trained = replace(trained, habits=tried.habits, blend=tried.blend)
        replace(trained, analyser=analyser_record(analyser.name)).save(target)


def reranker(
    paths: Essays,
    dev: Annotated[Path, typer.Option(help="Other corrected essays, to choose β on.")],
    output: Output,
    seed: Seed = 0,
) -> None:
    """Train the perceptron that orders the versions of `suggest --top`."""
    with training(output) as (target, _):
        from article_rules.ranking.all_rules import THRESHOLD, AllRules
        from article_rules.ranking.judge import Judge
        from article_rules.ranking.ranker import Ranker
        from article_rules.training.essays import read_corrected
        from article_rules.training.ranker import cross_validated
        from article_rules.training.reranker import train_reranker

        base, analyser = rules_and_analyser("bundled")
        essays, unseen = read_corrected(paths, analyser), read_corrected([dev], analyser)
        judged = list(zip(essays, cross_validated(essays, base, seed), strict=True))
        judge = Judge(base, AllRules(base, Ranker.load("learner")))
        verdicts = judge.verdicts([each.analysis for each in unseen])
        development = list(zip(unseen, verdicts, strict=True))
        train_reranker(judged, development, target, threshold=THRESHOLD, seed=seed)
