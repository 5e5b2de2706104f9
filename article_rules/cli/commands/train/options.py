"""What the training commands are given, and how they open it."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from article_rules.errors import needs_extra

if TYPE_CHECKING:
    from article_rules.analysis.phrase import Analyser
    from article_rules.rules.matcher import RuleBase
    from article_rules.training.essays import Essay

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
Weak = Annotated[
    list[Path] | None,
    typer.Option(help="Corrected text whose editors left errors unmarked. Repeatable."),
]
Rough = Annotated[
    list[Path] | None,
    typer.Option(help="The same, but less reliable: for a first pass alone. Repeatable."),
]


def rules_and_analyser(name: str) -> "tuple[RuleBase, Analyser]":
    from article_rules.analysis.parsers import load_analyser
    from article_rules.rules.layers import open_rules

    base = open_rules([name])
    return base, load_analyser(base.layers[0].settings.parser)


def native_texts(corpus: Sequence[Path]) -> Iterator[str]:
    from article_rules.corpora.corpus import corpus_files, read_documents

    return (document.text for file in corpus_files(corpus) for document in read_documents(file))


@contextmanager
def training(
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


def corrected(
    analyser: "Analyser", paths: Sequence[Path], weak: Weak, edits: Edits
) -> "list[Essay]":
    from article_rules.training.determiners import with_determiners
    from article_rules.training.essays import read_corrected

    essays = with_determiners(read_corrected(paths, analyser), edits or ())
    return essays + read_corrected(weak or (), analyser, thorough=False)
