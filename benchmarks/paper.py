"""Rerun the experiment of Ototake et al.: python benchmarks/paper.py DATA WORK

Splits DATA/native/train, builds a rule base for each way of choosing synsets, evaluates them
on DATA/native/dev.jsonl.xz, prints Table 2 as Markdown and draws Figure 2. What is already
in WORK is used again.
"""

import argparse
import json
import random
import shlex
import shutil
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

from article_rules.corpora.corpus import CorpusFile, corpus_files, read_documents
from article_rules.errors import ArticlesError
from article_rules.evaluation.plot import Mark, check_plot, plot

WORDS = {"score": 2_000_000, "build": 20_000_000}
SEED = 3
# The paper's Table 2: precision and recall in percent, at threshold 1.
TABLE_2 = {
    "none": {"a": (66.67, 29.41), "the": (57.78, 24.53), "none": (99.02, 72.63)},
    "first": {"a": (62.50, 29.41), "the": (55.32, 24.53), "none": (99.15, 73.08)},
    "topic": {"a": (66.67, 29.41), "the": (60.00, 25.47), "none": (99.03, 72.72)},
}
# Its section 5 states this one overall result, as that of highest precision.
STATED = Mark(threshold=1, precision=0.9648, recall=0.6757)


def split(train: Path, corpus: Path, scale: float) -> None:
    """Fill corpus/build and corpus/score with whole documents, the same share of every source."""
    sources: dict[str, list[CorpusFile]] = defaultdict(list)
    for file in corpus_files([train]):
        sources[file.folder].append(file)
    total = sum(len(text.split()) for files in sources.values() for text in _texts(files))
    if total < scale * sum(WORDS.values()):
        raise ArticlesError(f"{train} has only {total:,} words. Lower --scale.")
    unfinished = corpus.with_name("corpus.unfinished")
    shutil.rmtree(unfinished, ignore_errors=True)
    for source, files in sources.items():
        texts = _texts(files)
        random.Random(f"{SEED} {source}").shuffle(texts)
        share = scale * sum(len(text.split()) for text in texts) / total
        for part, words in WORDS.items():
            if taken := _take(texts, share * words):
                path = unfinished / part / source / "documents.jsonl"
                path.parent.mkdir(parents=True)
                path.write_text("".join(json.dumps({"text": text}) + "\n" for text in taken))
    unfinished.rename(corpus)


def _texts(files: list[CorpusFile]) -> list[str]:
    documents: list[str] = []
    for piece in (piece for file in files for piece in read_documents(file)):
        documents.append(documents.pop() + piece.text if piece.continued else piece.text)
    return documents


def _take(texts: list[str], words: float) -> list[str]:
    """Remove texts from the end for as long as that comes nearer to `words`."""
    taken = []
    while texts and (size := len(texts[-1].split())) < 2 * words:
        taken.append(texts.pop())
        words -= size
    return taken


def articles(*arguments: object, done: bool = False) -> str:
    """Show a command, run it unless it is `done`, and return what it printed."""
    words = [str(argument) for argument in arguments]
    print(f"    articles {shlex.join(words)}{'  # already built' if done else ''}", flush=True)
    if done:
        return ""
    command = [sys.executable, "-m", "article_rules", *words]
    process = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False)
    if process.returncode:
        sys.exit(process.returncode)
    return process.stdout


def print_table(result: dict[str, Any]) -> None:
    print("\n| Synsets | Article | Precision | Paper | Recall | Paper |")
    print("|---|---|--:|--:|--:|--:|")
    for number, (synsets, curve) in enumerate(zip(TABLE_2, result["curves"], strict=True)):
        for article in ("a", "the", "none", "all"):
            ours = curve["points"][-1][article]
            precision, recall = TABLE_2[synsets].get(article, (None, None))
            cells = _cell(ours["precision"], 100), _cell(precision)
            more = _cell(ours["recall"], 100), _cell(recall)
            print(f"| #{number} {synsets} | {article} | {' | '.join(cells + more)} |")
    print(
        f"\nIn percent, at threshold 1, on {result['phrases']:,} phrases, of which"
        f" {result['bare_share']:.1%} are bare (paper: 1,258 phrases, about 80% bare). The paper's"
        f" best overall precision is {STATED.precision:.2%}, at recall {STATED.recall:.2%}."
    )


def _cell(figure: float | None, factor: int = 1) -> str:
    return "–" if figure is None else f"{factor * figure:.2f}"


def draw(result: dict[str, Any], figure: Path) -> None:
    curves = {
        f"#{number} --synsets {synsets}": [
            Mark(point["threshold"], point["all"]["precision"], point["all"]["recall"])
            for point in curve["points"]
            if point["all"]["proposed"]
        ]
        for number, (synsets, curve) in enumerate(zip(TABLE_2, result["curves"], strict=True))
    }
    plot(curves | {"Ototake et al., on Reuters": [STATED]}, figure)
    print(f"\nFigure 2: {figure}")


def main(data: Path, work: Path, scale: float, jobs: int | None, figure: Path | None) -> None:
    # Each scale has a folder, so that a trial's rule bases are never taken for the full ones.
    work = work / f"scale-{scale:g}"
    work.mkdir(parents=True, exist_ok=True)
    figure = figure or work / "figure-2.svg"
    check_plot(figure)
    corpus = work / "corpus"
    if not corpus.exists():
        split(data / "native/train", corpus, scale)
    bases = [work / f"{synsets}.db" for synsets in TABLE_2]
    for synsets, base in zip(TABLE_2, bases, strict=True):
        options = ["--shapes", "paper", "--examples", 0, "--score-corpus", corpus / "score"]
        options += ["--synsets", synsets, "-o", base, *(["--jobs", jobs] if jobs else [])]
        summary = articles("build-rules", corpus / "build", *options, done=base.exists())
        print(summary, end="", file=sys.stderr)
    options = ["--method", "paper", "--rules", bases[0]]
    options += [word for base in bases[1:] for word in ("--compare", base)]
    printed = articles("evaluate", "native", data / "native/dev.jsonl.xz", *options, "--json")
    (work / "result.json").write_text(printed)
    result = json.loads(printed)
    print_table(result)
    draw(result, figure)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("work", type=Path, metavar="WORK")
    parser.add_argument("--scale", type=float, default=1, help="share of the paper's 22M words")
    parser.add_argument("--jobs", type=int, help="worker processes of each build")
    parser.add_argument("--figure", type=Path, help="a .svg or .png file; default: in WORK")
    given = parser.parse_args()
    if not given.scale > 0:
        parser.error("--scale must be above 0")
    try:
        main(given.data, given.work, given.scale, given.jobs, given.figure)
    except ArticlesError as error:
        sys.exit(str(error))
