"""Tags and noun chunks of the embedded analyser.

Usage: python benchmarks/analyser.py DATA
"""

import sys
from itertools import pairwise
from pathlib import Path

from article_rules.analysis.boundaries import mend_boundaries
from article_rules.analysis.conllu import read_conllu
from article_rules.analysis.tagger import shipped_tagger
from article_rules.training.chunks import chunk_labels, is_article


def noun_chunks(labels: list[str]) -> set[tuple[int, int]]:
    edges = [i for i, label in enumerate([*labels, "O"]) if label != "I-NP"]
    return {(i, j) for i, j in pairwise(edges) if labels[i] == "B-NP"}


def measure(path: Path) -> None:
    treebank = list(read_conllu(path))
    bare = [[word for word in words if not is_article(word)] for words in treebank]
    tagged = shipped_tagger().tag([[word.form for word in words] for words in bare])
    right = matched = found = wanted = 0
    for words, kept, guess in zip(treebank, bare, tagged, strict=True):
        mend_boundaries(guess.tags, guess.chunks, guess.article_chances)
        right += sum(word.tag == tag for word, tag in zip(kept, guess.tags, strict=True))
        labels = [c for w, c in zip(words, chunk_labels(words), strict=True) if not is_article(w)]
        gold, chosen = noun_chunks(labels), noun_chunks(guess.chunks)
        matched, found, wanted = (
            matched + len(gold & chosen),
            found + len(chosen),
            wanted + len(gold),
        )
    total, others = sum(map(len, treebank)), sum(map(len, bare))
    print(
        f"{path.name}: tags {(right + total - others) / total:.2%}, "
        f"with articles removed {right / others:.2%}, "
        f"noun chunks F1 {2 * matched / (found + wanted):.2%}"
    )


if __name__ == "__main__":
    for name in ("ewt-dev", "ewt-test", "gum-test"):
        measure(Path(sys.argv[1], "treebank", f"{name}.conllu.xz"))
