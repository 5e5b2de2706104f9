"""General rules for whether a spelling begins with a vowel sound."""

import re
from enum import StrEnum
from functools import lru_cache

from article_rules.analysis.lexicon.wordnet import CACHED_WORDS, is_word


class Reading(StrEnum):
    """The first article named is the best guess."""

    A = "a"
    AN = "an"
    A_OR_AN = "a/an"
    AN_OR_A = "an/a"
    MAYBE_A = "a?"
    MAYBE_AN = "an?"

    @property
    def guess(self) -> str:
        return self.rstrip("?").partition("/")[0]

    @property
    def sure(self) -> bool:
        return self in (Reading.A, Reading.AN)


_VOWEL_NAMES = "aefhilmnorsx"
_ONSET = re.compile(
    r"(?:f[jlr]?|[hlmnr]|rh|s(?:ch|[cp][hlr]?|[ht]r?|[klmnw]|qu)?|mc[a-z]*?)[aeiouy]|[aeiou]"
)
_TWO_WAYS = re.compile(r"(.)\1\1|AAs?$|X[XVI]+$|I[IX]+$")  # "triple A", and Roman numerals
_BEGINNINGS = (
    (r"h(?:our|onest|onou?r|eir)", Reading.AN),
    (r"herb", Reading.A_OR_AN),
    (r"h(?:[aeiouy]+[^aeiouy]+){2}(?!e[sd]?$)[aeiouy]", Reading.MAYBE_A),  # stress may come late
    (r"eur", Reading.A),
    (r"eu|ew|onc?e|ou[ai]", Reading.MAYBE_A),
    (r"[aeio]", Reading.AN),
    (r"u[^aeiou]{1,3}$|un[aeo].?$|unanim", Reading.MAYBE_A),
    (r"un[^i]|u(?:[lmp]|r[bgn]|gl|sh|tt).{2}", Reading.AN),
    (r"u[^aeiou]{2}|x|y[^aeiou]", Reading.MAYBE_AN),
    (r"u", Reading.MAYBE_A),
)


def read_number(number: str) -> Reading:
    """For ASCII digits with the commas, stops and slashes between them."""
    digits = re.split("[./]", number)[0]
    group = digits.partition(",")[0]
    if digits.startswith("8"):
        return Reading.AN
    if digits.startswith("0") or re.match(r"1/(?:8|1[18])|1,[18]\d\d$", number):
        return Reading.A_OR_AN  # "oh point five", "an eighth", "eighteen hundred"
    if group.startswith(("11", "18")):
        if len(group) == len("1850"):
            return Reading.AN_OR_A
        return Reading.AN if len(group) % 3 == len("18") else Reading.A
    return Reading.A


@lru_cache(CACHED_WORDS)
def read_letters(word: str) -> Reading:
    """For ASCII letters: one letter, a run of capitals, or a word in lower case."""
    spelt = Reading.AN if word[0].lower() in _VOWEL_NAMES else Reading.A
    if len(word) == 1:
        return spelt
    if word.isupper():
        return _read_capitals(word, spelt)
    spoken = _read_word(word)
    if spoken is not Reading.A or spelt is Reading.A or (can_be_said(word) and in_dictionary(word)):
        return spoken
    if not _ONSET.match(word):
        return Reading.MAYBE_AN  # "html", "nth"; but "ft" and "sq" are read in full
    return Reading.MAYBE_A if len(word) <= len("faq") else spoken


def can_be_said(word: str) -> bool:
    """Whether a lower-case word looks like more than an abbreviation."""
    return len(word) > len("mg") and re.search("[aeiouy]", word) is not None


def in_dictionary(word: str) -> bool:
    return any(is_word(word, pos) for pos in "nvar")


def _read_capitals(word: str, spelt: Reading) -> Reading:
    lower = word.lower()
    spoken = _read_word(lower)
    if _TWO_WAYS.match(word):
        return Reading.A_OR_AN if spelt is Reading.AN else spelt
    if spoken is spelt:
        return spelt
    if not _ONSET.match(lower) or re.fullmatch("U[^AEIOUY]{2,}", word):
        return spelt
    if len(word) > len("NASA") and in_dictionary(lower):
        return spoken
    likelier = spelt.guess if len(word) <= len("SUV") and not in_dictionary(lower) else spoken.guess
    return Reading.A_OR_AN if likelier == "a" else Reading.AN_OR_A


def _read_word(word: str) -> Reading:
    if word.startswith("uni"):
        negated, single = in_dictionary(word[2:]), in_dictionary(word[3:])
        if negated != single and len(word) > len("union"):
            return Reading.AN if negated else Reading.A
        return Reading.AN if re.match("unimp|unin[^aeiou]", word) else Reading.MAYBE_A
    return next((r for pattern, r in _BEGINNINGS if re.match(pattern, word)), Reading.A)
