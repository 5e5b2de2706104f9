"""`articles train`: rebuilds the shipped models and tables."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from article_rules.errors import ArticlesError

app = typer.Typer(help="Rebuild the shipped models and tables.", no_args_is_help=True)

Corpus = Annotated[list[Path], typer.Argument(help="Files or folders of native text.")]
Output = Annotated[Path, typer.Option("--output", "-o", help="The file to write.")]
Seed = Annotated[int, typer.Option(min=0, help="The same seed and data give the same model.")]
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
    rules: Annotated[str, typer.Option(help="The rule base built on this corpus.")] = "bundled",
    share: Annotated[float, typer.Option(min=0, max=1, help="Of the documents, to use.")] = 0.1,
    seed: Seed = 0,
) -> None:
    """Train the network that combines matching rules."""
    with _training(output) as (target, _):
        from article_rules.analysis.parsers import load_analyser
        from article_rules.rules.layers import open_rules
        from article_rules.training.combiner import train_combiner
        from article_rules.training.held_out import held_out, sample

        base = open_rules([rules])
        analyser = load_analyser(base.layers[0].settings.parser)
        phrases = held_out(sample(_texts(corpus), share, seed), analyser, base)
        train_combiner(phrases, base.shapes, seed).save(target)


def _texts(corpus: Sequence[Path]) -> Iterator[str]:
    from article_rules.documents.corpus import corpus_files, read_documents

    return (document.text for file in corpus_files(corpus) for document in read_documents(file))


@contextmanager
def _training(output: Path) -> Iterator[tuple[Path, Callable[[int, int], None]]]:
    """A place to write, checked before the long work, and a progress bar."""
    from rich.console import Console
    from rich.progress import Progress

    from article_rules.documents.atomic import replacing

    console = Console(stderr=True)
    bar = Progress(console=console, transient=True, disable=not console.is_terminal)
    task = bar.add_task("Training", total=None)
    try:
        with replacing(output) as target, bar:
            yield target, lambda done, total: bar.update(task, completed=done, total=total)
    except ModuleNotFoundError as error:
        raise ArticlesError(
            f"Training needs {error.name}, which is not installed."
            " In the project's folder, run: pip install '.[train]'"
        ) from error
    print(f"Wrote {output}")
