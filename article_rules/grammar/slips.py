"""Where "a" or "an" only seems to have the wrong sound, because another word was mistyped."""

from article_rules.analysis.lexicon.lemmas import lemma
from article_rules.analysis.lexicon.sound import indefinite
from article_rules.analysis.lexicon.wordnet import is_word, uses
from article_rules.analysis.phrase import Phrase

_SHORTEST_MISSPELLING = 5


def is_slip(phrase: Phrase) -> bool:
    written = phrase.written.text.lower() if phrase.written else ""
    return (written == "an" and _stands_for_and(phrase)) or _is_misspelt(phrase, written)


def _stands_for_and(phrase: Phrase) -> bool:
    """As in "it reads the file an returns the lines"."""
    sentence, first = phrase.sentence, phrase.first
    word, tag = sentence.forms[first], sentence.tags[first]
    if not (first and sentence.tags[first - 1].startswith("NN")):
        return False
    has_object = first + 1 in sentence.articles or "PRP" in sentence.tags[first + 1 : first + 2]
    return tag in ("PRP", "MD") or (has_object and word != lemma(word, "VBZ"))


def _is_misspelt(phrase: Phrase, written: str) -> bool:
    """Whether it is no word, but one letter more than a word that the article fits: "a hourse"."""
    word = phrase.sentence.words[phrase.first]
    if len(word) < _SHORTEST_MISSPELLING or not (word.isalpha() and word.islower()):
        return False
    if any(is_word(phrase.sentence.lemmas[phrase.first], pos) for pos in "nvar"):
        return False
    shorter = (word[:at] + word[at + 1 :] for at in range(1, len(word)))
    return any(uses(each, "n") and indefinite(each, 0) == written for each in shorter)
