"""Lemmas of nouns and verbs: suffix rules checked against WordNet, and learnt exceptions."""

import re
from functools import cache, lru_cache

from article_rules.analysis.lexicon.wordnet import CACHED_WORDS, irregular_bases, is_word, uses
from article_rules.shipped import shipped

TABLE = "lemmas.tsv"

_S = (("s", ""), ("ies", "y"), ("es", ""))
_PLURAL = (*_S, ("men", "man"))
_PAST = (("ed", "e"), ("ed", ""), ("ied", "y"))
_ENDINGS = {
    "NNS": _PLURAL,
    "NNPS": _PLURAL,
    "VBZ": _S,
    "VBD": _PAST,
    "VBN": _PAST,
    "VBG": (("ing", "e"), ("ing", "")),
}
_TAKES_ES = ("s", "x", "z", "ch", "sh", "o")
_SHORT_SYLLABLE = re.compile(r"(?:[^aeiou]|qu)*[aeiou][^aeiouwxy]")
_GUESSES = {
    "s": (
        (r"(?<=..[^aeiou])ies$", "y"),
        (r"(?:(?<=ss|sh|ch)|(?<=x))es$", ""),
        (r"(?<=.[^s])'?s$", ""),
    ),
    "v": (
        (r"(?<=..)ied$", "y"),
        (r"(?<=[aeiou])([bdgmnprt])\1(?:ed|ing)$", r"\1"),
        (r"([^aeiou]at|i[sz]|[cuv]|[bcdfgkpt]l|[^aeiou][aiou][dk])(?:ed|ing)$", r"\1e"),
        (r"(?<=...)(?:ed|ing)$", ""),
    ),
}


@lru_cache(2 * CACHED_WORDS)
def lemma(form: str, tag: str) -> str:
    """The lemma of a lower-case form with a Penn tag. "better" and "best" keep their form."""
    return _exceptions().get((form, tag)) or lemma_by_rule(form, tag)


def lemma_by_rule(form: str, tag: str) -> str:
    """The lemma without the learnt exceptions."""
    if tag not in _ENDINGS:
        return form
    pos = tag[0].lower()
    candidates = irregular_bases(form, pos)
    regular = [base for base in _stripped(form, tag) if is_word(base, pos)]
    if pos == "n" or not candidates:  # "bases" is more often of "base" than of "basis"
        candidates += regular
    if candidates:
        base = max(candidates, key=lambda base: uses(base, pos))
        if pos == "n" and not uses(base, pos) and uses(form, pos):
            return form  # "species" is not of "specie"
        return base
    if is_word(form, pos):
        return form
    before, hyphen, last = form.rpartition("-")
    if before and last:
        return before + hyphen + lemma_by_rule(last, tag)
    for pattern, ending in _GUESSES["s" if tag in ("NNS", "NNPS", "VBZ") else "v"]:
        guess, found = re.subn(pattern, ending, form)
        if found:
            return guess
    return form


def _stripped(form: str, tag: str) -> list[str]:
    bases = []
    for suffix, ending in _ENDINGS[tag]:
        base = form.removesuffix(suffix) + ending
        if not form.endswith(suffix) or len(base) < 2:
            continue
        if (suffix == "es" and not base.endswith(_TAKES_ES)) or (suffix == "s" == base[-1]):
            continue
        if suffix in ("ed", "ing") and _SHORT_SYLLABLE.fullmatch(base):
            continue  # "hop" would have given "hopped"
        bases.append(base)
    return bases


@cache
def _exceptions() -> dict[tuple[str, str], str]:
    rows = (line.split("\t") for line in shipped(TABLE).read_text("utf-8").splitlines())
    return {(form, tag): base for form, tag, base in rows}
