"""Derives chunk labels from a dependency parse: to find phrases, and for the tagger to learn."""

from collections.abc import Sequence

from article_rules.corpora.conllu import Word

_NOMINAL = frozenset(("NOUN", "PROPN", "PRON", "NUM"))
_ARGUMENTS = frozenset(("nsubj", "obj", "iobj", "obl", "nmod"))
_PREMODIFIERS = frozenset(("det", "amod", "compound", "nummod", "nmod:poss", "nmod:desc"))
_OTHER_CHUNKS = {
    "VERB": "VP",
    "AUX": "VP",
    "PART": "VP",
    "ADJ": "ADJP",
    "ADV": "ADVP",
    "ADP": "PP",
    "SCONJ": "SBAR",
}


def is_article(word: Word) -> bool:
    return word.tag == "DT" and word.form.lower() in ("a", "an", "the")


def dependents(words: Sequence[Word]) -> list[list[int]]:
    children: list[list[int]] = [[] for _ in words]
    for index, word in enumerate(words):
        if word.head >= 0:
            children[word.head].append(index)
    return children


def chunk_labels(words: Sequence[Word]) -> list[str]:
    """A label for each word. A noun phrase begins after its article, or its possessor's "'s"."""
    children = dependents(words)
    labels = [""] * len(words)
    spans = [_span(words, children, i) for i in range(len(words)) if _heads(words, children, i)]
    for span in sorted(spans, key=len, reverse=True):
        if not any(labels[i] for i in span):
            labels[span.start : span.stop] = ["B-NP"] + ["I-NP"] * (len(span) - 1)
    for index, word in enumerate(words):
        if not labels[index]:
            labels[index] = _other_label(word, labels[index - 1] if index else "O")
    return labels


def _heads(words: Sequence[Word], children: Sequence[list[int]], index: int) -> bool:
    word = words[index]
    return (
        word.upos in _NOMINAL
        or word.tag == "$"
        or any(is_article(words[child]) for child in children[index])
        or (word.upos in ("ADJ", "DET", "SYM") and word.relation.split(":")[0] in _ARGUMENTS)
    )


def _span(words: Sequence[Word], children: Sequence[list[int]], head: int) -> range:
    first, last = head, head
    for child in children[head]:
        relation = words[child].relation
        if child < head and (relation in _PREMODIFIERS or relation == "det:predet"):
            while children[child] and children[child][0] < child:
                child = children[child][0]
            first = min(first, child)
        elif child > head and (
            relation == "flat" or (words[head].tag, relation) == ("$", "nummod")
        ):
            last = child
    for index in range(first, head):
        joined = index and words[index - 1].tag == "HYPH"
        if (is_article(words[index]) and not joined) or words[index].tag == "POS":
            first = index + 1
    while first < head and words[first].upos in ("PUNCT", "CCONJ"):
        first += 1
    return range(first, last + 1)


def _other_label(word: Word, previous: str) -> str:
    chunk = _OTHER_CHUNKS.get(word.upos)
    if chunk is None or word.tag == "POS":
        return "O"
    if word.tag == "RP":
        return "B-PRT"
    return (
        "I-VP"
        if chunk == "VP" and previous.endswith("VP") and previous != "B-ADVP"
        else f"B-{chunk}"
    )
