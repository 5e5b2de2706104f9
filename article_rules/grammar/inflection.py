"""A noun in its other number."""

import re

from article_rules.analysis.lexicon.lemmas import lemma
from article_rules.rules.matcher import RuleBase

_PLURAL_ENDINGS = "s es ies ves ren en a i ae ice eet eeth eese".split()  # noqa: SIM905
_LONGEST_ENDING = 4
_SUPPLETIVE = {"person": "people", "people": "person"}


def singular(noun: str) -> str:
    """A lower-case noun or phrase, with its last word in the singular."""
    before, blank, last = noun.rpartition(" ")
    return before + blank + lemma(last, "NNS")


def plural(rules: RuleBase, noun: str) -> str:
    """The plural as the corpus spells it; `noun` itself if it has no other ("sheep")."""
    stems = [noun[: len(noun) - cut] for cut in range(min(_LONGEST_ENDING + 1, len(noun)))]
    guesses = [stem + ending for stem in stems for ending in _PLURAL_ENDINGS]
    counts = rules.applications([{"phrase": guess} for guess in guesses])
    seen = {g: n for g, n in zip(guesses, counts, strict=True) if n and g != noun == singular(g)}
    # "peoples" is a plural of "people", but not the one that was counted most.
    [alone] = rules.applications([{"head": noun, "number": "pl", "last_modifier": ""}])
    best = max(seen, key=seen.__getitem__, default=noun)
    return best if 2 * seen.get(best, 0) >= alone else noun


def in_other_number(rules: RuleBase, noun: str, *, plural_now: bool) -> str:
    """ "" if a plural has no singular."""
    if noun in _SUPPLETIVE:
        return _SUPPLETIVE[noun]
    if plural_now:
        return "" if singular(noun) == noun else singular(noun)
    if (counted := plural(rules, noun)) != noun:
        return counted
    stem = re.sub(r"(?<=[^aeiou])y$", "i", noun)
    return stem + ("es" if stem != noun or noun.endswith(("s", "x", "z", "ch", "sh")) else "s")
