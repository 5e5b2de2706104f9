"""Learn from treebanks where the suffix rules of `analysis/lemmas.py` go wrong."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path

from article_rules.analysis.lexicon.lemmas import lemma_by_rule
from article_rules.analysis.lexicon.wordnet import is_word
from article_rules.analysis.parsed.conllu import read_conllu
from article_rules.files.atomic import replacing

LEAST_COUNT = 2
"""A form seen once is as often a slip of the writer or of the annotation."""

_INFLECTED = frozenset({"NNS", "VB", "VBD", "VBG", "VBN", "VBP", "VBZ"})
_FUNCTION_WORDS = frozenset({"RB", "PRP"})
_WORD = re.compile(r"[a-z'-]+")


def learn_lemmas(treebanks: Sequence[Path], output: Path) -> None:
    """Write the exceptions to the file `output`, as lines of form, tag and lemma."""
    seen: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for treebank in treebanks:
        for sentence in read_conllu(treebank):
            for word in sentence:
                form, base = word.form.lower().replace("’", "'"), word.lemma.lower()
                if _WORD.fullmatch(form) and _WORD.fullmatch(base) and _varies(form, word.tag):
                    seen[form, word.tag][base] += 1
    lines = []
    for (form, tag), bases in sorted(seen.items()):
        base, count = bases.most_common(1)[0]
        by_rule = lemma_by_rule(form, tag)
        # Treebanks have wrong lemmas too, so a base that WordNet confirms gives way only to a
        # noun that lives in the plural ("goods").
        confirmed = by_rule != form and is_word(by_rule, tag[0].lower())
        if count >= LEAST_COUNT and base != by_rule and (base == form or not confirmed):
            lines.append(f"{form}\t{tag}\t{base}\n")
    with replacing(output) as draft:
        draft.write_bytes("".join(lines).encode())


def _varies(form: str, tag: str) -> bool:
    """Nouns and verbs inflect; of the other words only clitics and their stems ("wo") change."""
    return tag in _INFLECTED or tag == "MD" or (tag in _FUNCTION_WORDS and "'" in form)
