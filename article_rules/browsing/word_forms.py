"""A noun's plural, capitals and likely misspellings, checked against the counts."""

from collections.abc import Sequence
from string import ascii_lowercase

from article_rules.analysis.text.casing import usually_capitalised
from article_rules.analysis.text.tokens import form
from article_rules.browsing.browse import applications, singular
from article_rules.rules.matcher import RuleBase

_PLURAL_ENDINGS = (
    "s",
    "es",
    "ies",
    "ves",
    "ren",
    "en",
    "a",
    "i",
    "ae",
    "ice",
    "eet",
    "eeth",
    "eese",
)
_LONGEST_ENDING = 4
_MOST_SIMILAR = 3


def plural(rules: RuleBase, noun: str) -> str:
    """The plural as the corpus spells it; `noun` itself if it has no other ("sheep")."""
    stems = [noun[: len(noun) - cut] for cut in range(min(_LONGEST_ENDING + 1, len(noun)))]
    guesses = [stem + ending for stem in stems for ending in _PLURAL_ENDINGS]
    counts = applications(rules, [{"phrase": guess} for guess in guesses])
    seen = {g: n for g, n in zip(guesses, counts, strict=True) if n and g != noun == singular(g)}
    # "peoples" is a plural of "people", but not the one that was counted most.
    [alone] = applications(rules, [{"head": noun, "number": "pl", "last_modifier": ""}])
    best = max(seen, key=seen.__getitem__, default=noun)
    return best if 2 * seen.get(best, 0) >= alone else noun


def capitalised(rules: RuleBase, noun: str, typed: Sequence[str] = ()) -> str:
    """A lower-case noun or phrase with the capitals of a name: as typed, if it has them."""
    words = noun.split()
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
    counts = applications(rules, wanted)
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
    counts = applications(rules, [{"phrase": guess} for guess in ordered])
    ranked = sorted(zip(counts, ordered, strict=True), reverse=True)
    return [capitalised(rules, guess) for count, guess in ranked[:_MOST_SIMILAR] if count]
