"""The table of docs/accuracy.md: python benchmarks/accuracy.py DATA [--cases FILE] [--lm]"""

import argparse
import json
import re
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

from article_rules import Checker
from article_rules.corpora.corpus import corpus_files, read_documents
from article_rules.corpora.essays import GoldEssay, read_essays
from article_rules.documents.document import Document
from article_rules.evaluation.corrections import Correction, correct_all
from article_rules.evaluation.learner import Compared, compare, evaluate_learner

LEARNER_SETS = ("wi-dev", "fce-dev", "conll2014")
BANDS = (0.5, 0.6, 0.7, 0.8, 0.9, 1.0)
ARTICLE = re.compile(r"(?<![-.’'\w])(?:[Aa]n?|[Tt]he) +([\w$£€'\"‘“])")


def compared(checker: Checker, essays: Sequence[GoldEssay]) -> list[Compared]:
    return list(map(compare, essays, correct_all(checker, (essay.text for essay in essays))))


def restoration(checker: Checker, texts: Sequence[str]) -> float:
    bare = [ARTICLE.sub(lambda m: m[1].upper() if m[0][0].isupper() else m[1], t) for t in texts]
    essays = [GoldEssay("", text, (whole,)) for text, whole in zip(bare, texts, strict=True)]
    reports = checker.check_all(map(Document.from_text, bare), restore=True, explain=False)
    restored = (Correction(report.corrected) for report in reports)
    return evaluate_learner(list(map(compare, essays, restored))).overall.f(1) or 0


def calibration(essays: Sequence[Compared]) -> str:
    """For each band of confidence, the share of its changes that were right."""
    changes = [
        (opinion.confidence, each.chosen[slot] in each.wanted(slot))
        for each in essays
        for slot, opinion in (each.correction.opinions or {}).items()
        if each.chosen[slot] != each.slots.articles[slot]
    ]
    bands = ([ok for sure, ok in changes if low < sure <= high] for low, high in pairwise(BANDS))
    return " | ".join(f"{sum(band) / max(len(band), 1):.0%} of {len(band)}" for band in bands)


def measure(name: str, checker: Checker, data: Path, cases: Path | None, native: list[str]) -> str:
    """Prints a row of the first table, and returns one of the second."""
    sets = {
        each: compared(checker, read_essays(data / "learner" / f"{each}.jsonl").essays)
        for each in (*LEARNER_SETS, "cweb-dev")
    }
    tallies = (evaluate_learner(sets[each]).overall for each in LEARNER_SETS)
    cells = [
        f"{100 * (t.f(0.5) or 0):.1f} ({t.right / t.proposed:.1%} / {t.right / t.gold:.1%})"
        for t in tallies
    ]
    cells.append(f"{evaluate_learner(sets['cweb-dev']).wrong_per_1000_words:.2f}")
    unchanged = evaluate_learner(compared(checker, [GoldEssay("", t, (t,)) for t in native]))
    cells.append(f"{unchanged.wrong_per_1000_words:.2f}" if native else "–")
    if cases:
        lines = [json.loads(line) for line in cases.read_text("utf-8").splitlines()]
        right = sum(checker.correct(case["text"]) in case["refs"] for case in lines)
        cells.append(f"{right} of {len(lines)}")
    print(f"| {name} | {' | '.join(cells)} |", flush=True)
    return f"| {name} | {calibration([e for each in LEARNER_SETS[:2] for e in sets[each]])} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--cases", type=Path, help="classroom sentences, with text and refs")
    parser.add_argument("--lm", action="store_true", help="add the slow row of --lm")
    given = parser.parse_args()
    [file] = corpus_files([given.data / "native/dev.jsonl.xz"])
    native = [document.text for document in read_documents(file)]
    checkers = {"Default": Checker("bundled"), "`--ranker open`": Checker("bundled", ranker="open")}
    columns = ["", *LEARNER_SETS, "cweb-dev", "native/dev", *["Classroom"] * bool(given.cases)]
    print(f"| {' | '.join(columns)} |\n{'|---' * len(columns)}|")
    rows = [measure(n, each, given.data, given.cases, native) for n, each in checkers.items()]
    if given.lm:
        rows.append(measure("`--lm`", Checker("bundled", lm=True), given.data, given.cases, []))
    bands = [f"{low:.0%} to {high:.0%}" for low, high in pairwise(BANDS)]
    print(f"\n| Confidence | {' | '.join(bands)} |\n{'|---' * len(BANDS)}|", *rows, sep="\n")
    print(f"\nRestoration F1 on native/dev: {100 * restoration(checkers['Default'], native):.1f}")


if __name__ == "__main__":
    main()
