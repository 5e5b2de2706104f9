"""Measure the WordNet table, lemmas and a/an: python benchmarks/lexicon.py DATA"""

import json
import lzma
import re
import sys
from collections import Counter
from pathlib import Path
from time import perf_counter

from article_rules.analysis.lexicon.lemmas import lemma
from article_rules.analysis.lexicon.sound import Sound, sound
from article_rules.analysis.lexicon.wordnet import noun_class
from article_rules.analysis.parsed.conllu import read_conllu


def main(data: Path) -> None:
    start = perf_counter()
    noun_class("car")
    print(f"first WordNet look-up: {1000 * (perf_counter() - start):.1f} ms")
    start = perf_counter()
    sound("car", 0)
    print(f"first a/an look-up: {1000 * (perf_counter() - start):.1f} ms")

    right = [
        lemma(word.form.lower().replace("’", "'"), word.tag) == word.lemma.lower()
        for sentence in read_conllu(data / "treebank/ewt-test.conllu.xz")
        for word in sentence
        if word.tag.startswith(("NN", "VB")) and word.lemma != "_"
    ]
    print(f"lemmas: {sum(right) / len(right):.2%} of {len(right)} nouns and verbs")

    outcomes: Counter[str] = Counter()
    with lzma.open(data / "native/dev.jsonl.xz", "rt", encoding="utf-8") as lines:
        for text in (json.loads(line)["text"] for line in lines):
            for use in re.finditer(r"(?<!\S)(an?) +", text):
                found = sound(text, use.end())
                if found in (Sound.A, Sound.AN):
                    outcomes["agrees" if found.value == use[1] else "disagrees"] += 1
                else:
                    outcomes[found.value] += 1
    print(f"a/an: {dict(outcomes)} of {outcomes.total()}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
