"""Tables 1 and 3 of Mizumoto and Matsumoto, on article errors, as Markdown.

Usage: python benchmarks/reranker.py DATA [--essays N] [-o MODEL] [--work FOLDER]
"""

import argparse
import hashlib
import json
import math
import re
import tempfile
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import repeat
from pathlib import Path

import numpy as np

from article_rules.analysis.parsers import load_analyser
from article_rules.corpora.corpus import corpus_files, read_documents
from article_rules.corpora.essays import read_essays
from article_rules.corpora.slots import Slots
from article_rules.correcting.editing import choose
from article_rules.correcting.findings import findings
from article_rules.documents.edits import apply
from article_rules.evaluation.tally import Tally
from article_rules.files.atomic import replacing
from article_rules.metrics import mean_reciprocal_rank, paired_bootstrap, score_gleu
from article_rules.metrics.result import Array, Result, f_score, ratio
from article_rules.ranking.all_rules import THRESHOLD, AllRules
from article_rules.ranking.judge import Judge
from article_rules.ranking.ranker import Ranker
from article_rules.ranking.reranking.features import Differences, Family, differences
from article_rules.ranking.reranking.versions import Swap, best_versions, by_sentence
from article_rules.ranking.verdict import Verdict
from article_rules.rules.layers import open_rules
from article_rules.training.determiners import with_determiners
from article_rules.training.essays import Essay, read_corrected
from article_rules.training.ranker import cross_validated
from article_rules.training.reranker import (
    LIST_SIZE,
    Judged,
    ScoredList,
    best_beta,
    fit,
    training_lists,
)

TRAINING, DEVELOPMENT, MEASURED = ("wi-train", "fce-train"), "fce-dev", ("wi-dev", "conll2014")
ORACLE_SIZES = (1, 2, 5, 10, 50, 100)
SYSTEMS = {
    "words": "Word 2- and 3-grams",
    "shallow": "Shallow parse (Carter and Monz)",
    "new": "New features",
    "both": "Shallow parse and new features",
}
TOKEN = re.compile(r"\w+(?:[-'’]\w+)*|\S")
Ngram = tuple[str, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Case:
    """A sentence. Its texts are tokens in lower case."""

    source: str
    references: list[str]
    tallies: list[Tally]  # of as many versions as the largest oracle sees
    outputs: list[str]  # this and the rest: of the versions that are reranked
    first_stage: Array
    features: Differences | None  # None without a phrase to judge


class FHalf(Result):
    def _formula(self, counts: Array) -> tuple[Array, ...]:
        right, proposed, gold = counts.T
        precision, recall = ratio(right, proposed, 0), ratio(right, gold, 0)
        return f_score(precision, recall, 0.5), precision, recall


def read(data: Path, name: str, most: int | None) -> tuple[list[Essay], list[Sequence[str]]]:
    path = data / "learner" / f"{name}.jsonl"
    references: list[Sequence[str]] = [each.references for each in read_essays(path).essays]
    return read_corrected([path], load_analyser("embedded"))[:most], references[:most]


def cases(
    one: Essay, verdicts: Sequence[Verdict], references: Sequence[str], threshold: float
) -> Iterator[Case]:
    """Every slot is in one case, so errors that the analyser overlooks count too."""
    text, sentences = one.analysis.text, one.analysis.sentences
    slots = Slots.of(text)
    edits = (finding.choice.edit for finding in findings(one.analysis, verdicts))
    own = slots.align(apply(text, edits)).articles
    wanted = [slots.align(reference).articles for reference in references]
    sites_of = {sites[0].phrase.sentence: sites for sites in by_sentence(verdicts)}
    starts = [sentence.start for sentence in sentences[1:]]
    spans: list[list[int]] = [[] for _ in sentences]
    for slot, start in enumerate(slots.starts if sentences else ()):
        spans[bisect_right(starts, start)].append(slot)

    def tally(slot: int, chosen: str) -> Tally:
        """As `articles evaluate learner` counts."""
        right = {articles[slot] for articles in wanted}
        changed, mended = chosen != slots.articles[slot], chosen in right
        needed = slots.articles[slot] not in right
        return Tally(changed and mended, changed, needed or (changed and mended))

    def gain(slot: int, chosen: str) -> Tally:
        new, old = tally(slot, chosen), tally(slot, own[slot])
        return Tally(new.right - old.right, new.proposed - old.proposed, new.gold - old.gold)

    def line(span: Sequence[int], article: Callable[[int], str]) -> str:
        words = (f"{article(slot)} {''.join(slots.words[slot : slot + 1])}" for slot in span)
        return " ".join(" ".join(words).split())

    for sentence, span in zip(sentences, spans, strict=True):
        sites = sites_of.get(sentence, [])
        versions = best_versions(sites, max(ORACLE_SIZES), threshold)
        spelt = {
            Swap(site, other.article): (slots.at(choice.edit.start), choice.word)
            for site, verdict in enumerate(sites)
            for other in verdict.candidates[1:]
            if (choice := choose(text, verdict.phrase, other.article))
        }
        gains = {swap: gain(slot, word) for swap, (slot, word) in spelt.items()}
        base = sum((tally(slot, own[slot]) for slot in span), Tally())
        listed = versions[:LIST_SIZE]
        swapped = [dict(spelt[swap] for swap in each.swaps if swap in spelt) for each in listed]
        kept = {slot: own[slot] for slot in span}
        yield Case(
            line(span, slots.articles.__getitem__),
            [line(span, articles.__getitem__) for articles in wanted],
            [sum((gains[s] for s in each.swaps if s in gains), base) for each in versions],
            [line(span, (kept | words).__getitem__) for words in swapped],
            np.array([each.score for each in listed]),
            differences(sites, listed, list(Family)) if sites else None,
        )


def merit(tally: Tally) -> tuple[float, int]:
    """A sentence's F0.5; then, since that is often 0, the fewest wrong changes."""
    score = tally.f(0.5)
    return 1 if score is None else score, tally.right - tally.proposed


def trigrams(line: str) -> Iterator[Ngram]:
    tokens = [".", *line.split()]
    return (tuple(tokens[max(stop - 3, 0) : stop]) for stop in range(2, len(tokens) + 1))


def native_counts(corpus: Path, ngrams: Sequence[Ngram], work: Path) -> list[int]:
    """How often each occurs, in one pass. The empty one occurs at every token."""
    files = corpus_files([corpus])
    asked = json.dumps([[(file.name, file.path.stat().st_size) for file in files], ngrams])
    cache = work / f"articles-ngrams-{hashlib.sha256(asked.encode()).hexdigest()[:16]}.json"
    if cache.exists():
        return list(json.loads(cache.read_text()))
    ids = {word: n for n, word in enumerate(sorted({w for ngram in ngrams for w in ngram}), 2)}
    base = len(ids) + 2  # a digit of 0 is no word, and 1 is any other word
    keys = np.array([sum(ids[w] * base**i for i, w in enumerate(ngram)) for ngram in ngrams])
    order = keys.argsort()
    ordered, counts = keys[order], np.zeros(len(keys), np.int64)
    for file in files:
        for text in _batched(document.text for document in read_documents(file)):
            tokens = np.fromiter(map(ids.get, TOKEN.findall(text.casefold()), repeat(1)), np.int64)
            pairs = tokens[:-1] + tokens[1:] * base
            seen = np.sort(
                np.concatenate([tokens * 0, tokens, pairs, pairs[:-1] + tokens[2:] * base**2])
            )
            counts[order] += seen.searchsorted(ordered, "right") - seen.searchsorted(ordered)
    with replacing(cache) as temporary:
        temporary.write_text(json.dumps(counts.tolist()))
    return list(counts.tolist())


def _batched(texts: Iterable[str]) -> Iterator[str]:
    batch, size = [], 0
    for text in texts:
        batch.append(text)
        size += len(text)
        if size > 5_000_000:
            yield "\n".join(batch)
            batch, size = [], 0
    yield "\n".join(batch)


def language_model(corpus: Path, lines: Iterable[str], work: Path) -> Callable[[Case], Array]:
    """Trigrams, each order smoothed towards the one below by a Dirichlet prior."""
    needed = {ngram for line in lines for ngram in trigrams(line)}
    parts = sorted({n[i:stop] for n in needed for i in range(3) for stop in (-1, None)} | {()})
    count = dict(zip(parts, native_counts(corpus, parts, work), strict=True))

    def log_probability(ngram: Ngram) -> float:
        probability = 1e-6
        for size, prior in zip(range(1, len(ngram) + 1), (1000, 500, 50), strict=False):
            last = ngram[-size:]
            probability = (count[last] + prior * probability) / (count[last[:-1]] + prior)
        return math.log(probability)

    logs = {ngram: log_probability(ngram) for ngram in needed}
    return lambda case: np.array([sum(logs[n] for n in trigrams(line)) for line in case.outputs])


def perceptron(weights: np.ndarray) -> Callable[[Case], Array]:
    return lambda case: case.features.scores(weights) if case.features else np.zeros(1)


def f_half(tallies: Iterable[Tally]) -> Result:
    return FHalf("F0.5", {}, np.array([(t.right, t.proposed, t.gold) for t in tallies], float))


def row(*cells: object) -> None:
    shown = (f"{100 * cell:.1f}" if isinstance(cell, float) else str(cell) for cell in cells)
    print("| " + " | ".join(shown) + " |")


def header(title: str, *names: str) -> None:
    print(f"\n### {title}\n")
    row(*names)
    print("|---" * len(names) + "|")


def print_oracles(name: str, measured: Sequence[Case]) -> None:
    header(f"Oracle on {name}", "N", "P", "R", "F0.5")
    for size in ORACLE_SIZES:
        result = f_half(max(case.tallies[:size], key=merit) for case in measured)
        row(size, result.precision, result.recall, result.score)


def print_systems(
    name: str, measured: Sequence[Case], systems: dict[str, tuple[float, Callable[[Case], Array]]]
) -> None:
    columns = ("P", "R", "F0.5", "p", "TP", "FN", "FP", "GLEU", "MRR", "p", "MRR at errors")
    header(f"Reranking on {name}", "System", "β", *columns)
    source = [case.source for case in measured]
    most = max(len(case.references) for case in measured)
    references = [[c.references[n % len(c.references)] for c in measured] for n in range(most)]
    merits = [[merit(tally) for tally in case.tallies[:LIST_SIZE]] for case in measured]
    baseline: tuple[Result, ...] = ()
    for label, (beta, learnt) in systems.items():
        tallies, outputs, ranks = [], [], []
        for case, worth in zip(measured, merits, strict=True):
            order = np.argsort(-beta * case.first_stage - learnt(case), kind="stable").tolist()
            tallies.append(case.tallies[order[0]])
            outputs.append(case.outputs[order[0]])
            ranks.append([worth[number] for number in order].index(max(worth)) + 1)
        f, mrr = f_half(tallies), mean_reciprocal_rank(ranks)
        at_errors = [
            r for r, c in zip(ranks, measured, strict=True) if c.source not in c.references
        ]
        p = [
            f"{paired_bootstrap(*pair).p_value:.3f}"
            for pair in zip(baseline, (f, mrr), strict=False)
        ]
        p_f, p_mrr = p or ("", "")
        total = sum(tallies, Tally())
        counts = total.right, total.gold - total.right, total.proposed - total.right
        gleu = f"{100 * score_gleu(source, references, outputs).score:.2f}"
        scores = f.precision, f.recall, f.score, p_f, *counts, gleu, mrr.score, p_mrr
        row(
            label, f"{beta:.4g}" if baseline else "", *scores, mean_reciprocal_rank(at_errors).score
        )
        baseline = baseline or (f, mrr)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--essays", type=int, help="use the first N essays of each set")
    parser.add_argument("-o", "--output", type=Path, help="save the model of the new features")
    parser.add_argument(
        "--work", type=Path, default=Path(tempfile.gettempdir()), help="keeps the n-gram counts"
    )
    options = parser.parse_args()
    rules = open_rules(["bundled"])
    essays = [each for name in TRAINING for each in read(options.data, name, options.essays)[0]]
    full = [options.data / "learner" / "full" / f"{name}.json.xz" for name in TRAINING]
    essays = with_determiners(essays, full)
    training, threshold = list(zip(essays, cross_validated(essays, rules), strict=True)), THRESHOLD
    lists = training_lists(training, threshold, list(Family))
    del essays, training

    judge = Judge(rules, AllRules(rules, Ranker.load("learner")))
    judged: dict[str, Judged] = {}
    sets: dict[str, list[Case]] = {}
    for name in (DEVELOPMENT, *MEASURED):
        essays, references = read(options.data, name, options.essays)
        verdicts = judge.verdicts([each.analysis for each in essays])
        judged[name] = list(zip(essays, verdicts, strict=True))
        parts = zip(essays, verdicts, references, strict=True)
        sets[name] = [case for part in parts for case in cases(*part, threshold)]

    lines = (line for each in sets.values() for case in each for line in case.outputs)
    model = language_model(options.data / "native" / "train", lines, options.work)
    scored = [ScoredList(c.first_stage, model(c), c.tallies[:LIST_SIZE]) for c in sets[DEVELOPMENT]]
    systems: dict[str, tuple[float, Callable[[Case], Array]]] = {
        "First stage": (1.0, lambda case: np.zeros(1)),
        "Trigram language model": (best_beta(scored, Tally()), model),
    }
    for feature_set, label in SYSTEMS.items():
        reranker = fit(lists, judged[DEVELOPMENT], feature_set, threshold=threshold, seed=0)
        systems[label] = reranker.beta, perceptron(reranker.weights)
        if options.output and feature_set == "new":
            reranker.save(options.output)

    print(f"{len(lists):,} training lists, N = {LIST_SIZE}, β chosen on {DEVELOPMENT}.")
    print("Each p is that of the figure before it, against the first stage, by paired bootstrap.")
    for name in MEASURED:
        print_oracles(name, sets[name])
        print_systems(name, sets[name], systems)


if __name__ == "__main__":
    main()
