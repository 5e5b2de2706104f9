"""What each of grammar's vetoes and additions does to F0.5, and to well-edited documents.

    python benchmarks/objections.py DATA [--every N] [--also GOLD.jsonl]

The ranker judges each text once. A row gives the right and the wrong changes that its objection
alone adds (+) or vetoes (-). In the documents every change counts as wrong.
"""

import argparse
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from article_rules import Checker, Document
from article_rules.analysis.phrase import Article
from article_rules.corpora.essays import read_essays
from article_rules.documents.formats import WRITABLE_SUFFIXES
from article_rules.documents.prose import Prose
from article_rules.evaluation.corrections import Correction
from article_rules.evaluation.learner import compare
from article_rules.evaluation.tally import Tally
from article_rules.grammar.discourse import Setting
from article_rules.grammar.objections import OBJECTIONS
from article_rules.grammar.rulings import Grammar
from article_rules.ranking.all_rules import THRESHOLD
from article_rules.ranking.verdict import Verdict

SETS = ("learner/wi-dev.jsonl", "learner/fce-dev.jsonl")
_SURE = 0.998


@dataclass(frozen=True, slots=True)
class Judged:
    verdict: Verdict
    setting: Setting
    wanted: frozenset[Article]

    def outcome(self, grammar: Grammar | None) -> Tally:
        verdict = grammar.ruling(self.verdict, self.setting).verdict if grammar else self.verdict
        right = verdict.change and verdict.candidates[0].article in self.wanted
        return Tally(right, verdict.change, 0)


def judged(
    checker: Checker, prose: Sequence[Prose], wanted: Callable[[int, int], frozenset[Article]]
) -> Iterator[Judged]:
    """`checker` must have no objections of its own."""
    for index, finding in checker.findings(prose, all=True):
        if (verdict := finding.verdict) and (verdict.change or verdict.confidence < _SURE):
            yield Judged(verdict, finding.setting, wanted(index, finding.choice.edit.start))


def in_essays(checker: Checker, path: Path) -> tuple[list[Judged], int]:
    """With the number of errors."""
    compared = [compare(essay, Correction(essay.text)) for essay in read_essays(path).essays]

    def wanted(index: int, offset: int) -> frozenset[Article]:
        each = compared[index]
        return frozenset(map(Article.spelt, each.wanted(each.slots.at(offset))))

    errors = sum(
        written not in each.wanted(slot)
        for each in compared
        for slot, written in enumerate(each.slots.articles)
    )
    prose = [Document.from_text(each.essay.text).prose[0] for each in compared]
    return list(judged(checker, prose, wanted)), errors


def in_documents(checker: Checker, folder: Path, every: int) -> list[Judged]:
    paths = sorted(path for path in folder.rglob("*") if path.suffix in WRITABLE_SUFFIXES)
    prose = [prose for path in paths[::every] for prose in Document.read(path).prose]
    return list(judged(checker, prose, lambda index, offset: frozenset()))


def effect(phrases: Sequence[Judged], grammar: Grammar) -> str:
    counts: Counter[str] = Counter()
    for each in phrases:
        before, after = each.outcome(None), each.outcome(grammar)
        counts["right"] += after.right - before.right
        counts["wrong"] += after.proposed - after.right - before.proposed + before.right
    return ", ".join(f"{count:+} {kind}" for kind, count in counts.items() if count)


def summary(phrases: Sequence[Judged], errors: int, grammar: Grammar | None) -> str:
    total = sum((each.outcome(grammar) for each in phrases), Tally(0, 0, errors))
    return f"{total.f(0.5):.1%}" if errors else f"{total.proposed} changes"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--every", type=int, default=1, help="read every Nth edited document")
    parser.add_argument("--also", type=Path, action="append", default=[], help="a further set")
    given = parser.parse_args()
    checker = Checker("bundled")
    checker.pipeline.grammar = None
    paths = [*(given.data / name for name in SETS), *given.also]
    sets = [in_essays(checker, path) for path in paths]
    sets.append((in_documents(checker, given.data / "documents" / "edited", given.every), 0))
    names = [*(path.stem for path in paths), "documents"]
    print(f"| | {' | '.join(names)} |\n{'|---' * (len(names) + 1)}|")
    whole = Grammar(THRESHOLD)
    for title, grammar in (("F0.5 without grammar", None), ("F0.5 with it", whole)):
        print(f"| {title} | {' | '.join(summary(*each, grammar) for each in sets)} |")
    moved = [[p for p in phrases if p.outcome(whole) != p.outcome(None)] for phrases, _ in sets]
    for name in dict.fromkeys(each.name for each in OBJECTIONS):
        alone = Grammar(THRESHOLD, [each for each in OBJECTIONS if each.name == name])
        print(f"| {name} | {' | '.join(effect(phrases, alone) for phrases in moved)} |")


if __name__ == "__main__":
    main()
