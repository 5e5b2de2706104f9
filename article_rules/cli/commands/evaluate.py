"""`articles evaluate`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from article_rules.cli import options
from article_rules.cli.views.terminal import harmless, write
from article_rules.errors import ArticlesError

app = typer.Typer(help="Measure the checker on native or learner text.", no_args_is_help=True)


@app.command()
def native(
    paths: Annotated[
        list[Path],
        typer.Argument(
            metavar="PATH...", help="Files and folders of .txt and .jsonl, plain, .gz or .xz."
        ),
    ],
    compare: Annotated[
        list[str] | None,
        typer.Option(metavar="FILE", help="Also measure this rule base, by itself. Repeatable."),
    ] = None,
    plot: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Draw precision and recall in a .png or .svg file."),
    ] = None,
    as_json: options.Json = False,
    rules: options.Rules = None,
    method: options.Method = "ranked",
    threshold: options.Threshold = None,
    parser: options.Parser = "embedded",
) -> None:
    """Hide the articles of well-written text, and count how many are chosen again."""
    from article_rules.checker import Checker
    from article_rules.cli.views.evaluation_tables import native_table
    from article_rules.corpora.corpus import corpus_files, read_documents
    from article_rules.evaluation.native import THRESHOLDS, evaluate_native
    from article_rules.evaluation.plot import check_plot, marks
    from article_rules.evaluation.plot import plot as draw
    from article_rules.evaluation.records import native_record

    if threshold is not None and not 0 <= threshold <= 1:
        raise ArticlesError(f"The threshold must be a number from 0 to 1, not {threshold}.")
    if plot:
        check_plot(plot)
    files = corpus_files(paths)
    bases = {" + ".join(rules or ["default"]): rules} | {base: [base] for base in compare or ()}
    checkers = {
        harmless(name): Checker(base or None, threshold=0, method=method, parser=parser)
        for name, base in bases.items()
    }
    result = evaluate_native(
        (document.text for file in files for document in read_documents(file)),
        next(iter(checkers.values())).analyser,
        {name: each.pipeline.judge for name, each in checkers.items()},
        THRESHOLDS if threshold is None else [threshold],
    )
    if not result.written:
        names = ", ".join(map(str, paths))
        raise ArticlesError(f"{names}: no noun phrase was found. Give some English prose.")
    record = {"method": method} | native_record(result)
    write(json.dumps(record) + "\n" if as_json else native_table(record))
    if plot:
        draw({name: marks(points) for name, points in result.curves.items()}, plot)


@app.command()
@options.grouped
def learner(
    path: Annotated[
        Path,
        typer.Argument(metavar="PATH", help='JSON Lines with "text" and "refs", or an M² file.'),
    ],
    settings: options.Deciding,
    output: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="Read and score these corrections instead of the checker's."
        ),
    ] = None,
    mistakes: Annotated[
        bool, typer.Option("--mistakes", help="List every false alarm, wrong fix and miss.")
    ] = False,
    as_json: options.Json = False,
) -> None:
    """Correct learners' text, and compare the result with its references."""
    from article_rules.cli.views.evaluation_tables import learner_table, mistake_list
    from article_rules.corpora.essays import read_essays
    from article_rules.evaluation.corrections import Correction, correct_all
    from article_rules.evaluation.learner import compare, evaluate_learner
    from article_rules.evaluation.records import learner_record
    from article_rules.evaluation.scores import scores

    gold = read_essays(path)
    if output:
        corrections = list(map(Correction, gold.read_output(output)))
    else:
        corrections = list(correct_all(settings.checker(), (essay.text for essay in gold.essays)))
    compared = list(map(compare, gold.essays, corrections))
    record = learner_record(evaluate_learner(compared), scores(compared))
    if as_json:
        write(json.dumps(record) + "\n")
    elif mistakes and record["mistakes"]:
        write(f"{harmless(mistake_list(record['mistakes']))}\n{learner_table(record)}")
    else:
        hint = "\nAdd --mistakes to read what went wrong.\n" if record["mistakes"] else ""
        write(learner_table(record) + hint)
