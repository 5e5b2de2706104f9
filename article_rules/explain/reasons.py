"""The grammar point behind an article. Each test claims only what the sentence shows."""

from collections.abc import Callable
from dataclasses import dataclass

from article_rules.analysis.phrase import Article, Kind
from article_rules.explain.catalogue import article_name, say
from article_rules.ranking.verdict import Verdict

_ORDINALS = {"first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"}
_ORDINALS |= {"tenth", "last", "next"}
_AMOUNTS = {"few", "little", "lot", "bit", "couple", "dozen", "hundred", "thousand", "million"}
_UNIQUE = {"sun", "moon", "earth", "world", "sky", "universe", "internet", "equator"}
_LEAST_USES = 10
_RARELY = 0.03
_OFTEN = 0.3
_MOSTLY = 0.7


@dataclass(frozen=True, slots=True)
class Reason:
    id: str
    message: str


def reason(verdict: Verdict, article: Article, word: str) -> Reason:
    """Why the best candidate, `article`, spelt `word`, is right."""
    if verdict.phrase.kind is Kind.DETERMINED and article is Article.NONE:
        pronoun = verdict.phrase.sentence.tags[verdict.phrase.first] == "PRP"
        return _worded("pronoun" if pronoun else "two-determiners", verdict, word, _first(verdict))
    for name, test in _POINTS[article] if verdict.phrase.kind is Kind.OPEN else ():
        if cue := test(verdict):
            return _worded(name, verdict, word, cue)
    return _worded("native-use", verdict, word)


def other_reading(verdict: Verdict, article: Article, word: str) -> Reason:
    """What a candidate other than the best would mean."""
    features = verdict.features
    if features.noun_kind == "common" and verdict.phrase.kind is Kind.OPEN:
        if article is Article.THE:
            return _worded("if-known", verdict, word)
        if article is Article.A and _singular(verdict):
            return _worded("if-new", verdict, word)
        if article is Article.NONE and (_plural(verdict) or _uncountable(verdict)):
            return _worded("if-general", verdict, word)
    return _worded("less-usual", verdict, word)


def sound_reason(word: str, following: str) -> Reason:
    name = "vowel-sound" if word == "an" else "consonant-sound"
    return Reason(name, say("reason", name, cue=following))


def _worded(name: str, verdict: Verdict, word: str, cue: str = "") -> Reason:
    message = say("reason", name, noun=_head(verdict), cue=cue, article=article_name(word))
    return Reason(name, message)


# Each test returns the writer's words that show the point, or "" when it does not hold.


def _head(verdict: Verdict) -> str:
    phrase = verdict.phrase
    word = phrase.sentence.words[phrase.head]
    return word.lower() if word.istitle() and verdict.features.noun_kind == "common" else word


def _first(verdict: Verdict) -> str:
    return verdict.phrase.sentence.words[verdict.phrase.first]


def _words(verdict: Verdict, first: int, stop: int) -> str:
    return " ".join(verdict.phrase.sentence.words[first:stop])


def _singular(verdict: Verdict) -> str:
    features = verdict.features
    return _head(verdict) if (features.number, features.noun_kind) == ("sg", "common") else ""


def _plural(verdict: Verdict) -> str:
    features = verdict.features
    return _head(verdict) if (features.number, features.noun_kind) == ("pl", "common") else ""


def _amount(verdict: Verdict) -> str:
    phrase = verdict.phrase
    first = phrase.sentence.forms[phrase.first]
    # Before a singular noun these words may describe it instead: "a little girl".
    counts = phrase.first == phrase.head or _plural(verdict) or _uncountable(verdict)
    return first if first in _AMOUNTS and counts else ""


def _there_is(verdict: Verdict) -> str:
    phrase, features = verdict.phrase, verdict.features
    pair = {features.second_previous_word, features.previous_word}
    if _singular(verdict) and "there" in pair and pair & {"is", "was", "'s"}:
        return _words(verdict, phrase.first - 2, phrase.first).lower().replace(" '", "'")
    return ""


def _role(verdict: Verdict) -> str:
    features = verdict.features
    linked = features.verb_before in ("be", "become") and not features.preposition
    says_what = (linked or features.preposition == "as") and features.possessive == "n"
    return _singular(verdict) if says_what and features.head_class.endswith("person") else ""


def _first_mention(verdict: Verdict) -> str:
    new = verdict.phrase.article is Article.THE and verdict.features.mentioned == "n"
    return _singular(verdict) if new else ""


def _superlative(verdict: Verdict) -> str:
    phrase = verdict.phrase
    forms, tags = phrase.sentence.forms, phrase.sentence.tags
    for index in range(phrase.first, phrase.stop):
        if forms[index] in ("most", "least"):
            if index + 1 < phrase.stop and tags[index + 1] in ("JJ", "VBN"):
                return _words(verdict, index, index + 2)
        elif tags[index] == "JJS":
            return _words(verdict, index, index + 1)
    return ""


def _ordinal(verdict: Verdict) -> str:
    first = verdict.features.first_modifier
    numbered = first[:-2].isdigit() and first.endswith(("st", "nd", "rd", "th"))
    return _first(verdict) if first in _ORDINALS or numbered else ""


def _same_or_only(verdict: Verdict) -> str:
    return _first(verdict) if _first(verdict).lower() in ("same", "only") else ""


def _unique(verdict: Verdict) -> str:
    features = verdict.features
    return _head(verdict) if features.phrase in _UNIQUE and features.post_phrase != "of" else ""


def _name(verdict: Verdict) -> str:
    phrase = verdict.phrase
    # An opening capital alone is too little to call a word a name.
    shown = phrase.head > 0 or phrase.written is not None
    if verdict.features.noun_kind == "proper" and shown and _head(verdict).istitle():
        return _words(verdict, phrase.first, phrase.stop)
    return ""


def _identified(verdict: Verdict) -> str:
    features = verdict.features
    follows = features.post_phrase == "of" or features.next_tag in ("WDT", "WP")
    common = features.noun_kind == "common" and features.next_word.isalpha()
    return features.next_word if follows and common else ""


def _mentioned(verdict: Verdict) -> str:
    features = verdict.features
    return _head(verdict) if features.mentioned == "y" and features.noun_kind == "common" else ""


def _a_with_plural(verdict: Verdict) -> str:
    return _plural(verdict) if verdict.phrase.article is Article.A else ""


def _share(verdict: Verdict, article: Article, *shape: str) -> float:
    """The score of the matching rule with just these features, or 0 without a well-tried one."""
    for rule in verdict.rules(article):
        if rule.conditions.keys() == set(shape) and rule.applications >= _LEAST_USES:
            return rule.score
    return 0


def _often_bare(verdict: Verdict) -> bool:
    return _share(verdict, Article.NONE, "head", "number") >= _OFTEN


def _uncountable(verdict: Verdict) -> str:
    """By the counts: in the singular the noun is often bare, and hardly ever takes "a"."""
    counted = _share(verdict, Article.A, "head", "number") >= _RARELY
    return _singular(verdict) if _often_bare(verdict) and not counted else ""


def _general_idea(verdict: Verdict) -> str:
    phrase = verdict.phrase
    alone = phrase.first == phrase.head and phrase.link is None
    return _singular(verdict) if alone and _often_bare(verdict) else ""


def _set_phrase(verdict: Verdict) -> str:
    """The noun is bare after this preposition far more often than elsewhere: "by bus"."""
    phrase = verdict.phrase
    if not _singular(verdict) or phrase.preposition != phrase.head - 1:
        return ""
    here = _share(verdict, Article.NONE, "head", "number", "previous_word")
    anywhere = _share(verdict, Article.NONE, "head", "number")
    special = here >= max(_MOSTLY, anywhere + _OFTEN)
    return _words(verdict, phrase.head - 1, phrase.stop) if special else ""


_POINTS: dict[Article, tuple[tuple[str, Callable[[Verdict], str]], ...]] = {
    Article.A: (
        ("amount", _amount),
        ("there-is", _there_is),
        ("role", _role),
        ("first-mention", _first_mention),
        ("singular-countable", _singular),
    ),
    Article.THE: (
        ("superlative", _superlative),
        ("same-or-only", _same_or_only),
        ("ordinal", _ordinal),
        ("unique", _unique),
        ("name-with-the", _name),
        ("identified", _identified),
        ("mentioned-before", _mentioned),
    ),
    Article.NONE: (
        ("a-with-plural", _a_with_plural),
        ("name-without-article", _name),
        ("set-phrase", _set_phrase),
        ("uncountable", _uncountable),
        ("general-plural", _plural),
        ("general-idea", _general_idea),
    ),
}
