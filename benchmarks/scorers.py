"""Check the scorers against the reference scorers' results: python benchmarks/scorers.py DATA"""

import csv
import random
import resource
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from time import perf_counter, process_time

from article_rules import metrics
from article_rules.metrics import GoldEdit, GoldSentence, M2Result, Result

# Pearson and Spearman with Expected Wins: the GREEN poster's, and the released GLEU scorer's.
CORRELATIONS = {
    "m2_F0.5": (0.623, 0.687),
    "wordGREEN_N4_F2": (0.741, 0.698),
    "charGREEN_N6_F2": (0.786, 0.813),
    "GLEU_released": (0.699, 0.467),
    "GLEU_paper_formula": (0.696, 0.445),
}
Check = tuple[str, float, float, float]
"""What is compared, our value, the expected one and the tolerance."""


def main(data: Path) -> int:
    checks = list(conll2014(data / "scorers"))
    wrong = [check for check in checks if not abs(check[1] - check[2]) <= check[3]]
    for name, ours, expected, _ in wrong:
        print(f"MISMATCH {name}: {ours}, expected {expected}")
    print(f"{len(checks) - len(wrong):,} of {len(checks):,} values agree")
    hard_sentences()
    return 1 if wrong else 0


def conll2014(folder: Path) -> Iterator[Check]:
    expected = {row["system"]: row for row in table(folder / "expected.tsv")}
    human = table(folder / "human-scores.tsv")
    source = lines(folder / "source")
    references = [lines(folder / name) for name in ("NUCLEA", "NUCLEB")]
    outputs = {name: lines(folder / "systems" / name) for name in expected} | {"INPUT": source}
    gold = metrics.parse_m2((folder / "official-2014.combined.m2").read_text("utf-8"))
    scorers: dict[str, Callable[[list[str]], Result]] = {
        "m2_F0.5": partial(metrics.score_m2, gold),
        "wordGREEN_N4_F2": partial(metrics.score_green, source, references),
        "charGREEN_N6_F2": partial(metrics.score_green, source, references, unit="char"),
        "GLEU_released": partial(metrics.score_gleu, source, references),
        "GLEU_paper_formula": partial(metrics.score_gleu, source, references, formula="paper"),
    }
    for column, scorer in scorers.items():
        with timed(f"{column}, {len(outputs)} outputs"):
            results = {name: scorer(output) for name, output in outputs.items()}
        for name, result in results.items():
            yield f"{name} {column}", 100 * result.score, float(expected[name][column]), 0.0001
            if isinstance(result, M2Result):
                yield from m2_counts(folder, name, result, expected[name])
        ours = [results[row["system"]].score for row in human]
        theirs = [float(row["expected_wins_recomputed"]) for row in human]
        pearson, spearman = CORRELATIONS[column]
        yield f"{column} Pearson", metrics.pearson(ours, theirs), pearson, 0.0005
        yield f"{column} Spearman", metrics.spearman(ours, theirs), spearman, 0.0005


def m2_counts(
    folder: Path, name: str, result: M2Result, totals: Mapping[str, str]
) -> Iterator[Check]:
    counts = ("correct", "proposed", "gold")
    for count in counts:
        yield f"{name} {count}", getattr(result, count), int(totals[f"m2_{count}"]), 0
    for row in table(folder / "expected-m2-per-sentence.tsv"):
        if row["system"] == name:
            sentence, where = result.sentences[int(row["line"]) - 1], f"{name}:{row['line']}"
            yield f"{where} annotator", sentence.annotator, int(row["chosen_annotator"]), 0
            for count in counts:
                yield f"{where} {count}", getattr(sentence, count), int(row[count]), 0


def hard_sentences() -> None:
    draw = random.Random(0)
    vocabulary = [f"w{rank}" for rank in range(1, 5001)]
    source = draw.choices(vocabulary, [1 / rank for rank in range(1, 5001)], k=10_000)
    cases = {
        "10,000 tokens, 1 in 20 changed": ["x" if i % 20 == 0 else w for i, w in enumerate(source)],
        "500 tokens, shuffled": draw.sample(source[:500], 500),
        "500 tokens, all new": ["x"] * 500,
        "10,000 tokens, shuffled": draw.sample(source, len(source)),
        "10,000 tokens, all new": ["x"] * len(source),
    }
    for name, output in cases.items():
        edits = [GoldEdit(at, at + 1, ("x",)) for at in range(0, len(output), 100)]
        gold = GoldSentence(" ".join(source[: len(output)]), {0: edits})
        with timed(f"M2, {name}"):
            result = metrics.score_m2([gold], [" ".join(output)])
        print(f"  {result.correct} of {result.gold} found, exact: {result.sentences[0].exact}")
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    print(f"peak memory: {peak / (2**20 if sys.platform == 'darwin' else 2**10):.0f} MB")


@contextmanager
def timed(name: str) -> Iterator[None]:
    wall, processor = perf_counter(), process_time()
    yield
    print(f"{name}: {process_time() - processor:.2f} s CPU, {perf_counter() - wall:.2f} s wall")


def lines(path: Path) -> list[str]:
    return path.read_text("utf-8").removesuffix("\n").split("\n")


def table(path: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(lines(path), delimiter="\t"))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.exit(main(Path(sys.argv[1])))
