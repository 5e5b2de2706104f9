"""The few contexts that change a noun's article most, of those that a learner can read."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import log

from article_rules.analysis.lexicon.wordnet import noun_class
from article_rules.analysis.phrase import Article
from article_rules.rules.rule import Context
from article_rules.rules.shapes import shape

READABLE_SHAPES = frozenset(
    map(
        shape,
        (
            "head number previous_word",
            "head number verb_before preposition",
            "head number last_modifier",
            "head number next_word",
            "phrase previous_word",
            "phrase next_word",
        ),
    )
)
# Other neighbours, such as "and" or a comma, sway the counts but teach nothing.
_PREPOSITIONS = frozenset(
    "about across after against among around as at before behind between by during for from in"  # noqa: SIM905
    " inside into near of off on onto outside over per through to towards under until with within"
    " without".split()
)
_LINKS = frozenset(("of", "that", "which", "who", "where", "for", "between", "about", "on", "with"))
_LEAST_APPLICATIONS = 20
_LEAST_SHARE = 0.55
_LEAST_RISE = 0.15
_MOST_PER_ARTICLE = 3
_MOST_OF_A_KIND = 2


@dataclass(frozen=True, slots=True)
class Frame:
    """Words around a noun. The article stands between `before` and `modifier`."""

    before: str = ""
    modifier: str = ""
    after: str = ""


@dataclass(frozen=True, slots=True)
class Telling:
    context: Context
    frame: Frame
    article: Article
    weight: float


def telling_contexts(overall: Context, contexts: Iterable[Context]) -> list[Telling]:
    """By article, and the most telling first."""
    candidates = filter(None, (_telling(overall, context) for context in contexts))
    chosen: list[Telling] = []
    for candidate in sorted(candidates, key=lambda telling: -telling.weight):
        rivals = [other.frame for other in chosen if other.article is candidate.article]
        alike = [frame for frame in rivals if _kind(frame) == _kind(candidate.frame)]
        full = len(rivals) >= _MOST_PER_ARTICLE or len(alike) >= _MOST_OF_A_KIND
        # "to + school" says nothing new after "go to + school".
        if not full and _nearest(candidate.frame) not in map(_nearest, alike):
            chosen.append(candidate)
    return sorted(chosen, key=lambda telling: telling.article)


def _telling(overall: Context, context: Context) -> Telling | None:
    frame = _frame(context)
    if frame is None or context.applications < _LEAST_APPLICATIONS:
        return None
    article = max(Article, key=context.correct.__getitem__)
    share, usual = context.rule(article).score, overall.rule(article).score
    if share < _LEAST_SHARE or share - usual < _LEAST_RISE:
        return None
    # Support counts, but slowly: else the commonest contexts would win however little they tell.
    support = log(context.applications / _LEAST_APPLICATIONS * 2)
    return Telling(context, frame, article, (share - usual) * share * support)


def _frame(context: Context) -> Frame | None:
    values = context.conditions
    if (word := values.get("previous_word")) in _PREPOSITIONS and word != "of":
        return Frame(before=values["previous_word"])
    if values.get("next_word") in _LINKS:
        return Frame(after=values["next_word"])
    if (word := values.get("last_modifier", "")).isalpha() and _describes(word):
        return Frame(modifier=word)
    verb, preposition = values.get("verb_before", ""), values.get("preposition", "")
    if verb.isalpha() and (not preposition or preposition in _PREPOSITIONS):
        return Frame(before=f"{verb} {preposition}".strip())
    return None


def _describes(word: str) -> bool:
    """A number, as in "six children", says nothing of the noun's own habits."""
    return len(word) > 1 and noun_class(word) != "quantity"


def _kind(frame: Frame) -> tuple[bool, bool]:
    return bool(frame.before), bool(frame.after)


def _nearest(frame: Frame) -> str:
    return frame.before.rpartition(" ")[2] + frame.modifier + frame.after
