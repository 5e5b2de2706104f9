"""A noun's capitals and likely misspellings, checked against the counts."""

from collections.abc import Sequence
from string import ascii_lowercase

from article_rules.analysis.parsers import load_analyser
from article_rules.analysis.text.tokens import form
from article_rules.rules.matcher import RuleBase

_MOST_SIMILAR = 3


def capitalised(rules: RuleBase, noun: str, typed: Sequence[str] = ()) -> str:
    """A lower-case noun or phrase with the capitals of a name: as typed, if it has them."""
    words = noun.split()
    usually_capitalised = load_analyser("embedded").tagger.vocabulary.usually_capitalised
    name = usually_capitalised(words[-1]) or (len(words) > 1 and _opens_names(rules, words[-2]))
    name |= len(typed) > 1 and all(map(str.istitle, typed))  # "White House"
    spelt = {form(word): word for word in typed if not word.islower()}
    return " ".join(
        spelt.get(word, word.title()) if name or usually_capitalised(word) else word
        for word in words
    ).replace(" - ", "-")


def _opens_names(rules: RuleBase, word: str) -> bool:
    """Whether the noun after this word is mostly a name, as after "United"."""
    wanted = [
        {"last_modifier": word, "noun_kind": kind, "number": number}
        for kind in ("proper", "common")
        for number in ("sg", "pl")
    ]
    counts = rules.applications(wanted)
    return sum(counts[:2]) > sum(counts[2:])


def similar_nouns(rules: RuleBase, noun: str) -> list[str]:
    """Counted nouns that are one slip of the finger away, or that end the phrase."""
    if " " in noun:
        guesses = {noun.rpartition(" ")[2]}
    else:
        guesses = set()
        for before, after in ((noun[:i], noun[i:]) for i in range(len(noun) + 1)):
            guesses |= {before + after[1:], before + after[1:2] + after[:1] + after[2:]}
            guesses |= {before + new + after[cut:] for new in ascii_lowercase for cut in (0, 1)}
    ordered = sorted(guesses)
    counts = rules.applications([{"phrase": guess} for guess in ordered])
    ranked = sorted(zip(counts, ordered, strict=True), reverse=True)
    return [capitalised(rules, guess) for count, guess in ranked[:_MOST_SIMILAR] if count]
