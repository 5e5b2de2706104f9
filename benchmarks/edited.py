"""False alarms and recall in well-edited documents: python benchmarks/edited.py FOLDER [--fast]"""

import argparse
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random

from article_rules import Checker, Document
from article_rules.corpora.slots import Slots
from article_rules.documents.edits import Edit
from article_rules.documents.prose import OPAQUE, Change
from article_rules.evaluation.tally import Tally

SUFFIXES = (".md", ".tex")
REMOVED = 1 / 6
IN_MID_SENTENCE = re.compile(rf"(?<=[a-z,] )(?:an?|the) (?=[A-Za-z]{{2}}|{OPAQUE})")


@dataclass(frozen=True, slots=True)
class Figures:
    changes_per_1000_words: float
    thinned: Tally
    before_markup: Tally

    def cells(self) -> list[str]:
        whole, markup = self.thinned, self.before_markup
        return [
            f"{self.changes_per_1000_words:.2f}",
            f"{whole.right / whole.gold:.0%} at {whole.right / max(whole.proposed, 1):.0%}",
            f"{markup.right / max(markup.gold, 1):.0%}",
        ]


def measure(checker: Checker, folder: Path) -> Figures:
    documents = [Document.read(p) for p in sorted(folder.rglob("*")) if p.suffix in SUFFIXES]
    random = Random(0)
    thinned = [_thinned(each, random) for each in documents]
    left, mended = (_corrected(checker, each) for each in (documents, thinned))
    words = changes = 0
    whole = markup = Tally()
    for original, *versions in zip(documents, left, thinned, mended, strict=True):
        slots = Slots.of(_text(original))
        words += sum(word.isalpha() for word in slots.words) + sum(map(bool, slots.articles))
        others = (slots.align(_text(each)).articles for each in versions)
        for word, right, kept, given, chosen in zip(
            [*slots.words, ""], slots.articles, *others, strict=True
        ):
            changes += kept != right
            if given != right or chosen != given:
                tally = Tally(given != right == chosen, chosen != given, given != right)
                whole += tally
                markup += tally if word == OPAQUE else Tally()
    return Figures(1000 * changes / words, whole, markup)


def _thinned(document: Document, random: Random) -> Document:
    def removals(text: str) -> Iterator[Change]:
        for found in IN_MID_SENTENCE.finditer(text):
            if random.random() < REMOVED:
                yield Change(Edit(found.start(), found.end(), ""))

    source = document.edited([list(removals(each.text)) for each in document.prose])
    return Document.from_text(source, document.format.name)


def _corrected(checker: Checker, documents: Sequence[Document]) -> list[Document]:
    reports = checker.check_all(documents, explain=False)
    return [Document.from_text(each.corrected, each.document.format.name) for each in reports]


def _text(document: Document) -> str:
    return "\n\n".join(each.text for each in document.prose)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--fast", action="store_true")
    given = parser.parse_args()
    cells = measure(Checker("bundled", fast=given.fast), given.folder).cells()
    print("Changes per 1,000 words: {}. Thinned: recall {}; before markup {}.".format(*cells))


if __name__ == "__main__":
    main()
