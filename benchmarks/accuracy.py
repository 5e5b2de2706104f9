"""The tables of docs/accuracy.md.

python benchmarks/accuracy.py DATA [--cases FILE]... [--row NAME]...
"""

import argparse
import json
import lzma
import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

import edited

from article_rules import Checker
from article_rules.corpora.corpus import corpus_files, read_documents
from article_rules.corpora.essays import GoldEssay, read_essays
from article_rules.documents.document import Document
from article_rules.evaluation.corrections import Correction, correct_all
from article_rules.evaluation.learner import Compared, compare, evaluate_learner
from article_rules.ranking.ranker import Ranker

ROWS = {
    "ranker": "Rules, ranker and grammar",
    "fast": "With the document's evidence: `--fast`",
    "default": "With the encoder: the default",
    "lm": "With the language models: `--lm`",
    "open": "`--ranker open`",
}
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


def checker_for(row: str, folder: Path) -> Checker:
    if row != "ranker":
        ranker = "open" if row == "open" else "learner"
        return Checker("bundled", ranker=ranker, fast=row == "fast", lm=row == "lm")
    replace(Ranker.load("learner"), habits=None, blend=None).save(folder / "alone.npz")
    return Checker("bundled", ranker=folder / "alone.npz")


def on_essays(checker: Checker, data: Path) -> tuple[list[str], str]:
    """The cells of the learners' sets, and the row of the table of confidence."""
    sets = [
        compared(checker, read_essays(data / "learner" / f"{name}.jsonl").essays)
        for name in LEARNER_SETS
    ]
    tallies = (evaluate_learner(each).overall for each in sets)
    cells = [f"{100 * (t.f(0.5) or 0):.1f} ({t.precision:.0%} / {t.recall:.0%})" for t in tallies]
    return cells, calibration([*sets[0], *sets[1]])


def on_documents(checker: Checker, data: Path) -> list[str]:
    lines = lzma.decompress((data / "edited/docs-dev.jsonl.xz").read_bytes()).splitlines()
    paragraphs = [GoldEssay("", r["text"], tuple(r["refs"])) for r in map(json.loads, lines)]
    mended = evaluate_learner(compared(checker, paragraphs)).overall
    web = evaluate_learner(compared(checker, read_essays(data / "learner/cweb-dev.jsonl").essays))
    return [
        f"{mended.recall:.0%} at {mended.precision:.0%}",
        *edited.measure(checker, data / "documents/edited").cells(),
        f"{web.wrong_per_1000_words:.2f}",
    ]


def on_cases(checker: Checker, path: Path) -> str:
    cases = [json.loads(line) for line in path.read_text("utf-8").splitlines()]
    documents = (
        Document.from_bytes(case["text"].encode(), f"case.{case.get('format', 'txt')}")
        for case in cases
    )
    reports = checker.check_all(documents, explain=False)
    right = sum(r.corrected in case["refs"] for r, case in zip(reports, cases, strict=True))
    return f"{right} of {len(cases)}"


def line(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


def header(*names: str) -> list[str]:
    return [line(*names), f"{'|---' * len(names)}|"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--cases", type=Path, action="append", default=[], help="text and refs")
    parser.add_argument("--row", choices=ROWS, action="append", help="default: all but lm")
    parser.add_argument("--essays", action="store_true", help="leave out the table of documents")
    parser.add_argument("--restore", action="store_true", help="also restore native text")
    given = parser.parse_args()
    essays = header("", *LEARNER_SETS, *(path.stem for path in given.cases))
    documents = header("", "docs-dev", "Books", "Thinned", "Before markup", "cweb-dev")
    bands = header("Confidence", *(f"{low:.0%} to {high:.0%}" for low, high in pairwise(BANDS)))
    with TemporaryDirectory() as folder:
        for row in given.row or [each for each in ROWS if each != "lm"]:
            checker = checker_for(row, Path(folder))
            cells, calibrated = on_essays(checker, given.data)
            essays.append(line(ROWS[row], *cells, *(on_cases(checker, p) for p in given.cases)))
            bands.append(line(ROWS[row], calibrated))
            if not given.essays:
                documents.append(line(ROWS[row], *on_documents(checker, given.data)))
    print(*essays, "", *documents, "", *bands, sep="\n")
    if given.restore:
        [file] = corpus_files([given.data / "native/dev.jsonl.xz"])
        native = [document.text for document in read_documents(file)]
        print(f"\nRestoration F1: {100 * restoration(Checker('bundled'), native):.1f}")


if __name__ == "__main__":
    main()
