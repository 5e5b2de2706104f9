"""The statuses' figures in docs/checking.md, and a sweep of their thresholds.

    python benchmarks/statuses.py DATA [--every N] [--fast]

The row marked * has the shipped thresholds and is exact. The others come from the same pass, so
they do not know which doubts grammar would keep at a higher threshold, nor which phrases it
would keep from being called right.
"""

import argparse
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from article_rules import Checker, Document
from article_rules.corpora.essays import read_essays
from article_rules.correcting.findings import Finding
from article_rules.correcting.ignoring import is_wanted
from article_rules.correcting.status import DOUBT_FROM, RIGHT_BELOW, Status, chance_of_error
from article_rules.documents.formats import WRITABLE_SUFFIXES
from article_rules.documents.prose import Prose
from article_rules.evaluation.corrections import Correction
from article_rules.evaluation.learner import compare

LEARNER_SETS = ("wi-dev", "fce-dev")
DOUBT_SWEEP = (0.1, 0.12, 0.14, 0.16, 0.18, 0.2, 0.22, 0.25, 0.3)
RIGHT_SWEEP = (0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1)


@dataclass(frozen=True, slots=True)
class Seen:
    status: Status
    chance: float
    may_be_doubted: bool
    wrong: bool

    @classmethod
    def of(cls, finding: Finding, prose: Prose, wrong: bool = False) -> "Seen":
        chance = chance_of_error(finding.verdict) if finding.verdict else 1
        may_be_doubted = is_wanted(replace(finding, status=Status.DOUBT), prose)
        return cls(finding.status, chance, may_be_doubted, wrong)

    def is_doubt(self, threshold: float) -> bool:
        if self.status is Status.DOUBT:
            return self.chance >= threshold or self.chance < DOUBT_FROM
        return (
            self.status is not Status.CHANGE
            and self.may_be_doubted
            and threshold <= self.chance < DOUBT_FROM
        )

    def is_right(self, threshold: float) -> bool:
        held_back = self.status is Status.UNSURE and self.chance >= RIGHT_BELOW
        return (self.status is Status.RIGHT or held_back) and self.chance < threshold


def in_essays(checker: Checker, path: Path) -> Iterator[Seen]:
    essays = read_essays(path).essays
    compared = [compare(essay, Correction(essay.text)) for essay in essays]
    prose = [Document.from_text(essay.text).prose[0] for essay in essays]
    for index, finding in checker.findings(prose, all=True):
        each = compared[index]
        slot = each.slots.at(finding.choice.edit.start)
        yield Seen.of(finding, prose[index], each.slots.articles[slot] != each.references[0][slot])


def in_documents(checker: Checker, folder: Path, every: int) -> tuple[list[Seen], int]:
    """With the number of words, as blanks part them."""
    paths = sorted(path for path in folder.rglob("*") if path.suffix in WRITABLE_SUFFIXES)
    prose = [prose for path in paths[::every] for prose in Document.read(path).prose]
    seen = [Seen.of(finding, prose[index]) for index, finding in checker.findings(prose, all=True)]
    return seen, sum(any(map(str.isalpha, word)) for each in prose for word in each.text.split())


def share(seen: Sequence[Seen], holds: Callable[[Seen], bool]) -> str:
    return f"{sum(map(holds, seen)) / len(seen):.1%}"


def doubt_cells(seen: Sequence[Seen], threshold: float) -> list[str]:
    wrong = [each for each in seen if each.wrong]
    return [
        share(seen, lambda each: each.is_doubt(threshold)),
        share(wrong, lambda each: each.status is Status.CHANGE or each.is_doubt(threshold)),
    ]


def right_cells(seen: Sequence[Seen], threshold: float) -> list[str]:
    groups = seen, [each for each in seen if each.wrong]
    return [share(group, lambda each: each.is_right(threshold)) for group in groups]


def print_row(threshold: float, shipped: float, cells: Sequence[str]) -> None:
    print(f"| {threshold:g}{' *' if threshold == shipped else ''} | {' | '.join(cells)} |")


def print_head(first: str, pair: Sequence[str], *more: str) -> None:
    heads = [first, *(f"{name}: {head}" for name in LEARNER_SETS for head in pair), *more]
    print(f"\n| {' | '.join(heads)} |\n{'|---' * len(heads)}|")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--every", type=int, default=1, help="read every Nth edited document")
    parser.add_argument("--fast", action="store_true", help="without the encoder")
    parser.add_argument("--lm", action="store_true", help="with the language models")
    given = parser.parse_args()
    checker = Checker(fast=given.fast, lm=given.lm)
    sets = [
        list(in_essays(checker, given.data / "learner" / f"{name}.jsonl")) for name in LEARNER_SETS
    ]
    edited, words = in_documents(checker, given.data / "documents" / "edited", given.every)
    per_words = f"doubts per 1,000 of {words:,} edited words"
    print_head("DOUBT_FROM", ("phrases doubted", "errors changed or doubted"), per_words)
    for threshold in sorted({*DOUBT_SWEEP, DOUBT_FROM}):
        cells = [cell for seen in sets for cell in doubt_cells(seen, threshold)]
        doubts = sum(each.is_doubt(threshold) for each in edited)
        print_row(threshold, DOUBT_FROM, [*cells, f"{1000 * doubts / words:.1f}"])
    print_head("RIGHT_BELOW", ("phrases called right", "errors called right"))
    for threshold in sorted({*RIGHT_SWEEP, RIGHT_BELOW}):
        print_row(
            threshold, RIGHT_BELOW, [c for seen in sets for c in right_cells(seen, threshold)]
        )


if __name__ == "__main__":
    main()
