"""What else a phrase could mean, what a teacher would ask about it, and what is not proven."""

from article_rules.analysis.phrase import Article, Kind
from article_rules.grammar import errors, points_the
from article_rules.grammar.clues import OFTEN, Clues
from article_rules.grammar.number import number_fault
from article_rules.grammar.objections import allowed
from article_rules.grammar.points import FALLBACK, Point, point
from article_rules.grammar.word_classes import listed

A, THE, NONE = Article
LESS_USUAL = Point("less-usual")
_SET_PHRASES = {"paired-nouns", "set-phrase", "set-phrase-with-a", "set-phrase-with-the"}
_ORDERS = {"superlative", "ordinal", "same-or-only"}
# Where one of these holds, meaning leaves no choice.
_FIRM = _SET_PHRASES | {
    "ordinal",
    *("amount", "rate", "such-what", "there-is", "activity", "superlative", "same-or-only"),
    *("unique", "part-of-group", "country-with-the", "water-or-range", "named-after-person"),
    *("time-with-the", "time-without-article", "numbered", "language", "transport"),
    *("person-name", "place-name", "possessive-name"),
}
# These say more of another article than "if it is known", "new" or "general" would.
_TELLING = _FIRM | {"institution", "meal", "number-of", "named-symbol", "symbol"}
_TELLING |= {"symbol-as-noun", "name-with-the", "name-without-article", "kind-of", "numeral"}
_LIKELY = 0.4
_SELDOM = 0.15


def other_reading(clues: Clues, article: Article, chosen: Point, chance: float) -> Point | None:
    """What `article` would mean in place of the one that `chosen` explains, if anything."""
    if not allowed(clues, article) or (chosen.id in _FIRM and chance < _LIKELY):
        return None
    if (own := point(clues, article)).id in _TELLING:
        return own
    if not (clues.common and clues.phrase.kind is Kind.OPEN):
        corrected = clues.verdict.change and article is clues.phrase.article
        return LESS_USUAL if chance >= _SELDOM and not corrected else None
    if article is THE:
        return Point("if-known")
    if article is A:
        return Point("if-new") if clues.singular and not clues.uncountable else None
    # "Use of phones" and "happy life" are not general, though "use" and "life" may be.
    plain = clues.uncountable or (clues.alone and clues.share_here(NONE) >= _SELDOM)
    general = clues.plural or (clues.often_bare and (plain or chance >= _LIKELY))
    return Point("if-general") if general else None


def question(clues: Clues) -> Point:
    """What the choice between the written article and its likeliest rival turns on."""
    if fault := number_fault(clues):
        return fault
    written, rivals = clues.phrase.article, clues.verdict.candidates[1:]
    both = {written, rivals[0].article if rivals else written}
    points = {found.id: found for found in (point(clues, article) for article in sorted(both))}
    for ids, key in (
        (_SET_PHRASES, "doubt-phrase"),
        ({"part-of-group"} if NONE in both else set(), "doubt-part"),
        (_ORDERS, "doubt-order"),
        ({"institution"}, "doubt-institution"),
        ({"named-symbol"} if NONE in both else set(), "doubt-symbol"),
        ({"symbol"}, "doubt-symbol alone"),
    ):
        if held := sorted(ids & points.keys()):
            return Point(key, points[held[0]].cue)
    if "number-of" in points and A in both:
        return Point("doubt-amount number-of", clues.noun)
    if "amount" in points and clues.first in ("few", "little") and NONE in both:
        return Point("doubt-amount", clues.first)
    return Point(_question_of_meaning(clues, both), clues.quote())


def is_unproven(clues: Clues) -> bool:
    """Whether grammar or the noun's own counts speak against the reason for the written article."""
    written = clues.phrase.article
    found = point(clues, written)
    if found.id == FALLBACK:
        return clues.common
    if not allowed(clues, written):
        return True
    if found.id == "name-without-article":
        return clues.features.head in listed("buildings-with-the")
    if found.id in ("general-plural", "general-idea", "uncountable"):
        particular = clues.setting.particular and clues.subject
        least = OFTEN if found.id == "general-idea" else _SELDOM
        return particular or bool(points_the.part_of_group(clues)) or clues.share_here(NONE) < least
    return False


def _question_of_meaning(clues: Clues, both: set[Article]) -> str:
    if NONE not in both:
        return "doubt-known"
    if clues.name and THE in both:
        return "doubt-name"
    if not clues.common:
        return "doubt-usage"
    if clues.phrase.written is None and errors.bare_singular(clues):
        return "doubt-known missing"
    if clues.plural or clues.often_bare:
        return "doubt-general" if THE in both else "doubt-countable"
    return "doubt-known missing" if clues.countable and not clues.phrase.written else "doubt-usage"
