"""`articles train`: rebuilds the shipped models and tables."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from article_rules.errors import needs_extra

if TYPE_CHECKING:
    from article_rules.analysis.phrase import Analyser
    from article_rules.rules.matcher import RuleBase

app = typer.Typer(help="Rebuild the shipped models and tables.", no_args_is_help=True)

Corpus = Annotated[list[Path], typer.Argument(help="Files or folders of native text.")]
Output = Annotated[Path, typer.Option("--output", "-o", help="The file to write.")]
Seed = Annotated[int, typer.Option(min=0, help="The same seed and data give the same model.")]
Essays = Annotated[
    list[Path],
    typer.Argument(help='Corrected essays: JSON Lines with "text" and "refs", or M² files.'),
]
Edits = Annotated[
    list[Path] | None,
    typer.Option(help="All the edits of the same essays, not only of articles. Repeatable."),
]
Rules = Annotated[str, typer.Option(help="The rule base; for native text, the one built on it.")]
Share = Annotated[float, typer.Option(min=0, max=1, help="Of the native documents, to use.")]
Treebanks = Annotated[
    list[Path], typer.Option("--treebank", help="A CoNLL-U file, plain or .xz. Repeatable.")
]


@app.command()
def tagger(corpus: Corpus, treebank: Treebanks, output: Output, seed: Seed = 0) -> None:
    """Train the embedded analyser's tagger and chunker."""
    with _training(output) as (target, progress):
        from article_rules.training.tagger import train_tagger
        from article_rules.training.tagger_data import read_native, read_treebanks

        annotated = read_treebanks(treebank)
        train_tagger(annotated, read_native(_texts(corpus)), target, seed=seed, progress=progress)


@app.command()
def lemmas(treebank: Treebanks, output: Output) -> None:
    """Learn the lemmas that suffix rules get wrong."""
    with _training(output) as (target, _):
        from article_rules.training.lemmas import learn_lemmas

        learn_lemmas(treebank, target)


@app.command()
def wordnet(
    folder: Annotated[Path, typer.Argument(help="WordNet's database files.")], output: Output
) -> None:
    """Compile the table of hypernyms."""
    with _training(output) as (target, _):
        from article_rules.training.wordnet import compile_wordnet

        compile_wordnet(folder, target)


@app.command()
def sounds(corpus: Corpus, output: Output) -> None:
    """Learn which words take "an"."""
    with _training(output) as (target, _):
        from article_rules.training.sound import learn_sounds

        learn_sounds(_texts(corpus), target)


@app.command()
def combiner(
    corpus: Corpus,
    output: Output,
    rules: Rules = "bundled",
    share: Share = 0.1,
    seed: Seed = 0,
) -> None:
    """Train the network that combines matching rules."""
    with _training(output) as (target, _):
        from article_rules.training.combiner import train_combiner
        from article_rules.training.held_out import held_out, sample

        base, analyser = _rules(rules)
        texts = sample(_texts(corpus), share, seed)
        phrases = held_out(texts, analyser, base, base.shapes, strays=False)
        train_combiner(phrases.counts, phrases.written, base.shapes, seed).save(target)


@app.command()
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
    rules: Rules = "bundled",
    share: Share = 0.05,
    seed: Seed = 0,
) -> None:
    """Train the ranker, which decides what to change and how sure that is."""
    with _training(output) as (target, _):
        from article_rules.ranking.combiner import shipped_combiner
        from article_rules.ranking.ranker import Ranker
        from article_rules.training.determiners import with_determiners
        from article_rules.training.essays import read_corrected
        from article_rules.training.held_out import held_out, sample
        from article_rules.training.ranker import lessons, train_on_essays, train_on_native

        base, analyser = _rules(rules)
        if native:
            # Other documents than the combiner's, which are drawn with the seed itself.
            texts = sample(_texts(paths), share, seed + 1)
            phrases = held_out(texts, analyser, base, shipped_combiner().shapes, strays=True)
            train_on_native(phrases, seed).save(target)
        else:
            earlier = Ranker.load(start)
            taught = lessons(with_determiners(read_corrected(paths, analyser), edits or ()), base)
            train_on_essays(taught, earlier, seed).save(target)


@app.command()
def reranker(
    paths: Essays,
    dev: Annotated[Path, typer.Option(help="Other corrected essays, to choose β on.")],
    output: Output,
    seed: Seed = 0,
) -> None:
    """Train the perceptron that orders the versions of `suggest --top`."""
    with _training(output) as (target, _):
        from article_rules.ranking.all_rules import THRESHOLD, AllRules
        from article_rules.ranking.judge import Judge
        from article_rules.ranking.ranker import Ranker
        from article_rules.training.essays import read_corrected
        from article_rules.training.ranker import cross_validated
        from article_rules.training.reranker import train_reranker

        base, analyser = _rules("bundled")
        essays, unseen = read_corrected(paths, analyser), read_corrected([dev], analyser)
        training = list(zip(essays, cross_validated(essays, base, seed), strict=True))
        judge = Judge(base, AllRules(base, Ranker.load("learner")))
        verdicts = judge.verdicts([each.analysis for each in unseen], everything=True)
        development = list(zip(unseen, verdicts, strict=True))
        train_reranker(training, development, target, threshold=THRESHOLD, seed=seed)


@app.command()
def adapter(
    paths: Essays,
    output: Output,
    epochs: Annotated[int, typer.Option(min=1, help="Passes over the errors.")] = 2,
    seed: Seed = 0,
) -> None:
    """Train the adapter of --lm, and how far the ranker should trust it."""
    with _training(output, "lm") as (target, progress):
        from article_rules.training.adapter import train_adapter
        from article_rules.training.blend import add_blend, set_aside
        from article_rules.training.essays import read_corrected

        base, analyser = _rules("bundled")
        essays, unseen = set_aside(read_corrected(paths, analyser))
        train_adapter(essays, target, epochs=epochs, seed=seed, progress=progress)
        add_blend(target, essays, unseen, base, seed)


def _rules(name: str) -> "tuple[RuleBase, Analyser]":
    from article_rules.analysis.parsers import load_analyser
    from article_rules.rules.layers import open_rules

    base = open_rules([name])
    return base, load_analyser(base.layers[0].settings.parser)


def _texts(corpus: Sequence[Path]) -> Iterator[str]:
    from article_rules.corpora.corpus import corpus_files, read_documents

    return (document.text for file in corpus_files(corpus) for document in read_documents(file))


@contextmanager
def _training(
    output: Path, extra: str = "train"
) -> Iterator[tuple[Path, Callable[[int, int], None]]]:
    """A place to write, checked before the long work, and a progress bar."""
    from rich.console import Console
    from rich.progress import Progress

    from article_rules.files.atomic import replacing

    console = Console(stderr=True)
    bar = Progress(console=console, transient=True, disable=not console.is_terminal)
    task = bar.add_task("Training", total=None)
    with needs_extra(extra, "Training"), replacing(output) as target, bar:
        yield target, lambda done, total: bar.update(task, completed=done, total=total)
    print(f"Wrote {output}")
