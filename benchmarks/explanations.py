"""How many suggestions have a specific reason and close examples, and what the bank costs.

python benchmarks/explanations.py DATA [--read 100 --seed 1]
"""

import argparse
import json
import random
from collections import Counter
from difflib import SequenceMatcher
from pathlib import Path
from time import process_time

from article_rules import Checker, Suggestion
from article_rules.analysis.lexicon.lemmas import lemma
from article_rules.analysis.phrase import Phrase
from article_rules.documents.document import Document
from article_rules.explain.bank import shipped_bank
from article_rules.explain.examples import closest_examples
from article_rules.explain.reasons import FALLBACK

_CONTEXT = 55


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--set", default="wi-dev", help="the file's name in DATA/learner")
    parser.add_argument("--read", type=int, default=0, help="print this many correct suggestions")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--skip", type=int, default=0, help="pass over this many, already read")
    options = parser.parse_args()
    started = process_time()
    bank = shipped_bank()
    loading = process_time() - started
    checker = Checker("bundled")
    found: list[tuple[Phrase, Suggestion]] = []
    correct = []
    for line in (options.data / "learner" / f"{options.set}.jsonl").read_text("utf-8").splitlines():
        essay = json.loads(line)
        for note in checker.check(Document.from_text(essay["text"])).notes:
            suggestion = note.suggestion
            found.append((note.phrase, suggestion))
            if options.read and _is_correct(essay["text"], essay["refs"], suggestion):
                correct.append(_shown(essay["text"], suggestion))
    started = process_time()
    for phrase, suggestion in found:
        closest_examples([bank], phrase, suggestion.article, suggestion.reason.id, "en")
    searching = (process_time() - started) / len(found)
    random.Random(options.seed).shuffle(correct)
    for number, shown in enumerate(correct[options.skip :][: options.read], 1):
        print(number, shown)
    _report(found)
    print(f"Bank: {sum(map(len, bank.by_reason.values()))} sentences, read in {loading:.4f} s")
    print(f"A search: {searching * 1000:.2f} ms")


def _report(found: list[tuple[Phrase, Suggestion]]) -> None:
    suggestions = [suggestion for _, suggestion in found]
    measures = {
        "A reason": [bool(s.reason.message) for s in suggestions],
        "A specific reason": [s.reason.id != FALLBACK for s in suggestions],
        "An example": [bool(s.examples) for s in suggestions],
        "An example with the same head noun": [_same_noun(*pair) for pair in found],
        "Of those with a rule, one that favours": [s.rule.favours for s in suggestions if s.rule],
    }
    print(f"{len(found)} suggestions")
    for name, met in measures.items():
        print(f"{name}: {sum(met) / len(met):.1%}")
    print(dict(Counter(s.reason.id for s in suggestions).most_common()))


def _same_noun(phrase: Phrase, suggestion: Suggestion) -> bool:
    """In the singular or the plural."""
    heads = {e.text[e.start : e.end].lower().split()[-1] for e in suggestion.examples}
    heads |= {lemma(head, "NNS") for head in heads}
    sentence = phrase.sentence
    return not heads.isdisjoint((sentence.forms[phrase.head], sentence.lemmas[phrase.head]))


def _is_correct(text: str, references: list[str], suggestion: Suggestion) -> bool:
    """Whether the change brings the text a word nearer to a reference."""
    changed = text[: suggestion.start] + suggestion.replacement + text[suggestion.end :]
    return any(_mended(text, changed, reference) for reference in references)


def _mended(text: str, changed: str, reference: str) -> bool:
    def distance(version: str) -> int:
        matcher = SequenceMatcher(None, version.lower().split(), reference.lower().split(), False)
        spans = (code[1:] for code in matcher.get_opcodes() if code[0] != "equal")
        return sum(max(i2 - i1, j2 - j1) for i1, i2, j1, j2 in spans)

    return distance(changed) < distance(text)


def _shown(text: str, suggestion: Suggestion) -> str:
    before = text[max(suggestion.start - _CONTEXT, 0) : suggestion.start]
    after = text[suggestion.end : suggestion.end + _CONTEXT]
    mark = f"[{suggestion.written}>{suggestion.replacement}]"
    return " ".join(f"{before}{mark}{after} || {suggestion.reason.message}".split())


if __name__ == "__main__":
    main()
