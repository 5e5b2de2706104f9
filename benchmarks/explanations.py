"""How many suggestions have a specific reason and close examples, and samples to read.

python benchmarks/explanations.py DATA [--set learner/wi-dev.jsonl] [--read 50] [--status doubt]
"""

import argparse
import random
from collections import Counter
from pathlib import Path
from time import process_time

from article_rules import Checker, Document, Suggestion
from article_rules.analysis.lexicon.lemmas import lemma
from article_rules.corpora.essays import read_essays
from article_rules.correcting.status import Status
from article_rules.evaluation.corrections import Correction
from article_rules.evaluation.learner import compare
from article_rules.explain.bank import shipped_bank
from article_rules.grammar.points import FALLBACK
from article_rules.report import Note

_CONTEXT = 70


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--set", default="learner/wi-dev.jsonl", help="the file, within DATA")
    parser.add_argument("--status", type=Status, default=Status.CHANGE)
    parser.add_argument("--texts", type=int, help="check only this many texts, taken at random")
    parser.add_argument(
        "--read", type=int, default=0, help="print this many; of changes, right ones"
    )
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    started = process_time()
    bank = shipped_bank()
    loading = process_time() - started
    checker, chance = Checker("bundled"), random.Random(options.seed)
    essays = list(read_essays(options.data / options.set).essays)
    chance.shuffle(essays)
    found: list[Note] = []
    readable = []
    for essay in essays[: options.texts]:
        report = checker.check(
            Document.from_text(essay.text),
            doubts=options.status is Status.DOUBT,
            all=options.status in (Status.UNSURE, Status.RIGHT),
        )
        notes = [note for note in report.notes if note.suggestion.status is options.status]
        found += notes
        gold = compare(essay, Correction(essay.text))
        for each in (note.suggestion for note in notes):
            agreed = each.article in gold.wanted(gold.slots.at(each.start))
            if agreed or each.status is not Status.CHANGE:
                readable.append(_shown(essay.text, each))
    chance.shuffle(readable)
    for number, shown in enumerate(readable[: options.read], 1):
        print(number, shown)
    _report(found)
    print(f"Bank: {sum(map(len, bank.by_reason.values()))} sentences, read in {loading:.4f} s")


def _report(found: list[Note]) -> None:
    suggestions = [note.suggestion for note in found]
    measures = {
        "A specific reason": [s.reason.id != FALLBACK for s in suggestions],
        "An example": [bool(s.examples) for s in suggestions],
        "An example with the same head noun": [_same_noun(note) for note in found],
        "Of those with a rule, one that favours": [s.rule.favours for s in suggestions if s.rule],
    }
    print(f"{len(found)} suggestions")
    for name, met in measures.items():
        print(f"{name}: {sum(met) / max(len(met), 1):.1%}")
    print(dict(Counter(s.reason.id for s in suggestions).most_common()))


def _same_noun(note: Note) -> bool:
    """In the singular or the plural."""
    heads = {e.text[e.start : e.end].lower().split()[-1] for e in note.suggestion.examples}
    heads |= {lemma(head, "NNS") for head in heads}
    sentence, head = note.phrase.sentence, note.phrase.head
    return not heads.isdisjoint((sentence.forms[head], sentence.lemmas[head]))


def _shown(text: str, found: Suggestion) -> str:
    before = text[max(found.start - _CONTEXT, 0) : found.start]
    marked = f"{before}[{text[found.start : found.end]}>{found.replacement}]"
    examples = (
        f"{e.text[: e.start]}[{e.text[e.start : e.end]}]{e.text[e.end :]}" for e in found.examples
    )
    parts = (
        marked + text[found.end : found.end + _CONTEXT],
        found.reason.message,
        found.rule.text if found.rule else "",
        " / ".join(examples),
        ", ".join(other.reading for other in found.alternatives),
    )
    return " ".join(" || ".join(parts).split())


if __name__ == "__main__":
    main()
