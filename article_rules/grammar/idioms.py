"""The listed fixed phrases, found in a sentence whatever article was written."""

from dataclasses import dataclass
from functools import cache

from article_rules.analysis.phrase import Article, Phrase
from article_rules.grammar.word_classes import listed, table

_ARTICLES = {"with-a": Article.A, "with-the": Article.THE, "bare": Article.NONE}
_ANY_FORM, _ASIDE = "+", "~"


@dataclass(frozen=True, slots=True)
class Idiom:
    name: str  # "on the other hand"
    article: Article
    before: tuple[str, ...]
    after: tuple[str, ...]
    aside: bool


def idiom(phrase: Phrase) -> Idiom | None:
    known = _matching(phrase)
    if known is None or known.article is phrase.article:
        return known
    literal = _is_literal(phrase) or (known.aside and not _is_set_off(phrase, known))
    return None if literal else known


def literal_use(phrase: Phrase) -> bool:
    """Whether an idiom's words, with another article, surely have their plain meaning."""
    if _matching(phrase) is None or idiom(phrase):
        return False
    return _is_literal(phrase) or _following(phrase) in ("", ".", "?", "!")


@cache
def idioms() -> dict[str, list[Idiom]]:
    """By the words of their noun phrase, less its article."""
    found: dict[str, list[Idiom]] = {}
    for key, article in _ARTICLES.items():
        for entry in map(str.strip, table("idioms")[key].split(",")):
            before, phrase, after = entry.lstrip(_ASIDE).lower().replace("]", "[").split("[")
            name = "".join(each for each in entry if each not in f"[]{_ANY_FORM}{_ASIDE}")
            words = phrase if article is Article.NONE else phrase.partition(" ")[2]
            around = tuple(before.split()), tuple(after.split())
            found.setdefault(words, []).append(Idiom(name, article, *around, entry[0] == _ASIDE))
    return found


def _matching(phrase: Phrase) -> Idiom | None:
    forms, lemmas = phrase.sentence.forms, phrase.sentence.lemmas
    for known in idioms().get(" ".join(forms[phrase.first : phrase.stop]), ()):
        start, stop = phrase.first - len(known.before), phrase.stop + len(known.after)
        if start < 0 or tuple(forms[phrase.stop : stop]) != known.after:
            continue
        # "In the end of the film" and "by the way that he spoke" are not the idioms.
        if not known.after and _following(phrase) in ("of", "that", "which", "'s"):
            continue
        if _following(phrase) == "-" and phrase.sentence.starts[phrase.stop] == phrase.end:
            continue  # "in practice-based work"
        places = enumerate(known.before, start)
        if all(word in (forms[at], lemmas[at] + _ANY_FORM) for at, word in places):
            return known
    return None


def _is_literal(phrase: Phrase) -> bool:
    """As in "look at the work" and "in the example above"."""
    governing = "-".join(phrase.sentence.lemmas[max(phrase.first - 2, 0) : phrase.first])
    described = _following(phrase) in ("above", "below", "like", "for") and phrase.written
    return bool(described) or governing in listed("prepositional-verbs")


def _is_set_off(phrase: Phrase, known: Idiom) -> bool:
    before = phrase.sentence.forms[: phrase.first - len(known.before)][-1:]
    opens = not before or before[0] in ("and", "but", "so") or not before[0].isalnum()
    return opens or _following(phrase) == ","


def _following(phrase: Phrase) -> str:
    return "".join(phrase.sentence.forms[phrase.stop : phrase.stop + 1])
