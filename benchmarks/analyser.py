"""Tags and noun chunks of the embedded analyser, and the phrases and features of any.

Usage: python benchmarks/analyser.py DATA [PARSER]
"""

import sys
from collections import Counter
from itertools import pairwise
from pathlib import Path

from article_rules.analysis.embedded.boundaries import mend_boundaries
from article_rules.analysis.features import FEATURE_NAMES, Features, features
from article_rules.analysis.lexicon.wordnet import first_hypernym
from article_rules.analysis.parsed.chunks import chunk_labels, is_article
from article_rules.analysis.parsed.conllu import analyse_conllu, read_conllu
from article_rules.analysis.parsers import load_analyser, shipped_tagger
from article_rules.analysis.phrase import Analysis, Kind
from article_rules.corpora.corpus import corpus_files, read_documents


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


def measure_phrases(paths: list[Path], parser: str) -> None:
    """Against the phrases and features that the treebanks' own parses give."""
    analyser = load_analyser(parser)
    documents = [document for file in corpus_files(paths) for document in read_documents(file)]
    golds = [
        analyse_conllu(document.conllu, document.source, shipped_tagger()) for document in documents
    ]
    # An empty line ends a sentence, with or without a full stop.
    guesses = analyser.analyse([gold.text.replace("\n", "\n\n") for gold in golds])
    agreed = Counter[str]()
    matched = placed = found = wanted = 0
    for gold, guess in zip(golds, guesses, strict=True):
        right, chosen = open_phrases(gold, 0), open_phrases(guess, 1)
        found, wanted = found + len(chosen), wanted + len(right)
        placed += len({start for start, _ in right} & {start for start, _ in chosen})
        for place in right.keys() & chosen.keys():
            matched += 1
            pairs = zip(FEATURE_NAMES, right[place], chosen[place], strict=True)
            agreed.update(name for name, value, other in pairs if value == other)
    print(
        f"{wanted} open phrases: P {matched / found:.1%}, R {matched / wanted:.1%};"
        f" by their first word: P {placed / found:.1%}, R {placed / wanted:.1%}"
    )
    print(", ".join(f"{name} {agreed[name] / matched:.1%}" for name in FEATURE_NAMES))


def open_phrases(analysis: Analysis, doubled: int) -> dict[tuple[int, int], Features]:
    """By their offsets, less the line feeds that were `doubled`."""
    phrases = [phrase for phrase in analysis.phrases if phrase.kind is Kind.OPEN]
    shifts = (doubled * analysis.text.count("\n\n", 0, phrase.start) for phrase in phrases)
    rows = zip(phrases, shifts, features(analysis, phrases, first_hypernym), strict=True)
    return {(phrase.start - shift, phrase.end - shift): row for phrase, shift, row in rows}


if __name__ == "__main__":
    treebanks = Path(sys.argv[1], "treebank")
    for name in ("ewt-dev", "ewt-test", "gum-test"):
        measure(treebanks / f"{name}.conllu.xz")
    measure_phrases(sorted(treebanks.glob("*-test.conllu.xz")), [*sys.argv[2:], "embedded"][0])
